import type { Outcome } from "../plan/job.js";
import { isBetter, merge, type Solution, scoreOf, wholeSubproblem } from "../plan/solution.js";
import { ANNEALING, type CoolingSchedule, DECOMPOSITION } from "../tuning.js";
import { Cooling } from "./cooling.js";
import type { GuidingPrices } from "./guiding-prices.js";
import { OverloadPrice } from "./overload-price.js";
import { allowsReordering, isTimeToReorder } from "./reordering.js";
import type { JobSettings, SearchContext } from "./search-context.js";

interface Annealing {
  readonly scale: number;
  readonly schedule: CoolingSchedule;
  readonly unservable: ReadonlySet<number>;
  readonly guidingPrices: GuidingPrices;
  /** It ends when this much of the budget is spent. */
  readonly until: number;
}

/** Simulated annealing from `start`. */
export async function anneal(context: SearchContext, start: Solution, annealing: Annealing): Promise<void> {
  const { problem, budget } = context;
  const { scale, schedule, unservable, guidingPrices, until } = annealing;
  const from = budget.spent;
  const cooling = new Cooling(schedule, scale);
  const price = new OverloadPrice(
    context.searcher,
    scale,
    context.bestScore.missing === 0,
    context.expectedSteps * (until - from),
  );
  const mayReorder = context.searcher.suitsKernel && allowsReordering(problem);
  let walks = [start];
  let meetings = 0;
  let polishing = false;
  for (let round = 0, spent = from; spent < until; round++, spent = budget.spent) {
    const progress = (spent - from) / (until - from);
    const temperature = cooling.temperatureAt(progress);
    if (price.isLost || (!polishing && progress >= ANNEALING.polishFrom)) walks = [context.best];
    polishing = progress >= ANNEALING.polishFrom;
    if (subproblemCount(context, walks[0]) > 1 || progress * ANNEALING.meetings >= meetings + 1) {
      walks = [bestOf(context, walks, price.value)];
      meetings = Math.floor(progress * ANNEALING.meetings);
    }
    const waiting = round % ANNEALING.roundsPerUnservableTry === 0 ? new Set<number>() : unservable;
    const stepsPerVisit = (context.expectedSteps * (until - from)) / problem.nodes.visitCount;
    const reorders = mayReorder && isTimeToReorder(problem, walks[0], progress, round);
    const { outcomes, currents } = await advance(context, walks, waiting, {
      scale,
      temperature,
      reorders,
      ...price.pricesAt(progress, stepsPerVisit),
      ...guidingPrices(progress, temperature, walks[0]),
    });
    walks = currents;
    price.follow(outcomes, progress, (budget.spent - spent) / (until - from));
    if (!reorders) cooling.follow(progress, outcomes, stepsPerVisit);
  }
}

/** One round, on subproblems of the first walk's plan or else on each walk's whole plan. Those `waiting` stay absent. */
async function advance(
  context: SearchContext,
  walks: readonly Solution[],
  waiting: ReadonlySet<number>,
  settings: Omit<JobSettings, "subproblem">,
): Promise<{ outcomes: Outcome[]; currents: Solution[] }> {
  const { problem, random } = context;
  const count = subproblemCount(context, walks[0]);
  const cut = count > 1 ? context.runner.partition(problem, walks[0], count, random) : undefined;
  const subproblems =
    cut?.subproblems ??
    Array.from({ length: context.walkCount }, (_, at) => wholeSubproblem(problem, walks[at] ?? walks[0]));
  const outcomes = await context.round(
    subproblems.map((subproblem) => ({
      subproblem: { ...subproblem, absent: subproblem.absent.filter((one) => !waiting.has(one)) },
      ...settings,
    })),
  );
  const wholes = (parts: Solution[]): Solution[] => {
    const filled = parts.map((part, at) =>
      merge(
        [part],
        subproblems[at].absent.filter((one) => waiting.has(one)),
      ),
    );
    return cut ? [merge(filled, cut.withheld)] : filled;
  };
  for (const best of wholes(outcomes.map((outcome) => outcome.best))) context.consider(best);
  return { outcomes, currents: wholes(outcomes.map((outcome) => outcome.current)) };
}

/** Into how many subproblems to cut the plan; 1 if each walk should search all of it. */
function subproblemCount({ walkCount, searcher }: SearchContext, solution: Solution): number {
  const visits = solution.routes.reduce((sum, route) => sum + route.visits.length, solution.absent.length);
  const most = Math.floor(
    Math.min(visits / DECOMPOSITION.fewestVisits, solution.routes.length / DECOMPOSITION.fewestRoutes),
  );
  const mostVisits = searcher.suitsKernel ? DECOMPOSITION.mostVisitsInKernel : DECOMPOSITION.mostVisits;
  const wanted = walkCount * Math.ceil(visits / mostVisits / walkCount);
  return Math.max(1, Math.min(most, wanted));
}

function bestOf({ problem }: SearchContext, solutions: readonly Solution[], overloadPrice: number): Solution {
  const scores = solutions.map((solution) => {
    const { missing, cost } = scoreOf(problem, solution);
    const overload = solution.routes.reduce((sum, route) => sum + route.overload, 0);
    return { solution, missing, cost: overload > 0 ? cost + overloadPrice * overload : cost };
  });
  return scores.reduce((best, other) => (isBetter(other, best) ? other : best)).solution;
}
