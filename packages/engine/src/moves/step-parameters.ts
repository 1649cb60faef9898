import type { Problem } from "../compile/problem.js";
import { STEPS, type StepParameters } from "../tuning.js";

export function stepParametersOf({ uses }: Problem): StepParameters {
  if (uses.schedules) return uses.pairs ? STEPS.pairsOnSchedules : STEPS.onSchedules;
  return uses.times && !uses.pairs ? STEPS.withTimeRules : STEPS.plain;
}
