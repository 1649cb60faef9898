import { isBetter, type Solution, scoreOf, wholeShare } from "../search/solution.js";
import type { Campaign } from "./campaign.js";
import { Cooling } from "./cooling.js";
import { OverloadPrice } from "./overload-price.js";
import { merge, partition } from "./partition.js";

const FEWEST_VISITS_PER_SHARE = 250;
const FEWEST_ROUTES_PER_SHARE = 4;
/** A larger share no longer fits the processor's caches. */
const MOST_VISITS_PER_SHARE = 2000;
/** Lanes that search the whole plan take up the best lane's this many times. */
const MEETINGS = 30;

/** Simulated annealing from `start`, for the rest of the budget. */
export async function anneal(campaign: Campaign, start: Solution, scale: number): Promise<void> {
  const { problem, budget, random } = campaign;
  const from = budget.spent;
  const cooling = new Cooling(scale);
  const price = new OverloadPrice(campaign.searcher.pricer, scale, campaign.bestScore.missing === 0);
  let lanes = [start];
  let meetings = 0;
  for (let spent = from; spent < 1; spent = budget.spent) {
    const progress = (spent - from) / (1 - from);
    const settings = { scale, temperature: cooling.temperatureAt(progress), overloadPrice: price.value };
    if (price.isLost) lanes = [campaign.best];
    const count = shareCount(campaign, lanes[0]);
    if (count > 1 || progress * MEETINGS >= meetings + 1) {
      lanes = [bestOf(campaign, lanes, price.value)];
      meetings = Math.floor(progress * MEETINGS);
    }
    const cut = count > 1 ? partition(problem, lanes[0], count, random) : undefined;
    const shares =
      cut?.shares ?? Array.from({ length: campaign.lanes }, (_, at) => wholeShare(problem, lanes[at] ?? lanes[0]));
    const outcomes = await campaign.round(shares.map((share) => ({ share, ...settings })));
    const wholes = (parts: Solution[]): Solution[] => (cut ? [merge(parts, cut.withheld)] : parts);
    for (const best of wholes(outcomes.map((outcome) => outcome.best))) campaign.offer(best);
    lanes = wholes(outcomes.map((outcome) => outcome.current));
    price.follow(outcomes);
    cooling.follow(progress, outcomes, (campaign.expectedSteps * (1 - from)) / problem.nodes.visitCount);
  }
}

/** Into how many shares to cut the plan; 1 if each lane should search all of it. */
function shareCount({ lanes }: Campaign, solution: Solution): number {
  const visits = solution.routes.reduce((sum, route) => sum + route.visits.length, solution.absent.length);
  const most = Math.floor(Math.min(visits / FEWEST_VISITS_PER_SHARE, solution.routes.length / FEWEST_ROUTES_PER_SHARE));
  const wanted = lanes * Math.ceil(visits / MOST_VISITS_PER_SHARE / lanes);
  return Math.max(1, Math.min(most, wanted));
}

function bestOf({ problem }: Campaign, solutions: readonly Solution[], overloadPrice: number): Solution {
  const scores = solutions.map((solution) => {
    const { missing, cost } = scoreOf(problem, solution);
    const overload = solution.routes.reduce((sum, route) => sum + route.overload, 0);
    return { solution, missing, cost: overload > 0 ? cost + overloadPrice * overload : cost };
  });
  return scores.reduce((best, other) => (isBetter(other, best) ? other : best)).solution;
}
