import type { Problem } from "../compile/problem.js";
import type { Job, Outcome } from "../plan/job.js";
import { ROUTE_PRICES } from "../tuning.js";

/**
 * When routes are full, moving a visit needs a chain of others to move too. Letting a route be overloaded or late at a
 * price breaks such a chain into steps. Each route has prices of its own, which the kernel moves.
 */
export class RoutePrices {
  /** What a route's prices begin at; Infinity forbids both faults. */
  value: number;
  isLost = false;
  /** The progress at which a round last found a sound plan. */
  private soundAt = 0;
  private readonly unsoundShare: number;
  /** Until a first round has shown how many steps the budget really buys, no route is let be at fault. */
  private isOnTrial: boolean;

  constructor(
    { nodes, uses }: Problem,
    scale: number,
    servesAll: boolean,
    private readonly stepsPerVisit: number,
  ) {
    const { leastStepsPerVisit, mostVisits } = ROUTE_PRICES.onlyWith;
    const canSettle = nodes.visitCount <= mostVisits && (uses.times || stepsPerVisit >= leastStepsPerVisit);
    this.value = servesAll && canSettle ? ROUTE_PRICES.first[uses.times ? "withTimes" : "otherwise"] * scale : Infinity;
    this.isOnTrial = uses.times;
    const { withTimes, otherwise } = ROUTE_PRICES.unsoundShare;
    const bySize = Math.max(withTimes.least, Math.min(withTimes.most, withTimes.visits / nodes.visitCount));
    this.unsoundShare = uses.times ? bySize : otherwise;
  }

  pricesAt(progress: number, stepsPerVisit: number): Pick<Job, "overloadPrice" | "unsoundShare" | "priceMobility"> {
    if (this.value === Infinity || this.isOnTrial) return {};
    const { fades, mobility } = ROUTE_PRICES;
    const faded = Math.max(0, Math.min(1, (progress - fades.from) / (fades.until - fades.from)));
    const pace = Math.max(mobility.least, Math.min(mobility.most, mobility.perSearch / stepsPerVisit));
    return {
      overloadPrice: this.value,
      unsoundShare: this.unsoundShare * (1 - faded),
      priceMobility: pace * (1 + faded),
    };
  }

  follow(outcomes: readonly Outcome[], progress: number): void {
    const { since, at } = ROUTE_PRICES.lost;
    const pace = Math.max(...outcomes.map(({ steps, countedSteps }) => steps / countedSteps));
    if (this.isOnTrial && pace * this.stepsPerVisit < ROUTE_PRICES.onlyWith.leastTrueStepsUnderTimes)
      this.value = Infinity;
    this.isOnTrial = false;
    if (outcomes.every((outcome) => outcome.soundSteps > 0)) this.soundAt = progress;
    this.isLost = progress >= at && this.soundAt < since && this.value < Infinity;
    if (this.isLost) this.value = Infinity;
  }
}
