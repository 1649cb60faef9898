import type { Outcome } from "../search/searcher.js";
import { isBetter, type Solution, scoreOf, wholeShare } from "../search/solution.js";
import type { Brief, Campaign } from "./campaign.js";
import { Cooling, type Heat } from "./cooling.js";
import { OverloadPrice } from "./overload-price.js";
import { merge, partition } from "./partition.js";
import type { Steering } from "./steering.js";

const FEWEST_VISITS_PER_SHARE = 250;
const FEWEST_ROUTES_PER_SHARE = 4;
/** A larger share no longer fits the processor's caches. */
const MOST_VISITS_PER_SHARE = 2000;
/** Lanes that search the whole plan take up the best lane's this many times. */
const MEETINGS = 30;

/** A shipment that fits no vehicle alone may still fit in company, so it is tried in one round of this many. */
const ROUNDS_PER_HOPELESS_TRY = 8;

/** The last stretch polishes the best plan, in case the lanes have lost it. */
const POLISH_FROM = 0.985;

interface Annealing {
  readonly scale: number;
  readonly heat: Heat;
  readonly hopeless: ReadonlySet<number>;
  readonly steering: Steering;
  /** It ends when this much of the budget is spent. */
  readonly until: number;
}

/** Simulated annealing from `start`. */
export async function anneal(campaign: Campaign, start: Solution, annealing: Annealing): Promise<void> {
  const { problem, budget } = campaign;
  const { scale, heat, hopeless, steering, until } = annealing;
  const from = budget.spent;
  const cooling = new Cooling(heat, scale);
  const price = new OverloadPrice(campaign.searcher.pricer, scale, campaign.bestScore.missing === 0);
  let lanes = [start];
  let meetings = 0;
  let polishing = false;
  for (let round = 0, spent = from; spent < until; round++, spent = budget.spent) {
    const progress = (spent - from) / (until - from);
    const temperature = cooling.temperatureAt(progress);
    if (price.isLost || (!polishing && progress >= POLISH_FROM)) lanes = [campaign.best];
    polishing = progress >= POLISH_FROM;
    if (shareCount(campaign, lanes[0]) > 1 || progress * MEETINGS >= meetings + 1) {
      lanes = [bestOf(campaign, lanes, price.value)];
      meetings = Math.floor(progress * MEETINGS);
    }
    const waiting = round % ROUNDS_PER_HOPELESS_TRY === 0 ? new Set<number>() : hopeless;
    const prices = { overloadPrice: price.value, ...steering(progress, temperature, lanes[0]) };
    const { outcomes, currents } = await advance(campaign, lanes, waiting, { scale, temperature, ...prices });
    lanes = currents;
    price.follow(outcomes);
    cooling.follow(progress, outcomes, (campaign.expectedSteps * (until - from)) / problem.nodes.visitCount);
  }
}

/** One round, on shares of the first lane's plan or else on each lane's whole plan. Those `waiting` stay absent. */
async function advance(
  campaign: Campaign,
  lanes: readonly Solution[],
  waiting: ReadonlySet<number>,
  settings: Omit<Brief, "share">,
): Promise<{ outcomes: Outcome[]; currents: Solution[] }> {
  const { problem, random } = campaign;
  const count = shareCount(campaign, lanes[0]);
  const cut = count > 1 ? partition(problem, lanes[0], count, random) : undefined;
  const shares =
    cut?.shares ?? Array.from({ length: campaign.lanes }, (_, at) => wholeShare(problem, lanes[at] ?? lanes[0]));
  const outcomes = await campaign.round(
    shares.map((share) => ({
      share: { ...share, absent: share.absent.filter((one) => !waiting.has(one)) },
      ...settings,
    })),
  );
  const wholes = (parts: Solution[]): Solution[] => {
    const filled = parts.map((part, at) =>
      merge(
        [part],
        shares[at].absent.filter((one) => waiting.has(one)),
      ),
    );
    return cut ? [merge(filled, cut.withheld)] : filled;
  };
  for (const best of wholes(outcomes.map((outcome) => outcome.best))) campaign.offer(best);
  return { outcomes, currents: wholes(outcomes.map((outcome) => outcome.current)) };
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
