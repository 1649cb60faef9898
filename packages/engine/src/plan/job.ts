import type { RouteRecord, Solution, Subproblem } from "./solution.js";

/** A stretch of search. Its outcome depends on nothing else, so any thread may run it. */
export interface Job {
  readonly subproblem: Subproblem;
  readonly seed: number;
  /** It ends after this many steps or at this time, whichever is first. */
  readonly steps: number;
  readonly until: number;
  /** If set, each step counts as at least its work over this. */
  readonly workPerStep?: number;
  /** The kernel takes several steps of its own in the time of one. This is a factor on how many; by default 1. */
  readonly kernelEffort?: number;
  readonly temperature: number;
  /** What a small mistake costs in this model. */
  readonly scale: number;
  /** See `Capacity`. By default, no route is overloaded. */
  readonly overloadPrice?: number;
  /** The kernel moves each route's own price so that it is overloaded or late for this share of the time. */
  readonly unsoundShare?: number;
  /** By how much such a price can move after one step for each shipment. */
  readonly priceMobility?: number;
  /** See `Pricer`. */
  readonly sizePrice?: number;
  /** See `Recreate`. */
  readonly resourcePrice?: number;
  readonly dropPrice?: number;
  /** See `Arcs`. */
  readonly travelPrice?: number;
  /** Only reorder each route, which must be allowed by `allowsReordering`. */
  readonly reorders?: boolean;
  /** How many times the kernel should note its routes on the way. */
  readonly samples?: number;
  /** By shipment. If set, the job looks for a plan that serves all, and ends when it has one. */
  readonly absences?: Float64Array;
}

export interface Outcome {
  readonly isFromKernel: boolean;
  readonly current: Solution;
  /** Overloaded only if the job never left that state. */
  readonly best: Solution;
  /** Sound routes that the job passed through; see `Job.samples`. */
  readonly sampled?: readonly RouteRecord[];
  readonly steps: number;
  /** What the steps count for in the budget. */
  readonly countedSteps: number;
  /** The steps after which no route was overloaded. */
  readonly soundSteps: number;
  /** The steps that made the plan dearer. */
  readonly uphillSteps: number;
  readonly absences?: Float64Array;
}
