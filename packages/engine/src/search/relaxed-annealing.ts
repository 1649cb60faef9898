import { scoreOf, wholeSubproblem } from "../plan/solution.js";
import { COOLING, RELAXED_ANNEALING } from "../tuning.js";
import { anneal } from "./anneal.js";
import { costScale } from "./cost-scale.js";
import type { GuidingPrices } from "./guiding-prices.js";
import type { SearchContext } from "./search-context.js";

/**
 * Serves as many as it can with a fleet that only just suffices, or does not. Such a plan is too tight to change, so
 * shipments may drop out at a price that lets ever fewer do so. Travel is dear, since it is time lost for visits.
 */
export async function annealRelaxed(
  context: SearchContext,
  unservable: ReadonlySet<number>,
  until: number,
): Promise<void> {
  const { problem, searcher, best } = context;
  const { arcs } = searcher.pricer;
  searcher.plan.load(wholeSubproblem(problem, best));
  const routes = best.routes.map(({ vehicle }) => searcher.plan.routes[vehicle]);
  const running = routes.reduce((sum, route) => sum + Math.max(0, route.cost - route.type.fixedCost), 0);
  const travel = routes.reduce((sum, route) => sum + route.travel, 1);
  const travelPrice = problem.uses.times ? (RELAXED_ANNEALING.travelWeight * running) / travel : 0;
  arcs.travelPrice = travelPrice;
  const scale = costScale(searcher, best);
  arcs.travelPrice = 0;
  const guidingPrices = towardsServingAll(context, scale, travelPrice);
  await anneal(context, best, { scale, schedule: COOLING.relaxed, unservable, guidingPrices, until });
}

function towardsServingAll(context: SearchContext, scale: number, travelPrice: number): GuidingPrices {
  const { problem } = context;
  let dropPrice = RELAXED_ANNEALING.dropPrice.first;
  return (progress, temperature, current) => {
    const wanted =
      context.bestScore.missing -
      1 +
      RELAXED_ANNEALING.droppedShare * problem.shipments.count * (1 - progress / RELAXED_ANNEALING.droppingEnds);
    dropPrice *=
      scoreOf(problem, current).missing > wanted
        ? RELAXED_ANNEALING.dropPriceAdjustment
        : 1 / RELAXED_ANNEALING.dropPriceAdjustment;
    dropPrice = Math.max(RELAXED_ANNEALING.dropPrice.least, Math.min(RELAXED_ANNEALING.dropPrice.most, dropPrice));
    return {
      travelPrice,
      resourcePrice: RELAXED_ANNEALING.resourcePrice * temperature,
      dropPrice: progress < RELAXED_ANNEALING.droppingEnds ? dropPrice * scale : Infinity,
    };
  };
}
