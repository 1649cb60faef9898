import { routeOf, scoreOf } from "../plan/solution.js";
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
  const { problem, groundwork, best } = context;
  const { editor } = groundwork.pricer;
  let [running, travel] = [0, 1];
  for (const record of best.routes.filter(({ visits }) => visits.length > 0)) {
    const route = routeOf(problem, editor, record);
    running += Math.max(0, route.cost - route.type.fixedCost);
    travel += route.travel;
    editor.release(route);
  }
  const travelPrice = problem.uses.times ? (RELAXED_ANNEALING.travelWeight * running) / travel : 0;
  const scale = costScale(groundwork, best, travelPrice);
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
