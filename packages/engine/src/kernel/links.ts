// Plans to and from the kernel's linked lists.
import { type RouteRecord, recordOf, type Solution, solutionOf } from "../plan/solution.js";
import type { Pricer } from "../route/pricer.js";
import type { Layout } from "./layout.js";
import type { Machine } from "./machine.js";

/** The price of what is forbidden. The least overload then costs more than the kernel's `FORBIDDEN`. */
const PROHIBITIVE = 1e30;

export function writePlan(
  { bestNext, prices }: Machine,
  { visits, vehicles, visitOf, startStop }: Layout,
  { routes }: Solution,
  price: number,
): void {
  const records = new Map(routes.map((route) => [route.vehicle, route]));
  let hubStop = visits.length + 2 * vehicles.length;
  vehicles.forEach((vehicle, route) => {
    const start = visits.length + 2 * route;
    prices.set(
      price < Infinity ? (records.get(vehicle)?.prices ?? [price, price]) : [PROHIBITIVE, PROHIBITIVE],
      2 * route,
    );
    let stop = start;
    for (const node of records.get(vehicle)?.visits ?? [])
      if (node !== startStop) stop = bestNext[stop] = visitOf[node] < 0 ? hubStop++ : visitOf[node];
    bestNext[stop] = start + 1;
  });
}

/** The plan with these links. Undefined if the pricer finds a fault in a route that the kernel holds to be sound. */
export function readPlan(machine: Machine, pricer: Pricer, layout: Layout, next: Int32Array): Solution | undefined {
  const { overloadPrice } = pricer.capacity;
  const routes: RouteRecord[] = [];
  for (let at = 0; at < layout.vehicles.length; at++) {
    const read = readRoute(machine, pricer, layout, next, at);
    if (!read) continue;
    const penalty = next === machine.next ? machine.penaltyOf(at) : 0;
    const prices =
      overloadPrice < Infinity ? ([machine.prices[2 * at], machine.prices[2 * at + 1]] as const) : undefined;
    if (penalty > 0)
      routes.push({ ...read.record, prices, overload: penalty / overloadPrice, cost: machine.costOf(at) - penalty });
    else if (read.isPriced) routes.push({ ...read.record, prices });
    else return undefined;
  }
  return solutionOf(pricer.problem, routes, layout.shipments);
}

/** Adds the present plan's sound routes to `seen`, by their cost in the kernel, which tells nearly all of them apart. */
export function sampleRoutes(machine: Machine, pricer: Pricer, layout: Layout, seen: Map<number, RouteRecord>): void {
  for (let at = 0; at < layout.vehicles.length; at++) {
    const key = machine.costOf(at) * layout.vehicles.length + at;
    if (seen.has(key) || machine.penaltyOf(at) > 0) continue;
    const read = readRoute(machine, pricer, layout, machine.next, at);
    if (read?.isPriced) seen.set(key, read.record);
  }
}

/** Undefined if its vehicle is idle. */
function readRoute(
  machine: Machine,
  pricer: Pricer,
  layout: Layout,
  next: Int32Array,
  at: number,
): { record: RouteRecord; isPriced: boolean } | undefined {
  const { problem, editor } = pricer;
  const vehicle = layout.vehicles[at];
  const start = layout.visits.length + 2 * at;
  const visits: number[] = [];
  for (let stop = next[start]; stop !== start + 1; stop = next[stop]) visits.push(layout.nodes[stop]);
  if (visits.length === 0) return undefined;
  if (layout.startStop >= 0) visits.unshift(layout.startStop);
  const route = editor.assign(editor.take(), layout.types[machine.kindOf[at]], visits, visits.length);
  const isPriced = pricer.price(route, vehicle, Infinity, true);
  const record = recordOf(problem, route, vehicle, pricer.surcharge(route));
  editor.release(route);
  return { record, isPriced };
}
