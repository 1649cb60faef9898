import { bestCover } from "../covering/best-cover.js";
import { RoutePool, suitsPool } from "../covering/route-pool.js";
import { isBetter, type Solution, scoreOf } from "../plan/solution.js";
import { ANNEALING, type CoolingSchedule } from "../tuning.js";
import { Cooling } from "./cooling.js";
import { type Cycle, cyclesFor, progressIn } from "./cycles.js";
import type { GuidingPrices } from "./guiding-prices.js";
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
  /** How much of the budget was spent before it. */
  readonly from: number;
  readonly cooling: Cooling;
  readonly pool: RoutePool | undefined;
  /** As expected at the start, for all cycles together. */
  readonly stepsPerVisit: number;
}

/** Simulated annealing from `start`. */
export async function anneal(context: SearchContext, start: Solution, annealing: Annealing): Promise<void> {
  const { problem, budget } = context;
  const from = budget.spent;
  const share = annealing.until - from;
  if (share <= 0) return;
  const pool = suitsPool(problem, start) ? new RoutePool(problem) : undefined;
  const stepsPerVisit = (context.expectedSteps * share) / problem.nodes.visitCount;
  const cycles = cyclesFor(annealing.schedule, stepsPerVisit, pool !== undefined);
  const isLong = cycles[0].isScout && subproblemCount(context, start) === 1;
  const schedule = isLong ? { ...annealing.schedule, ...annealing.schedule.ifLong } : annealing.schedule;
  const cooling = new Cooling(schedule, annealing.scale);
  const course = { ...annealing, schedule, from, cooling, pool, stepsPerVisit };
  for (const [at, cycle] of cycles.entries()) {
    if (budget.interrupted) return;
    if (pool && at > 0)
      context.consider(bestCover(context.scheduler, pool, context.best, context.random, budget.deadline));
    await cool(context, at === 0 ? start : context.best, course, cycle);
  }
}

async function cool(context: SearchContext, start: Solution, course: Course, cycle: Cycle): Promise<void> {
  const { problem, budget } = context;
  const { scale, schedule, unservable, guidingPrices, from, until, cooling, pool } = course;
  const shareOver = (): number => (budget.spent - from) / (until - from);
  const cycleShare = cycle.until - cycle.from;
  const servesAll = context.bestScore.missing === 0;
  const price = new RoutePrices(problem, scale, servesAll, course.stepsPerVisit);
  const mayReorder = allowsReordering(problem);
  let walks = [start];
  let meetings = 0;
  for (let round = 0, over = shareOver(); over < cycle.until; round++, over = shareOver()) {
    const progress = progressIn(cycle, over);
    const temperature = cooling.temperatureAt(progress);
    if (price.isLost) walks = [context.best];
    if (subproblemCount(context, walks[0]) > 1 || (!cycle.isScout && progress * schedule.meetings >= meetings + 1)) {
      walks = [bestOf(context, walks, price.value)];
      meetings = Math.floor(progress * schedule.meetings);
    }
    const waiting = round % ANNEALING.roundsPerUnservableTry === 0 ? new Set<number>() : unservable;
    const stepsPerVisit = (context.expectedSteps * (until - from)) / problem.nodes.visitCount;
    const pools = pool && progress >= ANNEALING.pooling.from;
    const reorders = mayReorder && isTimeToReorder(problem, walks[0], progress, round);
    const { outcomes, currents } = await advance(context, walks, waiting, {
      scale,
      temperature,
      reorders,
      samples: pools ? ANNEALING.pooling.samplesPerJob : 0,
      ...price.pricesAt(progress, stepsPerVisit * cycleShare),
      ...guidingPrices(progress, temperature, walks[0], cycle.mayDrain && schedule.drainsRoutes === true),
    });
    if (pools)
      pool.add(outcomes.flatMap(({ current, best, sampled = [] }) => [current.routes, best.routes, sampled].flat()));
    walks = currents;
    price.follow(outcomes, progress);
    if (!reorders) cooling.follow(progress, outcomes, stepsPerVisit);
  }
}

function bestOf({ problem }: SearchContext, solutions: readonly Solution[], overloadPrice: number): Solution {
  const scores = solutions.map((solution) => {
    const { missing, cost } = scoreOf(problem, solution);
    const overload = solution.routes.reduce((sum, route) => sum + route.overload, 0);
    return { solution, missing, cost: overload > 0 ? cost + overloadPrice * overload : cost };
  });
  return scores.reduce((best, other) => (isBetter(other, best) ? other : best)).solution;
}
