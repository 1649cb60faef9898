// Runs jobs under the commonest rules, many times as fast as the general search. The pricer judges what comes out.
import { Random } from "../moves/random.js";
import type { Job, Outcome } from "../plan/job.js";
import type { RouteRecord } from "../plan/solution.js";
import { OVERLOAD, REORDERING, ROUTE_PRICES } from "../tuning.js";
import type { Groundwork } from "./groundwork.js";
import { type Layout, layoutOf } from "./layout.js";
import { readPlan, sampleRoutes, writePlan } from "./links.js";
import { type Machine, threadMachine } from "./machine.js";
import { nearsTravelLimit } from "./scope.js";
import { takesSingleTrips } from "./single-trips.js";
import { surveyOf } from "./survey.js";
import { KERNEL, KERNEL_STEPS } from "./tuning.js";
import { writeLegs } from "./write-legs.js";
import { writeModel } from "./write-model.js";

/** Undefined if the job is beyond the kernel. The pricer must hold the job's prices. */
export function runInKernel(groundwork: Groundwork, job: Job): Outcome | undefined {
  const { pricer } = groundwork;
  const { problem } = pricer;
  const { subproblem } = job;
  const machine = threadMachine();
  if (!machine) return undefined;
  const survey = surveyOf(pricer, subproblem);
  if (nearsTravelLimit(survey)) return undefined;
  // A leg that a transition attribute forbids is one that takes too long.
  const forbidsLegs = problem.transitions?.rules.some((rule) => rule.distance.max < Infinity) ?? false;
  const hasTimes = problem.uses.times || forbidsLegs || survey.dayShare > KERNEL.farLimitShare;
  const hasTrips = problem.uses.trips && !takesSingleTrips(pricer, job, hasTimes);
  const layout = layoutOf(problem, subproblem, hasTrips, new Random(job.seed));
  if (layout.visits.length === 0 || layout.vehicles.length === 0) return undefined;
  if (!writeModel(machine, groundwork, layout) || !writeLegs(machine, pricer, layout, hasTimes)) return undefined;
  machine.set(job.absences ? KERNEL_STEPS.seeking : problem.uses.times ? KERNEL_STEPS.withTimes : KERNEL_STEPS.plain);
  machine.set({
    maxActive: Math.min(subproblem.maxActive, layout.vehicles.length),
    leastCapacity: job.priceMobility ? survey.leastCapacity : 0,
    temperature: job.temperature * (job.reorders ? REORDERING.heat : 1),
    unsoundShare: job.unsoundShare ?? 0,
    priceMobility: job.priceMobility ?? 0,
    leastPrice: ROUTE_PRICES.least * job.scale,
    overloadFee: OVERLOAD.fee,
    latenessWeight: 1 / survey.secondsPerVisit,
    sizePrice: pricer.sizePrice,
    isSeeking: job.absences !== undefined,
  });
  machine.absences.set(layout.shipments.map((shipment) => job.absences?.[shipment] ?? 0));
  writePlan(machine, layout, subproblem, pricer.capacity.overloadPrice);
  if (!machine.begin(job.seed)) return undefined;
  const workPerStep = KERNEL.workPerCountedStep * (job.kernelEffort ?? 1);
  const budget = job.steps * workPerStep;
  const sampled = new Map<number, RouteRecord>();
  let work = job.reorders ? reorder(machine, job, layout, budget) : 0;
  for (let left = job.reorders ? 0 : 1 + (job.samples ?? 0); left > 0; left--) {
    work += advance((budget - work) / left, Date.now() + (job.until - Date.now()) / left, machine.advance);
    if (left > 1) sampleRoutes(machine, pricer, layout, sampled);
  }
  const current = readPlan(machine, pricer, layout, machine.next);
  const best = machine.get("hasImproved") ? readPlan(machine, pricer, layout, machine.bestNext) : subproblem;
  if (!current || !best) return undefined;
  const absences = job.absences?.slice();
  if (absences) for (const [at, shipment] of layout.shipments.entries()) absences[shipment] = machine.absences[at];
  return {
    isFromKernel: true,
    current,
    best: { routes: best.routes, absent: best.absent },
    sampled: [...sampled.values()],
    steps: machine.get("steps"),
    countedSteps: Math.max(1, Math.min(job.steps, Math.ceil(work / workPerStep))),
    soundSteps: machine.get("soundSteps"),
    uphillSteps: machine.get("uphillSteps"),
    absences,
  };
}

/** Returns the work done. */
function advance(budget: number, until: number, run: (mostWork: number) => number): number {
  let work = 0;
  while (work < budget && Date.now() < until) {
    const slice = Math.ceil(Math.min(KERNEL.workPerClockReading, budget - work));
    const done = run(slice);
    work += done;
    if (done < slice) break;
  }
  return work;
}

/** Gives each route a share of the job by its length, and returns the work done. */
function reorder(machine: Machine, { subproblem, until }: Job, { vehicles }: Layout, budget: number): number {
  let visitsLeft = subproblem.routes.reduce((sum, route) => sum + route.visits.length, 0);
  let work = 0;
  for (const { vehicle, visits } of subproblem.routes) {
    const share = visits.length / visitsLeft;
    const route = vehicles.indexOf(vehicle);
    const ownUntil = Date.now() + share * Math.max(0, until - Date.now());
    work += advance(share * (budget - work), ownUntil, (mostWork) => machine.advanceOrder(route, mostWork));
    visitsLeft -= visits.length;
  }
  return work;
}
