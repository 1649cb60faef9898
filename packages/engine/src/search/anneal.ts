import { bestCover } from "../covering/best-cover.js";
import { RoutePool, suitsPool } from "../covering/route-pool.js";
import { isBetter, isSound, type Solution, scoreOf } from "../plan/solution.js";
import { ANNEALING, type CoolingSchedule } from "../tuning.js";
import { Cooling } from "./cooling.js";
import { type Cycle, cyclesFor } from "./cycles.js";
import type { GuidingPrices } from "./guiding-prices.js";
import { OverloadPrice } from "./overload-price.js";
import { allowsReordering, isTimeToReorder } from "./reordering.js";
import { advance, subproblemCount } from "./round.js";
import { RoutePrices } from "./route-prices.js";
import type { SearchContext } from "./search-context.js";

interface Annealing {
  readonly scale: number;
  readonly schedule: CoolingSchedule;
  readonly unservable: ReadonlySet<number>;
  readonly guidingPrices: GuidingPrices;
  /** It ends when this much of the budget is spent. */
  readonly until: number;
}

/** What the cycles of one annealing share. */
interface Course extends Annealing {
  readonly cooling: Cooling;
  readonly pool: RoutePool | undefined;
  /** As expected at the start, for all cycles together. */
  readonly stepsPerVisit: number;
}

/** Simulated annealing from `start`. */
export async function anneal(context: SearchContext, start: Solution, annealing: Annealing): Promise<void> {
  const { problem, budget, searcher } = context;
  const from = budget.spent;
  const share = annealing.until - from;
  const pool = suitsPool(problem, start) ? new RoutePool(problem) : undefined;
  const cooling = new Cooling(annealing.schedule, annealing.scale);
  const stepsPerVisit = (context.expectedSteps * share) / problem.nodes.visitCount;
  const mayScout = pool && searcher.suitsKernel && annealing.schedule.uphillShare > 0;
  for (const [at, cycle] of cyclesFor(mayScout ? stepsPerVisit : 0).entries()) {
    const course = { ...annealing, cooling, pool, stepsPerVisit, until: from + share * cycle.endsAt };
    await cool(context, at === 0 ? start : context.best, course, cycle);
    if (!cycle.isLast) cover(context, pool);
  }
}

async function cool(context: SearchContext, start: Solution, course: Course, cycle: Cycle): Promise<void> {
  const { problem, budget } = context;
  const { scale, unservable, guidingPrices, until, cooling, pool } = course;
  const from = budget.spent;
  const servesAll = context.bestScore.missing === 0;
  const inGeneral = new OverloadPrice(context.searcher, scale, servesAll);
  const inKernel = new RoutePrices(problem, scale, servesAll, course.stepsPerVisit);
  let price: OverloadPrice | RoutePrices = context.searcher.suitsKernel ? inKernel : inGeneral;
  const mayReorder = context.searcher.suitsKernel && allowsReordering(problem);
  const polishFrom = pool ? ANNEALING.polishFrom.withPool : ANNEALING.polishFrom.otherwise;
  let walks = [start];
  let meetings = 0;
  let isPolishing = false;
  for (let round = 0, spent = from; spent < until; round++, spent = budget.spent) {
    const progress = cycle.from + ((1 - cycle.from) * (spent - from)) / (until - from);
    const temperature = cooling.temperatureAt(progress);
    if (cycle.isLast && !isPolishing && progress >= polishFrom) {
      isPolishing = true;
      cover(context, pool);
      walks = [context.best];
    }
    if (price.isLost) walks = [context.best];
    // Scouts keep apart, so that the pool gets routes from more layouts.
    if (subproblemCount(context, walks[0]) > 1 || (cycle.isLast && progress * ANNEALING.meetings >= meetings + 1)) {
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
      samples: pool ? ANNEALING.samplesPerJob : 0,
      ...price.pricesAt(progress, stepsPerVisit),
      ...guidingPrices(progress, temperature, walks[0]),
    });
    for (const { current, best, sampled = [] } of outcomes) pool?.add([...current.routes, ...best.routes, ...sampled]);
    // A model that suits the kernel may still have jobs that it refuses. Neither search can repair the other's faults.
    const fitting: OverloadPrice | RoutePrices = outcomes.some((outcome) => outcome.isFromKernel)
      ? inKernel
      : inGeneral;
    walks = fitting === price || currents.every(isSound) ? currents : [context.best];
    price = fitting;
    price.follow(outcomes, progress, (budget.spent - spent) / (until - from));
    if (!reorders) cooling.follow(progress, outcomes, stepsPerVisit);
  }
}

function cover(context: SearchContext, pool: RoutePool | undefined): void {
  const { problem, best, random, budget } = context;
  if (pool && !budget.interrupted) context.consider(bestCover(problem, pool, best, random, budget.deadline));
}

function bestOf({ problem }: SearchContext, solutions: readonly Solution[], overloadPrice: number): Solution {
  const scores = solutions.map((solution) => {
    const { missing, cost } = scoreOf(problem, solution);
    const overload = solution.routes.reduce((sum, route) => sum + route.overload, 0);
    return { solution, missing, cost: overload > 0 ? cost + overloadPrice * overload : cost };
  });
  return scores.reduce((best, other) => (isBetter(other, best) ? other : best)).solution;
}
