import type { Problem } from "../compile/problem.js";
import { Pricer } from "../route/pricer.js";
import { Plan } from "./plan.js";
import { Random } from "./random.js";
import type { Share, Solution } from "./solution.js";
import { Stepper } from "./stepper.js";

/** A stretch of search. Its outcome depends on nothing else, so any thread may run it. */
export interface Job {
  readonly share: Share;
  readonly seed: number;
  /** It ends after this many steps or at this time, whichever is first. */
  readonly steps: number;
  readonly until: number;
  readonly temperature: number;
  /** By shipment. If set, the job looks for a plan that serves all, and ends when it has one. */
  readonly absences?: Float64Array;
}

export interface Outcome {
  readonly current: Solution;
  readonly best: Solution;
  readonly steps: number;
  readonly absences?: Float64Array;
}

const STEPS_PER_CLOCK_READING = 16;

/** One thread's search. */
export class Searcher {
  readonly pricer: Pricer;
  readonly plan: Plan;
  readonly stepper: Stepper;
  readonly random = new Random(0);

  constructor(readonly problem: Problem) {
    this.pricer = new Pricer(problem);
    this.plan = new Plan(this.pricer);
    this.stepper = new Stepper(this.plan, this.random);
  }

  run(job: Job): Outcome {
    const { plan, stepper } = this;
    const absences = job.absences?.slice();
    this.random.reseed(job.seed);
    plan.load(job.share);
    stepper.absences = absences;
    stepper.lastSeed = -1;
    let { missing, cost } = plan;
    let steps = 0;
    while (steps < job.steps && plan.movable.length > 0) {
      if (steps % STEPS_PER_CLOCK_READING === 0 && Date.now() >= job.until) break;
      steps++;
      if (stepper.step(job.temperature) && (plan.missing < missing || (plan.missing === missing && plan.cost < cost))) {
        ({ missing, cost } = plan);
        plan.keep();
      }
      if (absences === undefined) continue;
      const { members, size } = plan.absentMandatory;
      if (size === 0) break;
      for (let at = 0; at < Math.min(size, 64); at++) absences[members[(steps * 64 + at) % size]]++;
    }
    const best = plan.lastKept();
    return { current: plan.snapshot(), best, steps, absences };
  }
}
