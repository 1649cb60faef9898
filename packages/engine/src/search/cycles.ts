import { CYCLES } from "../tuning.js";

/** One fall of the temperature. */
export interface Cycle {
  /** The share of the annealing that is over when it ends. */
  readonly endsAt: number;
  /** The progress along the cooling schedule at which it begins. */
  readonly from: number;
  readonly isLast: boolean;
}

/**
 * A walk settles on the layout of its routes early, and more steps seldom change that. So an ample search first makes
 * quick scouting cycles, each from the best plan so far, and ends with a long and cooler one.
 */
export function cyclesFor(stepsPerVisit: number): Cycle[] {
  const { scouts, lastFrom } = CYCLES;
  const affordable = Math.min(scouts.most, Math.floor((scouts.share * stepsPerVisit) / scouts.leastStepsPerVisit));
  const count = affordable < scouts.fewest ? 0 : affordable;
  const scouting = Array.from({ length: count }, (_, at) => ({
    endsAt: (scouts.share * (at + 1)) / count,
    from: at === 0 ? 0 : scouts.from,
    isLast: false,
  }));
  return [...scouting, { endsAt: 1, from: count === 0 ? 0 : lastFrom, isLast: true }];
}
