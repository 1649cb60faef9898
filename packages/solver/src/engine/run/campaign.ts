import type { Problem } from "../compile/problem.js";
import { Random } from "../search/random.js";
import type { Job, Outcome, Searcher } from "../search/searcher.js";
import { isBetter, type Score, type Solution, scoreOf } from "../search/solution.js";
import type { Budget } from "./budget.js";
import type { Crew } from "./crew.js";
import { recombine } from "./recombine.js";

/** Below this many shipments, a search on a budget is over before a worker has warmed up. */
export const FEWEST_SHIPMENTS_FOR_WORKERS = 200;
/** With a budget of steps a larger model's work is always cut this way, so that the plan does not depend on the machine. */
const LANES_ON_A_BUDGET = 2;
const ROUNDS = 300;
const LONGEST_JOB_MILLISECONDS = 100;
const SHORTEST_JOB_MILLISECONDS = 5;
const MOST_STEPS_PER_JOB = 2000;

/** A job before it has its seed and its limits. */
export type Brief = Omit<Job, "seed" | "steps" | "until">;

/** What the phases of one search share: its threads, its budget, and the best plan so far. */
export class Campaign {
  readonly problem: Problem;
  readonly random: Random;
  best: Solution;
  bestScore: Score;
  private searchingMilliseconds = 0;

  constructor(
    readonly searcher: Searcher,
    private readonly crew: Crew,
    readonly budget: Budget,
    first: Solution,
    seed: number,
    private readonly afterRound: () => void,
  ) {
    this.problem = searcher.problem;
    this.random = new Random(seed);
    this.best = first;
    this.bestScore = scoreOf(this.problem, first);
  }

  /** How many jobs to run side by side. */
  get lanes(): number {
    if (this.budget.isTimed) return this.crew.size;
    return this.problem.shipments.count < FEWEST_SHIPMENTS_FOR_WORKERS ? 1 : LANES_ON_A_BUDGET;
  }

  /** How many steps the whole search will take, at its pace so far. */
  get expectedSteps(): number {
    const { isTimed, totalSteps, steps, seconds } = this.budget;
    if (!isTimed) return totalSteps;
    return seconds * (this.searchingMilliseconds > 200 ? (1000 * steps) / this.searchingMilliseconds : 40_000);
  }

  /** Keeps the solution, or those parts of it, that beat the best so far. */
  offer(solution: Solution): void {
    const mixed = recombine(this.problem, this.best, solution);
    this.keepIfBetter(solution);
    this.keepIfBetter(mixed);
  }

  private keepIfBetter(solution: Solution): void {
    if (solution.routes.some((route) => route.overload > 0)) return;
    const score = scoreOf(this.problem, solution);
    if (isBetter(score, this.bestScore)) [this.best, this.bestScore] = [solution, score];
  }

  /** Runs one round of jobs, each for a short and equal time. */
  async round(jobs: readonly Brief[]): Promise<Outcome[]> {
    const { budget } = this;
    const began = Date.now();
    const seeds = jobs.map(() => this.random.below(2 ** 31));
    const waves = Math.ceil(jobs.length / this.lanes);
    const planned = Math.max(
      SHORTEST_JOB_MILLISECONDS,
      Math.min(LONGEST_JOB_MILLISECONDS, (1000 * budget.seconds) / ROUNDS),
    );
    // A job that looks for a plan serving all ends when it has one, and should not wait long for the others.
    const haste = jobs[0].absences ? 4 : 1;
    const slice = Math.min(planned / haste, (budget.deadline - began) / waves);
    const fair = Math.min(MOST_STEPS_PER_JOB, Math.max(100, budget.totalSteps / (100 * jobs.length)));
    const steps = budget.isTimed
      ? Infinity
      : Math.ceil(Math.min(fair / haste, (budget.totalSteps - budget.steps) / jobs.length));
    const outcomes = await this.crew.run(this.searcher, jobs.length, (at) => ({
      ...jobs[at],
      seed: seeds[at],
      steps: budget.interrupted ? 0 : steps,
      until: budget.isTimed ? Math.min(budget.deadline, Date.now() + slice) : budget.deadline,
    }));
    for (const outcome of outcomes) budget.steps += Math.max(1, outcome.steps);
    this.searchingMilliseconds += Date.now() - began;
    this.afterRound();
    return outcomes;
  }
}
