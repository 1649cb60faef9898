import type { Problem } from "../compile/problem.js";
import type { Outcome } from "../search/searcher.js";
import { T } from "../tuning.js";

const SOUND_SHARE = T("sound", 0.3);
const ADJUSTMENT = T("adjust", 1.04);
const MOST_UNSOUND_ROUNDS = T("unsound", 25);

/**
 * When routes are full, moving a visit needs a chain of others to move too. Letting the search overload a route at a
 * price breaks such a chain into steps. The price follows the search, so that it keeps coming back to sound plans.
 */
export class OverloadPrice {
  /** For an overload of one average visit's load; Infinity forbids it. */
  value: number;
  private unsoundRounds = 0;

  constructor({ loads, fleet }: Problem, scale: number, servesAll: boolean) {
    const plainLoads =
      loads.count > 0 && loads.mixed.length === 0 && fleet.types.every((type) => type.loadTerms.length === 0);
    this.value = plainLoads && servesAll && SOUND_SHARE < 1 ? T("price", 20) * scale : Infinity;
    this.least = scale * T("leastPrice", 0.3);
  }
  private readonly least: number;

  /** Whether the search has been overloaded for so long that it should go back to the best plan. */
  get isLost(): boolean {
    return this.unsoundRounds > 0 && this.unsoundRounds % MOST_UNSOUND_ROUNDS === 0;
  }

  follow(outcomes: readonly Outcome[]): void {
    const sound = Math.min(...outcomes.map(({ soundSteps, steps }) => soundSteps / Math.max(1, steps)));
    this.unsoundRounds = sound > 0 ? 0 : this.unsoundRounds + 1;
    this.value = Math.max(this.least, sound < SOUND_SHARE ? this.value * ADJUSTMENT : this.value / ADJUSTMENT);
  }
}
