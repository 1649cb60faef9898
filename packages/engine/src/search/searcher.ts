import type { Problem } from "../compile/problem.js";
import type { Groundwork } from "../kernel/groundwork.js";
import { runInKernel } from "../kernel/kernel.js";
import { isKernelJob, suitsKernel } from "../kernel/scope.js";
import { Random } from "../moves/random.js";
import { stepParametersOf } from "../moves/step-parameters.js";
import { Stepper } from "../moves/stepper.js";
import type { Job, Outcome } from "../plan/job.js";
import { Plan } from "../plan/plan.js";
import { Pricer } from "../route/pricer.js";
import { DEADLINES } from "../tuning.js";

/** One thread's search. */
export class Searcher {
  readonly pricer: Pricer;
  readonly plan: Plan;
  readonly stepper: Stepper;
  readonly random = new Random(0);
  readonly suitsKernel: boolean;
  readonly groundwork: Groundwork;

  constructor(readonly problem: Problem) {
    this.pricer = new Pricer(problem);
    this.plan = new Plan(this.pricer);
    this.stepper = new Stepper(this.plan, this.random);
    const { neighbours, order, mayReverse } = this.stepper;
    this.groundwork = { pricer: this.pricer, neighbours, order, mayReverse };
    this.suitsKernel = suitsKernel(this.pricer);
  }

  run(job: Job): Outcome {
    const { pricer } = this;
    pricer.capacity.overloadPrice = job.overloadPrice ?? Infinity;
    pricer.sizePrice = job.sizePrice ?? 0;
    pricer.arcs.travelPrice = job.travelPrice ?? 0;
    const triesKernel = this.suitsKernel && isKernelJob(this.problem, job);
    const outcome = (triesKernel ? runInKernel(this.groundwork, job) : undefined) ?? this.runInGeneral(job);
    // Between jobs the pricer also times the plans that are reported.
    pricer.sizePrice = pricer.arcs.travelPrice = 0;
    return outcome;
  }

  private runInGeneral(job: Job): Outcome {
    const { plan, stepper } = this;
    const absences = job.absences?.slice();
    this.random.reseed(job.seed);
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
    const countedSteps = Math.max(1, steps, Math.ceil(meter.work / workPerStep));
    return { isFromKernel: false, current, best, steps, countedSteps, soundSteps, uphillSteps, absences };
  }
}
