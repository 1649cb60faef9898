import type { Problem, VehicleType } from "../compile/problem.js";
import { Standing } from "../compile/problem.js";
import type { Random } from "../plan/random.js";
import type { Solution, Subproblem } from "../plan/solution.js";
import type { KernelNumbering } from "../rules/kernel-view.js";
import { span } from "../simplify/select.js";
import { choicesOf } from "./alternatives.js";
import type { Groundwork } from "./groundwork.js";
import { KERNEL } from "./tuning.js";

export interface Layout extends KernelNumbering {
  /** By shipment: its range of visits. */
  readonly firstVisit: readonly number[];
  /** By route. Those of one type are in a row, and types that start near each other are near in the list. */
  readonly vehicles: readonly number[];
  /** By row of the tables of legs: the visits, each kind's start and end, and the hubs. */
  readonly places: Int32Array;
  /** By hub: its range of stops. */
  readonly firstStopAt: readonly number[];
  readonly hasTrips: boolean;
  /** The stop at the hub that every start stands for, or -1; see single-trips.ts. */
  readonly startStop: number;
}

export interface LayoutWishes {
  readonly hasTrips: boolean;
  /** Otherwise the idle vehicles are a sample. */
  readonly hasWholeFleet: boolean;
}

export function layoutOf(groundwork: Groundwork, subproblem: Subproblem, wishes: LayoutWishes, random: Random): Layout {
  const { problem } = groundwork;
  const { fleet, hubs, sites, uses } = problem;
  const { firstNode, standing } = problem.shipments;
  const typeOf = (vehicle: number): VehicleType => fleet.types[fleet.typeOf[vehicle]];
  const members = new Set(subproblem.absent);
  const isServed = new Uint8Array(problem.nodes.count);
  for (const route of subproblem.routes) {
    for (const node of route.visits.slice(typeOf(route.vehicle).frozen.length)) {
      isServed[node] = 1;
      if (node < hubs.firstStop) members.add(problem.nodes.shipment[node]);
    }
  }
  const site = (shipment: number): number => sites.ofNode[firstNode[shipment + 1] - 1];
  const shipments = [...members].sort((a, b) => site(a) - site(b) || a - b);
  const visits: number[] = [];
  const firstVisit = [0];
  for (const shipment of shipments) {
    if (firstNode[shipment + 1] - firstNode[shipment] > 2 || standing[shipment] === Standing.owed)
      for (const node of choicesOf(groundwork, shipment, subproblem, isServed, random)) visits.push(node);
    else for (let node = firstNode[shipment]; node < firstNode[shipment + 1]; node++) visits.push(node);
    firstVisit.push(visits.length);
  }
  for (const route of subproblem.routes) for (const node of typeOf(route.vehicle).frozen) visits.push(node);
  const visitOf = new Int32Array(problem.nodes.count).fill(-1);
  for (let visit = 0; visit < visits.length; visit++) visitOf[visits[visit]] = visit;

  const home = (vehicle: number): number => sites.ofNode[typeOf(vehicle).start];
  const vehicles = wishes.hasWholeFleet ? [...subproblem.vehicles] : someVehicles(problem, subproblem, random);
  vehicles.sort((a, b) => home(a) - home(b) || fleet.typeOf[a] - fleet.typeOf[b] || a - b);
  const typeByRoute = vehicles.map(typeOf);
  const types = [...new Set(typeByRoute)];
  const ends = (type: VehicleType): number[] => [type.start, type.end];
  const nodes = visits.concat(typeByRoute.flatMap(ends));
  const firstStopAt = [nodes.length];
  for (const [hub, count] of wishes.hasTrips ? stopsNeeded(problem, subproblem, visits, isServed).entries() : []) {
    for (let left = count; left > 0; left--) nodes.push(hubs.firstStop + hub);
    firstStopAt.push(nodes.length);
  }
  return {
    shipments,
    firstVisit,
    visits,
    vehicles,
    types,
    typeByRoute,
    nodes,
    places: Int32Array.from(visits.concat(types.flatMap(ends), span(hubs.firstStop, hubs.firstStop + hubs.count))),
    visitOf,
    firstStopAt,
    hasTrips: wishes.hasTrips,
    startStop: uses.trips && !wishes.hasTrips ? hubs.firstStop : -1,
  };
}

/** By hub: the stops in use, one for each absent visit that may need one, and some to spare. */
function stopsNeeded(
  { hubs }: Problem,
  { routes }: Solution,
  visits: readonly number[],
  isServed: Uint8Array,
): Int32Array {
  const counts = new Int32Array(hubs.count).fill(KERNEL.spareHubStops);
  for (const route of routes)
    for (const node of route.visits) if (node >= hubs.firstStop) counts[node - hubs.firstStop]++;
  for (const node of visits) {
    if (isServed[node] === 1) continue;
    for (let end = hubs.firstEnd[node]; end < hubs.firstEnd[node + 1]; end++) counts[hubs.ends.hub[end]]++;
  }
  return counts;
}

/** A job sends out few vehicles, so it needs only a sample of a large idle fleet. */
function someVehicles({ fleet }: Problem, { routes, vehicles }: Subproblem, random: Random): number[] {
  const used = new Set(routes.map((route) => route.vehicle));
  const taken = new Map<number, number>();
  const idle = vehicles.filter((vehicle) => {
    if (used.has(vehicle)) return false;
    const rank = taken.get(fleet.typeOf[vehicle]) ?? 0;
    taken.set(fleet.typeOf[vehicle], rank + 1);
    return rank < KERNEL.idleVehicles.ofOneType;
  });
  const { inAll } = KERNEL.idleVehicles;
  return [...used, ...(idle.length > inAll ? random.shuffle(idle).slice(0, inAll) : idle)];
}
