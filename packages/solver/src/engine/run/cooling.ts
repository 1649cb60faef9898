import type { Problem } from "../compile/problem.js";
import type { Outcome } from "../search/searcher.js";
import { type Solution, visitsPerRoute } from "../search/solution.js";

export interface Heat {
  /** At first this share of steps should make the plan worse, given `AMPLE_STEPS_PER_VISIT`; a shorter search could not undo so much. */
  readonly uphillShare: number;
  /** In units of the cost scale. */
  readonly coolestStart: number;
  readonly hottest: number;
  readonly frozen: number;
  /** The progress at which the plan has set. */
  readonly quenchFrom: number;
}

const PLAIN: Heat = { uphillShare: 0.21, coolestStart: 0.1, quenchFrom: 0.9, hottest: 6, frozen: 0.1 };
/** A pair moves two visits at once, and a short search has too few rounds to find the heat that this takes. */
const WITH_PAIRS: Heat = { ...PLAIN, coolestStart: 1.5 };
/** Waiting, breaks and soft windows make a move cost far more than its legs, which the scale is taken from. */
const ON_SCHEDULES: Heat = { uphillShare: 0.25, coolestStart: 4, quenchFrom: 0.8, hottest: 40, frozen: 0.6 };
/** Shipments that drop out keep the plan fluid, so it needs no more heat. */
export const RELAXED: Heat = { ...ON_SCHEDULES, coolestStart: 1, hottest: 1, frozen: 0.15 };

/** A long route takes many small steps uphill long before its course can change, so it seems fluid when it is not. */
const LONG_ROUTES = { heatPerVisit: 0.05, most: 2 };

export function heatOf({ uses }: Problem, start: Solution): Heat {
  const heat = uses.schedules ? ON_SCHEDULES : uses.pairs ? WITH_PAIRS : PLAIN;
  const forLength = Math.min(LONG_ROUTES.most, LONG_ROUTES.heatPerVisit * visitsPerRoute(start));
  return { ...heat, coolestStart: Math.max(heat.coolestStart, forLength) };
}

const AMPLE_STEPS_PER_VISIT = 1500;
const CALIBRATED_AT = 0.06;
/** In units of the cost scale. */
const QUENCHED = 0.015;

/**
 * The temperature over one search. It first rises or falls until the plan is fluid, which under tight rules takes far
 * more heat than under loose ones. Then it falls geometrically to where the plan sets, and last it is quenched.
 */
export class Cooling {
  private hot: number;

  constructor(
    private readonly heat: Heat,
    private readonly scale: number,
  ) {
    this.hot = Math.max(0.5, this.heat.coolestStart);
  }

  temperatureAt(progress: number): number {
    const { quenchFrom } = this.heat;
    const frozen = Math.min(Math.max(this.heat.frozen, this.hot / 30), this.hot / 2);
    if (progress > quenchFrom) {
      return this.scale * frozen * (QUENCHED / frozen) ** ((progress - quenchFrom) / (1 - quenchFrom));
    }
    const cooled = Math.max(0, progress - CALIBRATED_AT) / (quenchFrom - CALIBRATED_AT);
    return this.scale * this.hot * (frozen / this.hot) ** cooled;
  }

  follow(progress: number, outcomes: readonly Outcome[], stepsPerVisit: number): void {
    if (progress > CALIBRATED_AT) return;
    const steps = outcomes.reduce((sum, outcome) => sum + outcome.steps, 0);
    const uphill = outcomes.reduce((sum, outcome) => sum + outcome.uphillSteps, 0);
    const ampleness = Math.min(1, stepsPerVisit / AMPLE_STEPS_PER_VISIT);
    const wanted = this.heat.uphillShare * ampleness ** 0.25 * steps;
    // A few steps say little, so both counts start from a common base.
    const change = Math.max(0.6, Math.min(1.6, ((wanted + 50) / (uphill + 50)) ** 1.5));
    this.hot = Math.max(this.heat.coolestStart, Math.min(this.heat.hottest * Math.sqrt(ampleness), this.hot * change));
  }
}
