import type { Problem } from "../compile/problem.js";
import type { Job } from "../plan/job.js";
import type { Solution } from "../plan/solution.js";
import { GUIDING_PRICES } from "../tuning.js";

/** Prices that are no part of the model, and that lead one annealing towards its aim. They are asked for each round. */
export type GuidingPrices = (
  progress: number,
  temperature: number,
  current: Solution,
  drainsRoutes: boolean,
) => Pick<Job, "sizePrice" | "resourcePrice" | "travelPrice" | "dropPrice" | "planCostShare">;

/** Towards few vehicles, or where the fleet is too small, towards leaving out the bulky shipments. */
export function towardsLowCost(problem: Problem, start: Solution, scale: number, servesAll: boolean): GuidingPrices {
  const { fleet, nodes, uses } = problem;
  const fixed = fleet.types.reduce(
    (least, type) => Math.min(least, type.fixedCost),
    GUIDING_PRICES.largestFixedCost * scale,
  );
  // Where loads alone limit the routes, a price on size gains nothing.
  const sizePriceFor = (fixedCost: number): number =>
    uses.times && servesAll
      ? GUIDING_PRICES.fixedCosts * fixedCost * Math.sqrt(start.routes.length / nodes.visitCount)
      : 0;
  return (progress, temperature, _, drainsRoutes) => ({
    sizePrice:
      sizePriceFor(Math.max(fixed, drainsRoutes ? GUIDING_PRICES.fixedCostToDrain * scale : 0)) *
      shareLeft(GUIDING_PRICES.sizePriceFades, progress),
    planCostShare: 1 - shareLeft(GUIDING_PRICES.planCostSetsIn, progress),
    resourcePrice: GUIDING_PRICES.resourcePrice * temperature,
    travelPrice:
      spanGuide(problem, start) * (progress < GUIDING_PRICES.spanGuide.until ? 1 : GUIDING_PRICES.spanGuide.last),
  });
}

function shareLeft({ from, until }: { from: number; until: number }, progress: number): number {
  return Math.max(0, Math.min(1, (until - progress) / (until - from)));
}

/** A price on travel. The global duration alone would reward only what shortens the longest route, and let the others wander. */
export function spanGuide({ globalDurationRate }: Problem, { routes }: Solution): number {
  return (GUIDING_PRICES.spanGuide.weight * globalDurationRate) / Math.max(1, routes.length);
}
