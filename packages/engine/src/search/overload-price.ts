import type { Job, Outcome } from "../plan/job.js";
import { OVERLOAD, ROUTE_PRICES } from "../tuning.js";
import type { Searcher } from "./searcher.js";

/**
 * When routes are full, moving a visit needs a chain of others to move too. Letting the search overload a route at a
 * price breaks such a chain into steps. The price follows the search, so that it keeps coming back to sound plans.
 * In the kernel a route may be late too, and each has prices of its own, which begin at this one.
 */
export class OverloadPrice {
  /** For an overload of one average visit's load; Infinity forbids it. */
  value: number;
  /** The search has been overloaded for so long that it should go back to the best plan. */
  isLost = false;
  private unsoundRounds = 0;
  /** The progress at which a round last found a sound plan. */
  private soundAt = 0;
  private readonly unsoundShare: number;
  private readonly helpsInGeneral: boolean;

  constructor(
    { problem, pricer, suitsKernel }: Searcher,
    private readonly scale: number,
    servesAll: boolean,
    steps: number,
  ) {
    const { loads, fleet, nodes, uses } = problem;
    // An overload that saves a vehicle or a penalty is worth more than any one price that would help elsewhere.
    const tempting = uses.penalties || fleet.types.some((type) => type.fixedCost > 0);
    this.helpsInGeneral = pricer.estimatesAreClose && loads.count > 0 && loads.mixed.length === 0 && !tempting;
    const { leastStepsPerVisit, mostVisits } = ROUTE_PRICES.onlyWith;
    const canSettle = nodes.visitCount <= mostVisits && steps >= leastStepsPerVisit * nodes.visitCount;
    const helps = servesAll && (suitsKernel ? canSettle && !uses.pairs && !uses.trips : this.helpsInGeneral);
    this.value = helps ? (suitsKernel ? ROUTE_PRICES.first : OVERLOAD.firstPrice) * scale : Infinity;
    this.unsoundShare = uses.times ? ROUTE_PRICES.unsoundShare.withTimes : ROUTE_PRICES.unsoundShare.otherwise;
  }

  pricesAt(progress: number, stepsPerVisit: number): Pick<Job, "overloadPrice" | "unsoundShare" | "priceMobility"> {
    if (this.value === Infinity) return {};
    const { fades, mobility } = ROUTE_PRICES;
    const faded = Math.max(0, Math.min(1, (progress - fades.from) / (fades.until - fades.from)));
    const pace = Math.max(mobility.least, Math.min(mobility.most, mobility.perSearch / stepsPerVisit));
    return {
      overloadPrice: this.value,
      unsoundShare: this.unsoundShare * (1 - faded),
      priceMobility: pace * (1 + faded),
    };
  }

  /** `share` is how much of the search the round took. */
  follow(outcomes: readonly Outcome[], progress: number, share: number): void {
    if (outcomes.some((outcome) => outcome.isFromKernel)) this.followKernel(outcomes, progress);
    else if (this.helpsInGeneral) this.followGeneral(outcomes, share);
    else this.forbidIf(true);
  }

  private followKernel(outcomes: readonly Outcome[], progress: number): void {
    const { since, at } = ROUTE_PRICES.lost;
    if (outcomes.every((outcome) => outcome.soundSteps > 0)) this.soundAt = progress;
    this.forbidIf(progress >= at && this.soundAt < since);
  }

  private forbidIf(isHopeless: boolean): void {
    this.isLost = isHopeless && this.value < Infinity;
    if (isHopeless) this.value = Infinity;
  }

  private followGeneral(outcomes: readonly Outcome[], share: number): void {
    const sound = Math.min(...outcomes.map(({ soundSteps, steps }) => (steps > 0 ? soundSteps / steps : 1)));
    this.unsoundRounds = sound > 0 ? 0 : this.unsoundRounds + 1;
    this.isLost = this.unsoundRounds > 0 && this.unsoundRounds % OVERLOAD.mostUnsoundRounds === 0;
    const change = Math.exp((sound < OVERLOAD.soundShare ? 1 : -1) * OVERLOAD.mobility * share);
    this.value = Math.max(OVERLOAD.leastPrice * this.scale, this.value * (this.isLost ? 4 : change));
  }
}
