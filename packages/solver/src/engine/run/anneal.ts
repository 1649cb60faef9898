import { isBetter, type Solution, scoreOf, wholeShare } from "../search/solution.js";
import { T } from "../tuning.js";
import type { Campaign } from "./campaign.js";
import { merge, partition } from "./partition.js";
import { temperatureAt } from "./temperature.js";

const FEWEST_VISITS_PER_SHARE = T("shareVisits", 150);
const FEWEST_ROUTES_PER_SHARE = T("shareRoutes", 4);
/** A larger share no longer fits the processor's caches. */
const MOST_VISITS_PER_SHARE = T("shareMost", 2000);
/** Lanes that search the whole plan take up the best lane's this many times. */
const MEETINGS = T("meetings", 10);

/** Simulated annealing from `start` until the budget is spent up to `until`. */
export async function anneal(campaign: Campaign, start: Solution, scale: number, until: number): Promise<void> {
  const { problem, budget, random } = campaign;
  const from = budget.spent;
  let lanes = [start];
  let meetings = 0;
  for (let spent = from; spent < until; spent = budget.spent) {
    const progress = (spent - from) / (until - from);
    const temperature = temperatureAt(
      scale,
      progress,
      (campaign.expectedSteps * (until - from)) / problem.nodes.visitCount,
    );
    const count = shareCount(campaign, lanes[0]);
    if (count > 1 || progress * MEETINGS >= meetings + 1) {
      lanes = [bestOf(campaign, lanes)];
      meetings = Math.floor(progress * MEETINGS);
    }
    if (count > 1) {
      const { shares, withheld } = partition(problem, lanes[0], count, random);
      const outcomes = await campaign.round(shares.map((share) => ({ share, temperature })));
      campaign.offer(
        merge(
          outcomes.map((outcome) => outcome.best),
          withheld,
        ),
      );
      lanes = [
        merge(
          outcomes.map((outcome) => outcome.current),
          withheld,
        ),
      ];
    } else {
      const shares = Array.from({ length: campaign.lanes }, (_, lane) => wholeShare(problem, lanes[lane] ?? lanes[0]));
      const outcomes = await campaign.round(shares.map((share) => ({ share, temperature })));
      for (const outcome of outcomes) campaign.offer(outcome.best);
      lanes = outcomes.map((outcome) => outcome.current);
    }
  }
}

/** Into how many shares to cut the plan; 1 if each lane should search all of it. */
export function shareCount({ lanes, problem }: Campaign, solution: Solution): number {
  const visits = solution.routes.reduce((sum, route) => sum + route.visits.length, solution.absent.length);
  const most = Math.floor(Math.min(visits / FEWEST_VISITS_PER_SHARE, solution.routes.length / FEWEST_ROUTES_PER_SHARE));
  const wanted = lanes * Math.ceil(visits / MOST_VISITS_PER_SHARE / lanes);
  return problem.fleet.types.length === 0 ? 1 : Math.max(1, Math.min(most, wanted));
}

function bestOf({ problem }: Campaign, solutions: readonly Solution[]): Solution {
  return solutions.reduce((best, other) => (isBetter(scoreOf(problem, other), scoreOf(problem, best)) ? other : best));
}
