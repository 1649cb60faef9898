import type { RouteOrder, Stop } from "../model/plan.js";
import { HOUR } from "../model/time.js";
import type { Words } from "./words.js";

/** Field names as in the `.proto` file, each followed by its index or key if it has one. */
export type Path = readonly (string | number)[];

/** A hard rule broken at one place. */
export interface Breach {
  /** The field that sets the rule. */
  readonly path: Path;
  readonly message: Words;
  readonly vehicle?: number;
  readonly visit?: number;
  readonly shipment?: number;
  /** In the unit of the field. */
  readonly excess?: number;
  /** Makes excesses of different units comparable: 1 is about as bad as an hour late. */
  readonly gravity?: number;
}

type Measure = Pick<Breach, "excess" | "gravity">;

const METERS_LIKE_AN_HOUR = 30_000;

export function bySeconds(excess: number): Measure {
  return { excess, gravity: excess / HOUR };
}

export function byMeters(excess: number): Measure {
  return { excess, gravity: excess / METERS_LIKE_AN_HOUR };
}

/** Locates a breach at a stop, or at the vehicle alone if the position is its start or end. */
export function at({ vehicle, stops }: RouteOrder, position: number): Pick<Breach, "vehicle" | "visit" | "shipment"> {
  const stop: Stop | undefined = stops[position];
  return stop ? { vehicle, visit: position, shipment: stop.shipment } : { vehicle };
}

export function visitPath({ shipment, isPickup, alternative }: Stop): Path {
  return ["shipments", shipment, isPickup ? "pickups" : "deliveries", alternative];
}

/** How far a set of breaches is from none. A rule with no measure cannot be bent a little, so it weighs most. */
export function gravityOf(breaches: readonly Breach[]): number {
  return breaches.reduce((sum, { gravity = 100 }) => sum + 0.01 + gravity, 0);
}
