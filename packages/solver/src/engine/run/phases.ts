import { movableShipments } from "../compile/lookups.js";
import { Exhaustive, isTiny } from "../search/exhaustive.js";
import { wholeShare } from "../search/solution.js";
import type { Scheduler } from "../timing/scheduler.js";
import { anneal } from "./anneal.js";
import type { Campaign } from "./campaign.js";
import { heatOf } from "./cooling.js";
import { costScale } from "./cost-scale.js";
import { hopelessShipments, leftOverCount, serveAll } from "./left-overs.js";
import { annealRelaxed } from "./relaxed-annealing.js";
import { squeeze } from "./squeeze.js";
import { towardsLowCost } from "./steering.js";

/** The first try at serving the left-overs takes at most this share of the budget, and under a timeout so many steps. */
const FIRST_TRY = { share: 0.7, stepsPerVisit: 100 };
/** The later tries each take this share of what is left. */
const LATER_TRIES = { relaxed: 0.7, last: 0.5 };
/** With more left over than this after the relaxed try, the fleet is taken to be too small. */
const NEARLY_ALL_SERVED = 5;

/** Spends the budget on improving the campaign's first plan. */
export async function improve(campaign: Campaign, scheduler: Scheduler): Promise<void> {
  const { problem, searcher, budget } = campaign;
  if (budget.interrupted || movableShipments(problem.shipments).length === 0) return;
  const scale = costScale(searcher, campaign.best);
  if (isTiny(problem) && tryEveryPlan(campaign, scheduler, scale) && !budget.isTimed) return;
  const hopeless = hopelessShipments(campaign);
  const absences = new Float64Array(problem.shipments.count);
  await serveLeftOvers(campaign, scale, hopeless, absences);
  const start = await squeeze(campaign, scale, absences);
  const steering = towardsLowCost(problem, start, scale, leftOverCount(campaign, hopeless) === 0);
  await anneal(campaign, start, { scale, heat: heatOf(problem, start), hopeless, steering, until: 1 });
}

/** True if the best plan is then proven optimal. */
function tryEveryPlan(campaign: Campaign, scheduler: Scheduler, scale: number): boolean {
  const { problem, searcher, budget } = campaign;
  // A few steps give the exhaustive search a bound to prune by.
  const warmUp = searcher.run({
    share: wholeShare(problem, campaign.best),
    seed: 0,
    steps: Math.min(budget.totalSteps, 6 * problem.shipments.count),
    until: budget.deadline,
    temperature: scale,
    scale,
  });
  searcher.plan.unload();
  const exhaustive = new Exhaustive(problem, scheduler, warmUp.best);
  const proven = exhaustive.run();
  campaign.offer(exhaustive.best);
  return proven;
}

/** Absence counters pack well but ignore cost. Where only shorter routes make room, annealing does better. */
async function serveLeftOvers(
  campaign: Campaign,
  scale: number,
  hopeless: ReadonlySet<number>,
  absences: Float64Array,
): Promise<void> {
  const { problem, budget } = campaign;
  const left = (): number => leftOverCount(campaign, hopeless);
  const after = (share: number): number => budget.spent + share * (1 - budget.spent);
  const pack = (until: number, steps?: number): Promise<unknown> =>
    serveAll(
      campaign,
      campaign.best,
      { setAside: hopeless, maxActive: problem.fleet.maxActive, until, steps },
      scale,
      absences,
    );
  if (left() === 0) return;
  if (!budget.isTimed) return budget.withReserve(() => pack(FIRST_TRY.share));
  await pack(FIRST_TRY.share, FIRST_TRY.stepsPerVisit * problem.nodes.visitCount);
  if (left() > 0) await annealRelaxed(campaign, hopeless, after(LATER_TRIES.relaxed));
  if (left() > 0 && left() <= NEARLY_ALL_SERVED) await pack(after(LATER_TRIES.last));
}
