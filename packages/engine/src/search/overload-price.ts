import type { Job, Outcome } from "../plan/job.js";
import { OVERLOAD } from "../tuning.js";
import type { Searcher } from "./searcher.js";

/**
 * When routes are full, moving a visit needs a chain of others to move too. Letting the search overload a route at a
 * price breaks such a chain into steps. The price follows the search, so that it keeps coming back to sound plans.
 */
export class OverloadPrice {
  /** For an overload of one average visit's load; Infinity forbids it. */
  value: number;
  /** The search has been overloaded for so long that it should go back to the best plan. */
  isLost = false;
  private unsoundRounds = 0;

  constructor(
    { problem, pricer }: Searcher,
    private readonly scale: number,
    servesAll: boolean,
  ) {
    const { loads, fleet, uses } = problem;
    // An overload that saves a vehicle or a penalty is worth more than any one price that would help elsewhere.
    const tempting = uses.penalties || fleet.types.some((type) => type.fixedCost > 0);
    const helps = servesAll && pricer.estimatesAreClose && loads.count > 0 && loads.mixed.length === 0 && !tempting;
    this.value = helps ? OVERLOAD.firstPrice * scale : Infinity;
  }

  pricesAt(): Pick<Job, "overloadPrice"> {
    return { overloadPrice: this.value };
  }

  /** `share` is how much of the search the round took. */
  follow(outcomes: readonly Outcome[], _progress: number, share: number): void {
    const sound = Math.min(...outcomes.map(({ soundSteps, steps }) => (steps > 0 ? soundSteps / steps : 1)));
    this.unsoundRounds = sound > 0 ? 0 : this.unsoundRounds + 1;
    this.isLost = this.unsoundRounds > 0 && this.unsoundRounds % OVERLOAD.mostUnsoundRounds === 0;
    const change = Math.exp((sound < OVERLOAD.soundShare ? 1 : -1) * OVERLOAD.mobility * share);
    this.value = Math.max(OVERLOAD.leastPrice * this.scale, this.value * (this.isLost ? 4 : change));
  }
}
