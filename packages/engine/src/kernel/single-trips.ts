// Orders that are picked up at the depot make trips possible, yet on most days no vehicle reloads. A job may then take
// the stop at the hub for the vehicle's start, and search plain deliveries, which is about twice as fast.
import type { Problem, VehicleType } from "../compile/problem.js";
import { takesTimeInTraffic } from "../compile/traffic.js";
import type { Job } from "../plan/job.js";
import type { Pricer } from "../route/pricer.js";
import { isForbidden } from "../rules/rules.js";
import { KERNEL } from "./tuning.js";

/** Whether a job on a model with trips may leave reloading out. */
export function takesSingleTrips(pricer: Pricer, job: Job): boolean {
  const { hubs, fleet } = pricer.problem;
  const { routes, vehicles, maxActive } = job.subproblem;
  if (!loadsAtOnce(pricer.problem) || routes.some(({ visits }) => visits.lastIndexOf(hubs.firstStop) > 0)) return false;
  const used = new Set(routes.map((route) => route.vehicle));
  const idleTypes = new Set(vehicles.filter((vehicle) => !used.has(vehicle)).map((vehicle) => fleet.typeOf[vehicle]));
  let reloadingMayPay = routes.length >= maxActive;
  for (const index of new Set(vehicles.map((vehicle) => fleet.typeOf[vehicle]))) {
    const type = fleet.types[index];
    if (!isAtHub(pricer, index, type.start, hubs.firstStop) || !mayStandForHub(pricer.problem, type)) return false;
    reloadingMayPay ||=
      type.fixedCost > 0 || !idleTypes.has(index) || !isAtHub(pricer, index, hubs.firstStop, type.end);
  }
  return !reloadingMayPay || (!job.absences && job.seed % KERNEL.jobsPerTryAtReloading > 0);
}

/** Whether there is one hub, which only loads, at any time and in no time, and no goods are picked up elsewhere. */
function loadsAtOnce(problem: Problem): boolean {
  const { hubs, nodes, horizon } = problem;
  const { service, visitKind, cost, opens, finishBy } = hubs.ends;
  return (
    hubs.count === 1 &&
    !isForbidden(problem, "singleTrips") &&
    !nodes.isPickup.subarray(0, hubs.firstStop).includes(1) &&
    finishBy.every((time, end) => time >= horizon && service[end] + visitKind[end] + cost[end] + opens[end] === 0)
  );
}

function mayStandForHub(problem: Problem, type: VehicleType): boolean {
  const { nodes, hubs, sites, uses, transitions } = problem;
  // A route may then have no stop at the hub, and so its legs from the two must be the same.
  const mayLoadNothing = type.usedIfEmpty || hubs.firstEnd[hubs.firstStop] < hubs.firstStop;
  const isLikeHub =
    !transitions && sites.departure[sites.ofNode[type.start]] === sites.departure[sites.ofNode[hubs.firstStop]];
  // A ride is counted from the stop at the hub, for which a vehicle could wait after its start.
  const mayStartAnyTime =
    nodes.closes[type.start] >= nodes.closes[type.end] &&
    nodes.firstWindow[type.start + 1] - nodes.firstWindow[type.start] === 1 &&
    nodes.windows.lateRate[nodes.firstWindow[type.start]] === 0;
  return type.frozen.length === 0 && (isLikeHub || !mayLoadNothing) && (mayStartAnyTime || !uses.rideLimits);
}

function isAtHub({ arcs, problem }: Pricer, type: number, from: number, to: number): boolean {
  arcs.measure(problem.fleet.types[type], from, to);
  return arcs.cost + arcs.meters + arcs.seconds + arcs.delay === 0 && !takesTimeInTraffic(problem, from, to);
}
