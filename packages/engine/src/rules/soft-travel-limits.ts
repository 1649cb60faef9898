import { isPriced, tariffCost } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { Rule } from "./rule.js";

/** Soft and quadratic limits on a route's travel duration and distance. */
export function softTravelLimitsRule({ fleet }: Problem): Rule | undefined {
  if (!fleet.types.some((type) => isPriced(type.travel) || isPriced(type.distance))) return undefined;
  return { cost: ({ type, travel, meters }) => tariffCost(type.travel, travel) + tariffCost(type.distance, meters) };
}
