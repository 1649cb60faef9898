import type { Problem, VehicleType } from "../compile/problem.js";

/**
 * What a problem may have lost:
 * - `nothing`: it is the request's own;
 * - `oddPlans`: plans that only matter when work does not fit otherwise;
 * - `choices`: it takes for granted that all work fits, and is of no use if it does not;
 * - `savings`: that, and small gains such as a minute's delay.
 */
export type Loss = "nothing" | "oddPlans" | "choices" | "savings";

/** A simpler problem, each of whose plans stands for a feasible plan of the problem that it was made from. */
export interface Reduction {
  readonly problem: Problem;
  readonly loss: Loss;
  /** For each visit of a route: the visits that it stands for, which are served back to back. */
  expand(visits: readonly number[], type: VehicleType): (readonly number[])[];
  /** How much later a vehicle of the original problem drives. By default, no later. */
  delayOf?(type: VehicleType): number;
  /** The route that comes closest to one of the original problem. It need not be feasible. */
  contract(visits: readonly number[]): number[];
}

/** A reduction that changes rules or vehicles, and leaves the visits as they are. */
export function withSameVisits(problem: Problem, loss: Loss): Reduction {
  return { problem, loss, expand: (visits) => visits.map((node) => [node]), contract: (visits) => [...visits] };
}
