import type { Problem } from "../compile/problem.js";
import type { Groundwork } from "../kernel/groundwork.js";
import type { Job, Outcome } from "../plan/job.js";
import type { Random } from "../plan/random.js";
import type { Solution, Subproblem } from "../plan/solution.js";

export interface Partition {
  readonly subproblems: Subproblem[];
  /** Absent shipments that no subproblem may serve this time. */
  readonly withheld: number[];
}

/** What the search asks of the threads. */
export interface JobRunner {
  /** How many jobs can run at once right now. */
  readonly size: number;
  /** Makes this the problem of all later jobs. */
  load(problem: Problem): void;
  /** Cuts a solution into subproblems that can be searched at once. */
  partition(problem: Problem, solution: Solution, count: number, random: Random): Partition;
  /** Runs `count` jobs, as many at once as it can. Each is made just before it starts. */
  run(own: Groundwork, count: number, jobAt: (index: number) => Job): Promise<Outcome[]>;
}
