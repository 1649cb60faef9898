import type { Outcome } from "../search/searcher.js";

/** At first this share of steps should make the plan worse, given `AMPLE_STEPS_PER_VISIT`; a shorter search could not undo so much. */
const UPHILL_SHARE = 0.21;
const AMPLE_STEPS_PER_VISIT = 1500;
const CALIBRATED_AT = 0.06;
const QUENCH_FROM = 0.9;
/** In units of the cost scale. */
const HOTTEST = 6;
const COOLEST_START = 0.1;
const FROZEN = 0.1;
const QUENCHED = 0.015;

/**
 * The temperature over one search. It first rises or falls until the plan is fluid, which under tight rules takes far
 * more heat than under loose ones. Then it falls geometrically to where the plan sets, and last it is quenched.
 */
export class Cooling {
  private hot = 0.5;

  constructor(private readonly scale: number) {}

  temperatureAt(progress: number): number {
    const frozen = Math.min(Math.max(FROZEN, this.hot / 30), this.hot / 2);
    if (progress > QUENCH_FROM) {
      return this.scale * frozen * (QUENCHED / frozen) ** ((progress - QUENCH_FROM) / (1 - QUENCH_FROM));
    }
    const cooled = Math.max(0, progress - CALIBRATED_AT) / (QUENCH_FROM - CALIBRATED_AT);
    return this.scale * this.hot * (frozen / this.hot) ** cooled;
  }

  follow(progress: number, outcomes: readonly Outcome[], stepsPerVisit: number): void {
    if (progress > CALIBRATED_AT) return;
    const steps = outcomes.reduce((sum, outcome) => sum + outcome.steps, 0);
    const uphill = outcomes.reduce((sum, outcome) => sum + outcome.uphillSteps, 0);
    const ampleness = Math.min(1, stepsPerVisit / AMPLE_STEPS_PER_VISIT);
    const wanted = UPHILL_SHARE * ampleness ** 0.25 * steps;
    // A few steps say little, so both counts start from a common base.
    const change = Math.max(0.6, Math.min(1.6, ((wanted + 50) / (uphill + 50)) ** 1.5));
    this.hot = Math.max(COOLEST_START, Math.min(HOTTEST * Math.sqrt(ampleness), this.hot * change));
  }
}
