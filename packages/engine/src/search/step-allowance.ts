import type { Problem } from "../compile/problem.js";
import { DEFAULT_STEPS } from "../tuning.js";

/** How many steps a search may take. */
export interface StepAllowance {
  /** Infinity to search until the deadline. */
  readonly steps: number;
  /** More steps, that only `Budget.withReserve` may use. */
  readonly reserves: { readonly toServeAll: number; readonly toSaveVehicle: number };
}

export function givenSteps(steps: number = Infinity): StepAllowance {
  return { steps, reserves: { toServeAll: 0, toSaveVehicle: 0 } };
}

export function defaultSteps({ shipments: { count, paired }, uses, fleet, traffic }: Problem): StepAllowance {
  const { perShipment, small, large, weightOfPair, weightOfRules, weightOfSizes, toServeAll } = DEFAULT_STEPS;
  const { moreWithWindows, weightOfTraffic, toSaveVehicle } = DEFAULT_STEPS;
  const pairShare = paired.reduce((sum, isPaired) => sum + isPaired, 0) / count;
  const hasSizes = fleet.types.some((type) => type.capacity[0] !== fleet.types[0].capacity[0]);
  const weight = Math.max(
    1 + (weightOfPair - 1) * pairShare,
    uses.rules.length > (traffic ? 1 : 0) ? weightOfRules : 1,
    hasSizes ? weightOfSizes : 1,
  );
  const ofSmall = (weight + (uses.times ? moreWithWindows : 0)) * perShipment * count;
  const steps = Math.min((traffic ? weightOfTraffic : 1) * ofSmall, weight * (large.base + large.perShipment * count));
  return {
    steps: Math.ceil(Math.max(steps, Math.min(small.perShipment * count, small.most))),
    reserves: {
      toServeAll: uses.schedules ? toServeAll.underRules : toServeAll.plain,
      toSaveVehicle: Math.ceil(toSaveVehicle * steps),
    },
  };
}
