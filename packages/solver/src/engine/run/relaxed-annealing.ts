import { scoreOf, wholeShare } from "../search/solution.js";
import { anneal } from "./anneal.js";
import type { Campaign } from "./campaign.js";
import { RELAXED } from "./cooling.js";
import { costScale } from "./cost-scale.js";
import type { Steering } from "./steering.js";

/** Travel costs this many times the plan's running costs more. */
const TRAVEL_WEIGHT = 3;
/** At first this share of the shipments should be left out beyond the fewest so far, and none from `DROPPING_ENDS` on. */
const DROPPED_SHARE = 0.06;
const DROPPING_ENDS = 0.85;
const DROP_PRICE_ADJUSTMENT = 1.08;
/** In units of the cost scale. */
const DROP_PRICE = { first: 2, least: 0.01, most: 1e6 };
/** In units of the temperature. */
const BULK_PRICE = 2;

/**
 * Serves as many as it can with a fleet that only just suffices, or does not. Such a plan is too tight to change, so
 * shipments may drop out at a price that lets ever fewer do so. Travel is dear, since it is time lost for visits.
 */
export async function annealRelaxed(campaign: Campaign, hopeless: ReadonlySet<number>, until: number): Promise<void> {
  const { problem, searcher, best } = campaign;
  const { arcs } = searcher.pricer;
  searcher.plan.load(wholeShare(problem, best));
  const routes = best.routes.map(({ vehicle }) => searcher.plan.routes[vehicle]);
  const running = routes.reduce((sum, route) => sum + Math.max(0, route.cost - route.type.fixedCost), 0);
  const travel = routes.reduce((sum, route) => sum + route.travel, 1);
  const travelPrice = problem.uses.clock ? (TRAVEL_WEIGHT * running) / travel : 0;
  arcs.travelPrice = travelPrice;
  const scale = costScale(searcher, best);
  arcs.travelPrice = 0;
  const steering = towardsServingAll(campaign, scale, travelPrice);
  await anneal(campaign, best, { scale, heat: RELAXED, hopeless, steering, until });
}

function towardsServingAll(campaign: Campaign, scale: number, travelPrice: number): Steering {
  const { problem } = campaign;
  let dropPrice = DROP_PRICE.first;
  return (progress, temperature, current) => {
    const wanted =
      campaign.bestScore.missing - 1 + DROPPED_SHARE * problem.shipments.count * (1 - progress / DROPPING_ENDS);
    dropPrice *= scoreOf(problem, current).missing > wanted ? DROP_PRICE_ADJUSTMENT : 1 / DROP_PRICE_ADJUSTMENT;
    dropPrice = Math.max(DROP_PRICE.least, Math.min(DROP_PRICE.most, dropPrice));
    return {
      travelPrice,
      bulkPrice: BULK_PRICE * temperature,
      dropPrice: progress < DROPPING_ENDS ? dropPrice * scale : Infinity,
    };
  };
}
