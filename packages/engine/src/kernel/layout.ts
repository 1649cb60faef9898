import type { Problem, VehicleType } from "../compile/problem.js";
import type { Random } from "../moves/random.js";
import type { Subproblem } from "../plan/solution.js";
import { KERNEL } from "./tuning.js";

/** How the kernel numbers a subproblem: each list gives the problem's own number for each of the kernel's. */
export interface Layout {
  /** Near ones are near in the list, and so in memory. */
  readonly shipments: readonly number[];
  readonly visits: readonly number[];
  /** By route. Those of one type are in a row. */
  readonly vehicles: readonly number[];
  /** By kind. */
  readonly types: readonly VehicleType[];
  /** By stop: the visits, each route's start and end, and the stops at the hub. */
  readonly nodes: readonly number[];
  /** By row of the tables of legs: the visits, each kind's start and end, and the hub. */
  readonly places: readonly number[];
  /** By node of the problem: its visit, or -1. */
  readonly visitOf: Int32Array;
  readonly hasTrips: boolean;
  /** The stop at the hub that every start stands for, or -1; see single-trips.ts. */
  readonly startStop: number;
}

export function layoutOf(problem: Problem, subproblem: Subproblem, hasTrips: boolean, random: Random): Layout {
  const { fleet, hubs, sites, uses } = problem;
  const { firstNode } = problem.shipments;
  const members = new Set(subproblem.absent);
  for (const route of subproblem.routes)
    for (const node of route.visits) if (node < hubs.firstStop) members.add(problem.nodes.shipment[node]);
  const site = (shipment: number): number => sites.ofNode[firstNode[shipment + 1] - 1];
  const shipments = [...members].sort((a, b) => site(a) - site(b) || a - b);
  const visits: number[] = [];
  const visitOf = new Int32Array(problem.nodes.count).fill(-1);
  for (const shipment of shipments)
    for (let node = firstNode[shipment]; node < firstNode[shipment + 1]; node++) visitOf[node] = visits.push(node) - 1;
  const vehicles = [...subproblem.routes.map((route) => route.vehicle), ...someIdle(problem, subproblem, random)];
  vehicles.sort((a, b) => fleet.typeOf[a] - fleet.typeOf[b] || a - b);
  const typeByRoute = vehicles.map((vehicle) => fleet.types[fleet.typeOf[vehicle]]);
  const types = [...new Set(typeByRoute)];
  const ends = (type: VehicleType): number[] => [type.start, type.end];
  const hubStops = (count: number): number[] => Array(uses.trips ? count : 0).fill(hubs.firstStop);
  const nodes = visits.concat(typeByRoute.flatMap(ends), hubStops(hasTrips ? visits.length + 1 : 0));
  return {
    shipments,
    visits,
    vehicles,
    types,
    nodes,
    places: visits.concat(types.flatMap(ends), hubStops(1)),
    visitOf,
    hasTrips,
    startStop: uses.trips && !hasTrips ? hubs.firstStop : -1,
  };
}

/** A job sends out few vehicles, so it needs only a sample of a large idle fleet. */
function someIdle({ fleet }: Problem, { routes, vehicles }: Subproblem, random: Random): number[] {
  const used = new Set(routes.map((route) => route.vehicle));
  const taken = new Map<number, number>();
  const idle = vehicles.filter((vehicle) => {
    if (used.has(vehicle)) return false;
    const rank = taken.get(fleet.typeOf[vehicle]) ?? 0;
    taken.set(fleet.typeOf[vehicle], rank + 1);
    return rank < KERNEL.idleVehicles.ofOneType;
  });
  return idle.length > KERNEL.idleVehicles.inAll ? random.shuffle(idle).slice(0, KERNEL.idleVehicles.inAll) : idle;
}
