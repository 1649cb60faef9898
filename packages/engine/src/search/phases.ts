import { movableShipments } from "../compile/lookups.js";
import { wholeSubproblem } from "../plan/solution.js";
import type { Scheduler } from "../route/scheduler.js";
import { SERVE_ALL } from "../tuning.js";
import { anneal } from "./anneal.js";
import { coolingScheduleOf } from "./cooling.js";
import { costScale } from "./cost-scale.js";
import { Exhaustive, isTiny } from "./exhaustive.js";
import { minimiseFleet } from "./fleet-minimisation.js";
import { towardsLowCost } from "./guiding-prices.js";
import { annealRelaxed } from "./relaxed-annealing.js";
import type { SearchContext } from "./search-context.js";
import { leftOverCount, serveAll, unservableShipments } from "./serve-all.js";

/** Spends the budget on improving the first plan. */
export async function improve(context: SearchContext, scheduler: Scheduler): Promise<void> {
  const { problem, searcher, budget } = context;
  if (budget.interrupted || movableShipments(problem.shipments).length === 0) return;
  const scale = costScale(searcher, context.best);
  if (isTiny(problem) && tryEveryPlan(context, scheduler, scale) && !budget.isTimed) return;
  const unservable = unservableShipments(context);
  const absences = new Float64Array(problem.shipments.count);
  await serveLeftOvers(context, scale, unservable, absences);
  const start = await minimiseFleet(context, scale, absences);
  const guidingPrices = towardsLowCost(problem, start, scale, leftOverCount(context, unservable) === 0);
  await anneal(context, start, {
    scale,
    schedule: coolingScheduleOf(problem, start),
    unservable,
    guidingPrices,
    until: 1,
  });
}

/** True if the best plan is then proven optimal. */
function tryEveryPlan(context: SearchContext, scheduler: Scheduler, scale: number): boolean {
  const { problem, searcher, budget } = context;
  // A few steps give the exhaustive search a bound to prune by.
  const warmUp = searcher.run({
    subproblem: wholeSubproblem(problem, context.best),
    seed: 0,
    steps: Math.min(budget.totalSteps, 6 * problem.shipments.count),
    until: budget.deadline,
    temperature: scale,
    scale,
  });
  searcher.plan.unload();
  const exhaustive = new Exhaustive(problem, scheduler, warmUp.best);
  const proven = exhaustive.run();
  context.consider(exhaustive.best);
  return proven;
}

/** Absence counters pack well but ignore cost. Where only shorter routes make room, annealing does better. */
async function serveLeftOvers(
  context: SearchContext,
  scale: number,
  unservable: ReadonlySet<number>,
  absences: Float64Array,
): Promise<void> {
  const { problem, budget } = context;
  const left = (): number => leftOverCount(context, unservable);
  const after = (share: number): number => budget.spent + share * (1 - budget.spent);
  const pack = (until: number, steps?: number): Promise<unknown> =>
    serveAll(
      context,
      context.best,
      { setAside: unservable, maxActive: problem.fleet.maxActive, until, steps },
      scale,
      absences,
    );
  if (left() === 0) return;
  if (!budget.isTimed) return budget.withReserve(() => pack(SERVE_ALL.firstTry.share));
  await pack(SERVE_ALL.firstTry.share, SERVE_ALL.firstTry.stepsPerVisit * problem.nodes.visitCount);
  if (left() > 0) await annealRelaxed(context, unservable, after(SERVE_ALL.laterTries.relaxed));
  if (left() > 0 && left() <= SERVE_ALL.nearlyAllServed) await pack(after(SERVE_ALL.laterTries.last));
}
