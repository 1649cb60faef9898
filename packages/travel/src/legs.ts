import { EARTH_RADIUS_METERS } from "@tourwright/proto/internal";
import { type Legs, NOWHERE } from "./travel.js";

export function legMeters(legs: Legs, source: number, target: number): number {
  if (source === NOWHERE || target === NOWHERE) return 0;
  if (legs.kind === "matrix") return legs.meters[source * legs.targetCount + target];
  const { points } = legs;
  const x = points[3 * source] - points[3 * target];
  const y = points[3 * source + 1] - points[3 * target + 1];
  const z = points[3 * source + 2] - points[3 * target + 2];
  const square = (x * x + y * y + z * z) / 4;
  const half = Math.sqrt(square);
  // Up to 400 km this series equals the arcsine to 13 digits, and is far quicker.
  const angle =
    square < 1e-3
      ? half * (1 + square * (1 / 6 + square * (3 / 40 + square * (15 / 336))))
      : Math.asin(Math.min(1, half));
  return 2 * EARTH_RADIUS_METERS * legs.detourFactor * angle;
}

/** Whole seconds for a vehicle with this `travelDurationMultiple`. */
export function legSeconds(legs: Legs, source: number, target: number, multiple: number): number {
  if (source === NOWHERE || target === NOWHERE) return 0;
  const seconds =
    legs.kind === "matrix"
      ? legs.seconds[source * legs.targetCount + target]
      : legMeters(legs, source, target) / legs.metersPerSecond;
  return Math.floor(seconds * multiple + 0.5);
}
