import { movableShipments } from "../compile/lookups.js";
import { runJob } from "../kernel/run-job.js";
import type { Solution } from "../plan/solution.js";
import { wholeSubproblem } from "../plan/solution.js";
import type { Loss } from "../simplify/reduction.js";
import { COOLING, DEADLINES, SERVE_ALL, SIMPLIFY } from "../tuning.js";
import { anneal } from "./anneal.js";
import { coolingScheduleOf } from "./cooling.js";
import { costScale } from "./cost-scale.js";
import { Exhaustive, isTiny } from "./exhaustive.js";
import { isPackedTooLoosely, minimiseFleet } from "./fleet-minimisation.js";
import { spanGuide, towardsLowCost } from "./guiding-prices.js";
import { annealRelaxed } from "./relaxed-annealing.js";
import type { SearchContext } from "./search-context.js";
import { leftOverCount, serveAll, unservableShipments } from "./serve-all.js";

/** Spends the budget on improving the stage's first plan. True if it leaves some for the next stage. */
export async function improve(context: SearchContext, loss: Loss): Promise<boolean> {
  const { problem, groundwork, budget } = context;
  if (budget.interrupted || movableShipments(problem.shipments).length === 0) return false;
  const isLate = budget.spent > SIMPLIFY.onlyPolishFrom;
  const scale = costScale(groundwork, context.best, spanGuide(problem, context.best));
  if (loss === "nothing" && isTiny(problem) && tryEveryPlan(context, scale) && !budget.isTimed) return false;
  const unservable = unservableShipments(context);
  const isBold = loss === "choices" || loss === "savings";
  if (isBold && unservable.size > SIMPLIFY.mostUnservableShare * problem.shipments.count) return true;
  const absences = new Float64Array(problem.shipments.count);
  await serveLeftOvers(context, scale, unservable, absences, isBold ? SIMPLIFY.boldServingShare : 1);
  const servesAll = leftOverCount(context, unservable) === 0;
  if (isBold && !servesAll) return true;
  const set = context.best;
  const start = await minimiseFleet(context, scale, absences, isLate);
  const isPolish = isLate && start === set;
  const until = 1 - shareForNextStage(context, start, loss, servesAll);
  await anneal(context, start, {
    scale,
    schedule: isPolish ? COOLING.polish : coolingScheduleOf(problem, start),
    unservable,
    guidingPrices: isLate ? () => ({}) : towardsLowCost(problem, start, scale, servesAll),
    until,
  });
  return until < 1;
}

/** A reduction may hide a better plan, so the request's own problem always gets the last word. */
function shareForNextStage({ problem, budget }: SearchContext, plan: Solution, loss: Loss, servesAll: boolean): number {
  const { small, tight, savings, leftOver, least } = SIMPLIFY.shareOfNextStage;
  const left = 1 - budget.spent;
  if (loss === "nothing") return 0;
  if (problem.shipments.count <= small.shipments) return small.share * left;
  if (loss !== "oddPlans") return Math.min(left / 2, isPackedTooLoosely(problem, plan) ? tight : savings);
  if (!servesAll) return Math.min(left / 2, leftOver);
  // Under a deadline, so little would not cover the setting up of a large problem.
  const setUp = (problem.nodes.visitCount * DEADLINES.changingStage.millisecondsPerVisit) / (1000 * budget.seconds);
  return budget.isTimed && setUp > least ? 0 : Math.min(left / 2, least);
}

/** True if the best plan is then proven optimal. */
function tryEveryPlan(context: SearchContext, scale: number): boolean {
  const { problem, groundwork, scheduler, budget } = context;
  // A few steps give the exhaustive search a bound to prune by.
  const warmUp = runJob(groundwork, {
    subproblem: wholeSubproblem(problem, context.best),
    seed: 0,
    steps: Math.min(budget.totalSteps, 6 * problem.shipments.count),
    until: budget.deadline,
    temperature: scale,
    scale,
  });

  const exhaustive = new Exhaustive(problem, scheduler, warmUp.best);
  const proven = exhaustive.run();
  context.consider(exhaustive.best);
  return proven;
}

/**
 * Absence counters pack well but ignore cost. Where only shorter routes make room, annealing does better.
 * `effort` scales the shares of the budget that this may take.
 */
async function serveLeftOvers(
  context: SearchContext,
  scale: number,
  unservable: ReadonlySet<number>,
  absences: Float64Array,
  effort: number,
): Promise<void> {
  const { problem, budget } = context;
  const left = (): number => leftOverCount(context, unservable);
  const after = (share: number): number => budget.spent + effort * share * (1 - budget.spent);
  const pack = (until: number, steps?: number): Promise<unknown> =>
    serveAll(
      context,
      context.best,
      { setAside: unservable, maxActive: problem.fleet.maxActive, until, steps },
      scale,
      absences,
    );
  if (left() === 0) return;
  if (!budget.isTimed) {
    await budget.withReserve("toServeAll", () => pack(after(SERVE_ALL.firstTry.share)));
    return;
  }
  await pack(after(SERVE_ALL.firstTry.share), SERVE_ALL.firstTry.stepsPerVisit * problem.nodes.visitCount);
  if (left() > 0) await annealRelaxed(context, unservable, after(SERVE_ALL.laterTries.relaxed));
  if (left() > 0 && left() <= SERVE_ALL.nearlyAllServed) await pack(after(SERVE_ALL.laterTries.last));
}
