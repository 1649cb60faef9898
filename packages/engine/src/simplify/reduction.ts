import type { Problem, VehicleType } from "../compile/problem.js";

/** A simpler problem, each of whose plans stands for a feasible plan of the problem that it was made from. */
export interface Reduction {
  readonly problem: Problem;
  /** For each visit of a route: the visits that it stands for, which are served back to back. */
  expand(visits: readonly number[], type: VehicleType): (readonly number[])[];
  /** The route that comes closest to one of the original problem. It need not be feasible. */
  contract(visits: readonly number[]): number[];
}

/** A reduction that changes rules or vehicles, and leaves the visits as they are. */
export function withSameVisits(problem: Problem): Reduction {
  return { problem, expand: (visits) => visits.map((node) => [node]), contract: (visits) => [...visits] };
}
