import type { Pricer } from "../route/pricer.js";
import type { Outcome } from "../search/searcher.js";

const SOUND_SHARE = 0.3;
/** A price that swings stirs the plan as heat would, so it moves slowly. */
const ADJUSTMENT = 1.04;
const MOST_UNSOUND_ROUNDS = 25;
/** In units of the cost scale. */
const FIRST_PRICE = 20;
const LEAST_PRICE = 0.3;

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
    { problem, estimatesAreExact }: Pricer,
    private readonly scale: number,
    servesAll: boolean,
  ) {
    const { loads, fleet, uses } = problem;
    // An overload that saves a vehicle or a penalty is worth more than any price that would help elsewhere.
    const tempting = !servesAll || uses.penalties || fleet.types.some((type) => type.fixedCost > 0);
    const plain = estimatesAreExact && loads.count > 0 && loads.mixed.length === 0;
    this.value = plain && !tempting ? FIRST_PRICE * scale : Infinity;
  }

  follow(outcomes: readonly Outcome[]): void {
    const sound = Math.min(...outcomes.map(({ soundSteps, steps }) => (steps > 0 ? soundSteps / steps : 1)));
    this.unsoundRounds = sound > 0 ? 0 : this.unsoundRounds + 1;
    this.isLost = this.unsoundRounds > 0 && this.unsoundRounds % MOST_UNSOUND_ROUNDS === 0;
    const change = sound < SOUND_SHARE ? ADJUSTMENT : 1 / ADJUSTMENT;
    this.value = Math.max(LEAST_PRICE * this.scale, this.value * (this.isLost ? 4 : change));
  }
}
