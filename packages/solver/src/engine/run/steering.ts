import type { Problem } from "../compile/problem.js";
import type { Job } from "../search/searcher.js";
import type { Solution } from "../search/solution.js";

/** Prices that are no part of the model, and that lead one annealing towards its aim. They are asked for each round. */
export type Steering = (
  progress: number,
  temperature: number,
  current: Solution,
) => Pick<Job, "sizePrice" | "bulkPrice" | "travelPrice" | "dropPrice">;

/** A route of average size pays this many fixed costs more, each no larger than so many times the cost scale. */
const FIXED_COSTS = 1.4;
const LARGEST_FIXED_COST = 30;
const SIZE_PRICE_FADES = { from: 0.3, until: 0.6 };
/** In units of the temperature. */
const BULK_PRICE = 10;

/** Towards few vehicles, or where the fleet is too small, towards leaving out the bulky shipments. */
export function towardsLowCost(problem: Problem, start: Solution, scale: number, servesAll: boolean): Steering {
  const { fleet, nodes, uses } = problem;
  const fixed = fleet.types.reduce((least, type) => Math.min(least, type.fixedCost), LARGEST_FIXED_COST * scale);
  // Where loads alone limit the routes, a price on size gains nothing.
  const full = uses.clock && servesAll ? FIXED_COSTS * fixed * Math.sqrt(start.routes.length / nodes.visitCount) : 0;
  const { from, until } = SIZE_PRICE_FADES;
  return (progress, temperature) => ({
    sizePrice: full * Math.max(0, Math.min(1, (until - progress) / (until - from))),
    bulkPrice: BULK_PRICE * temperature,
  });
}
