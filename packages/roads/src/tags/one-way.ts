// https://wiki.openstreetmap.org/wiki/Key:oneway
import type { Tags } from "../osm/elements.js";
import { accessOf, CLASSES, type Direction, type Mode, OPEN } from "./access.js";

const BOTH: readonly Direction[] = ["forward", "backward"];
const CYCLEWAYS = ["cycleway", "cycleway:left", "cycleway:right", "cycleway:both"];

export const ONE_WAY: ReadonlyMap<string, readonly Direction[]> = new Map<string, readonly Direction[]>([
  ...["yes", "true", "1"].map((value): [string, Direction[]] => [value, ["forward"]]),
  ...["-1", "reverse"].map((value): [string, Direction[]] => [value, ["backward"]]),
  ...["no", "false", "0", "alternating"].map((value): [string, readonly Direction[]] => [value, BOTH]),
  // Only a condition can tell when it runs which way.
  ["reversible", []],
]);

export function isRoundabout(tags: Tags): boolean {
  return ["roundabout", "circular"].includes(tags.get("junction") ?? "");
}

export function runs(tags: Tags, mode: Mode, direction: Direction): boolean {
  const by = (key: string): boolean | undefined => ONE_WAY.get(tags.get(key) ?? "")?.includes(direction);
  // As with access, what holds cars back holds trucks back too.
  if (mode === "truck" && !tags.has("oneway:hgv") && by("oneway:motorcar") === false) return false;
  const own = CLASSES[mode].map((name) => by(`oneway:${name}`)).find((verdict) => verdict !== undefined);
  if (own !== undefined) return own;
  if (mode === "foot" || accessOf(tags.get(`${CLASSES[mode][0]}:${direction}`), mode) === OPEN) return true;
  const isContraflow = (key: string): boolean =>
    Boolean(tags.get(key)?.startsWith("opposite")) ||
    (!["no", "separate"].includes(tags.get(key) ?? "") && by(`${key}:oneway`) === true);
  if (mode === "bicycle" && CYCLEWAYS.some(isContraflow)) return true;
  return by("oneway") ?? (direction === "forward" || !(isRoundabout(tags) || tags.get("highway") === "motorway"));
}
