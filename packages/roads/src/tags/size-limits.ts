import type { Tags } from "../osm/elements.js";
import { bindingClasses, type Direction, type Mode } from "./access.js";
import { metersOf, tonnesOf } from "./units.js";

/** In metres and tonnes. The weight stands for the weight rating too. */
export interface Size {
  readonly height: number;
  readonly width: number;
  readonly length: number;
  readonly weight: number;
  readonly axleLoad: number;
}

export type Dimension = keyof Size;

/** Who reads the signs. Limits on size bind only those who have one. */
export interface Traveller {
  readonly mode: Mode;
  readonly size?: Size;
}

export const LIMIT_KEY = /^max(height|width|length|weight|weightrating|axleload)(:|$)|^(est_)?width$/;
const LIMITS: readonly (readonly [string, Dimension])[] = [
  ["maxheight", "height"],
  ["maxwidth", "width"],
  ["maxlength", "length"],
  ["maxweight", "weight"],
  ["maxweightrating", "weight"],
  ["maxaxleload", "axleLoad"],
];
/** All that is known is that the usual 4 m do not fit. */
const BELOW_DEFAULT_METERS = 3.5;
/** A road must be wider than the vehicle by more than this. */
const CLEARANCE_CENTIMETERS = 10;

/** Of each kind of limit, the narrowest class that is tagged decides. What is physical binds all. */
export function fits(tags: Tags, { mode, size }: Traveller, direction?: Direction): boolean {
  if (!size) return true;
  const firstOf = (keys: readonly string[]): string | undefined =>
    keys.map((key) => (direction && tags.get(`${key}:${direction}`)) ?? tags.get(key)).find(Boolean);
  const width = metersOf(firstOf(["width", "est_width"]));
  if (width !== undefined && Math.round(1000 * (width - size.width)) <= 10 * CLEARANCE_CENTIMETERS) return false;
  return LIMITS.every(([key, dimension]) => {
    const signed = firstOf([...bindingClasses(mode).map((name) => `${key}:${name}`), key, `${key}:legal`]);
    const limits = [signed, firstOf([`${key}:physical`])].flatMap((text) => text?.split(/[;|]/) ?? []);
    return limits.every((text) => size[dimension] <= (limitOf(dimension, text.trim()) ?? size[dimension]));
  });
}

function limitOf(dimension: Dimension, text: string): number | undefined {
  if (dimension === "height" && text === "below_default") return BELOW_DEFAULT_METERS;
  return dimension === "weight" || dimension === "axleLoad" ? tonnesOf(text) : metersOf(text);
}
