// Orders that are picked up at the depot make trips possible, yet on most days no vehicle reloads. A job may then take
// the stop at the hub for the vehicle's start, and search plain deliveries, which is about twice as fast.
import type { Job } from "../plan/job.js";
import type { Pricer } from "../route/pricer.js";
import { KERNEL } from "./tuning.js";

/** Whether a job on a model with trips may leave reloading out. */
export function takesSingleTrips(pricer: Pricer, job: Job, hasTimes: boolean): boolean {
  const { hubs, fleet, horizon } = pricer.problem;
  const { routes, vehicles, maxActive } = job.subproblem;
  const { service, opens, finishBy } = hubs.ends;
  if (routes.some(({ visits }) => visits.lastIndexOf(hubs.firstStop) > 0)) return false;
  if (hasTimes && service.some((seconds, at) => seconds > 0 || opens[at] > 0 || finishBy[at] < horizon)) return false;
  const used = new Set(routes.map((route) => route.vehicle));
  const idleTypes = new Set(vehicles.filter((vehicle) => !used.has(vehicle)).map((vehicle) => fleet.typeOf[vehicle]));
  let reloadingMayPay = routes.length >= maxActive;
  for (const index of new Set(vehicles.map((vehicle) => fleet.typeOf[vehicle]))) {
    const type = fleet.types[index];
    if (!isAtHub(pricer, index, type.start, hubs.firstStop)) return false;
    reloadingMayPay ||=
      type.fixedCost > 0 || !idleTypes.has(index) || !isAtHub(pricer, index, hubs.firstStop, type.end);
  }
  return !reloadingMayPay || (!job.absences && job.seed % KERNEL.jobsPerTryAtReloading > 0);
}

function isAtHub({ arcs, problem }: Pricer, type: number, from: number, to: number): boolean {
  arcs.measure(problem.fleet.types[type], from, to);
  return arcs.cost + arcs.seconds + arcs.delay === 0;
}
