import type { Problem } from "../compile/problem.js";
import { type Solution, visitsPerRoute } from "../plan/solution.js";
import { DEFAULT_STEPS } from "../tuning.js";

/** The default mode's budget. Where steps take longer there are fewer. */
export function defaultSteps({ shipments: { count }, uses }: Problem, first: Solution): number {
  const { small, perShipment, large, longRoutes, pairs } = DEFAULT_STEPS;
  const steps = Math.max(
    Math.min(small.perShipment * count, small.most),
    Math.min(perShipment * count, large.base + large.perShipment * count),
  );
  const length = uses.times ? Math.max(1, visitsPerRoute(first) / longRoutes.from) ** longRoutes.exponent : 1;
  return Math.ceil(steps / length / (uses.pairs ? (uses.schedules ? pairs.onSchedules : pairs.plain) : 1));
}
