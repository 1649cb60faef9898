import type { Problem } from "../compile/problem.js";
import { Random } from "../moves/random.js";
import { stepParametersOf } from "../moves/step-parameters.js";
import { Stepper } from "../moves/stepper.js";
import { Plan } from "../plan/plan.js";
import type { Solution, Subproblem } from "../plan/solution.js";
import { Pricer } from "../route/pricer.js";
import { DEADLINES } from "../tuning.js";

/** A stretch of search. Its outcome depends on nothing else, so any thread may run it. */
export interface Job {
  readonly subproblem: Subproblem;
  readonly seed: number;
  /** It ends after this many steps or at this time, whichever is first. */
  readonly steps: number;
  readonly until: number;
  /** If set, each step counts as at least its work over this. */
  readonly workPerStep?: number;
  readonly temperature: number;
  /** What a small mistake costs in this model. */
  readonly scale: number;
  /** See `Capacity`. By default, no route is overloaded. */
  readonly overloadPrice?: number;
  /** See `Pricer`. */
  readonly sizePrice?: number;
  /** See `Recreate`. */
  readonly resourcePrice?: number;
  readonly dropPrice?: number;
  /** See `Arcs`. */
  readonly travelPrice?: number;
  /** By shipment. If set, the job looks for a plan that serves all, and ends when it has one. */
  readonly absences?: Float64Array;
}

export interface Outcome {
  readonly current: Solution;
  /** Overloaded only if the job never left that state. */
  readonly best: Solution;
  readonly steps: number;
  /** What the steps count for in the budget. */
  readonly countedSteps: number;
  /** The steps after which no route was overloaded. */
  readonly soundSteps: number;
  /** The steps that made the plan dearer. */
  readonly uphillSteps: number;
  readonly absences?: Float64Array;
}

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
    this.pricer.capacity.overloadPrice = job.overloadPrice ?? Infinity;
    this.pricer.sizePrice = job.sizePrice ?? 0;
    this.pricer.arcs.travelPrice = job.travelPrice ?? 0;
    plan.load(job.subproblem);
    stepper.recreate.absences = absences;
    stepper.recreate.dropPrice = job.dropPrice ?? Infinity;
    stepper.recreate.resourcePrice = job.resourcePrice ?? 0;
    stepper.inserter.margin = stepParametersOf(this.problem).margin * job.scale;
    let { missing } = plan;
    let cost = plan.overloadedRoutes > 0 ? Infinity : plan.cost;
    let steps = 0;
    let soundSteps = 0;
    let uphillSteps = 0;
    const { meter } = this.pricer;
    const { workPerStep = Infinity } = job;
    meter.work = 0;
    let readClockAt = 0;
    while (Math.max(steps, meter.work / workPerStep) < job.steps && plan.movable.length > 0) {
      if (steps % DEADLINES.stepsPerClockReading === 0 || meter.work >= readClockAt) {
        if (Date.now() >= job.until) break;
        readClockAt = meter.work + DEADLINES.workPerClockReading;
      }
      steps++;
      const before = plan.cost;
      const changed = stepper.step(job.temperature);
      if (plan.cost > before + 1e-4 * job.temperature) uphillSteps++;
      if (plan.overloadedRoutes > 0) continue;
      soundSteps++;
      if (changed && (plan.missing < missing || (plan.missing === missing && plan.cost < cost))) {
        ({ missing, cost } = plan);
        plan.keep();
      }
      if (absences === undefined) continue;
      const { members, size } = plan.absentMandatory;
      if (size === 0) break;
      for (let at = 0; at < Math.min(size, 64); at++) absences[members[(steps * 64 + at) % size]]++;
    }
    const best = plan.lastKept();
    const current = plan.snapshot();
    // Between jobs the pricer also times the plans that are reported.
    this.pricer.sizePrice = this.pricer.arcs.travelPrice = 0;
    const countedSteps = Math.max(1, steps, Math.ceil(meter.work / workPerStep));
    return { current, best, steps, countedSteps, soundSteps, uphillSteps, absences };
  }
}
