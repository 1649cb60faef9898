import type { Shipments } from "../compile/problem.js";
import { DEFAULT_STEPS } from "../tuning.js";

/** How many steps a search may take, and what counts as one. */
export interface StepAllowance {
  /** Infinity to search until the deadline. */
  readonly steps: number;
  /** More steps, that only `Budget.withReserve` may use. */
  readonly reserve: number;
  /** See `Job`. */
  readonly workPerStep: number;
  readonly kernelEffort: number;
}

export function givenSteps(steps: number = Infinity): StepAllowance {
  return { steps, reserve: 0, workPerStep: Infinity, kernelEffort: 1 };
}

export function defaultSteps({ count, paired }: Shipments): StepAllowance {
  const { toServeAll, workPerStep, leastWork, inKernel } = DEFAULT_STEPS;
  const stepsBy = ({ perShipment, large }: Pick<typeof DEFAULT_STEPS, "perShipment" | "large">): number =>
    Math.min(perShipment * count, large.base + large.perShipment * count);
  const steps = stepsBy(DEFAULT_STEPS);
  const pairShare = paired.reduce((sum, isPaired) => sum + isPaired, 0) / count;
  const kernelEffort = (stepsBy(inKernel) / steps) * (1 + (inKernel.weightOfPair - 1) * pairShare);
  return { steps, reserve: toServeAll, workPerStep: Math.max(workPerStep, leastWork / steps), kernelEffort };
}
