// Plans to and from the kernel's linked lists.
import { type RouteRecord, recordOf, type Solution, solutionOf } from "../plan/solution.js";
import type { Pricer } from "../route/pricer.js";
import type { Layout } from "./layout.js";
import type { Machine } from "./machine.js";

/** The price of what is forbidden. The least overload then costs more than the kernel's `FORBIDDEN`. */
const PROHIBITIVE = 1e30;

export function writePlan(
  { bestNext, prices }: Machine,
  { visits, vehicles, visitOf }: Layout,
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
      stop = bestNext[stop] = visitOf[node] < 0 ? hubStop++ : visitOf[node];
    bestNext[stop] = start + 1;
  });
}

/** The plan with these links. Undefined if the pricer finds a fault in a route that the kernel holds to be sound. */
export function readPlan(machine: Machine, pricer: Pricer, layout: Layout, next: Int32Array): Solution | undefined {
  const { problem, editor } = pricer;
  const routes: RouteRecord[] = [];
  for (const [at, vehicle] of layout.vehicles.entries()) {
    const start = layout.visits.length + 2 * at;
    const visits: number[] = [];
    for (let stop = next[start]; stop !== start + 1; stop = next[stop]) visits.push(layout.nodes[stop]);
    if (visits.length === 0) continue;
    const route = editor.assign(editor.take(), layout.types[machine.kindOf[at]], visits, visits.length);
    const isPriced = pricer.price(route, vehicle, Infinity, false);
    const record = recordOf(problem, route, vehicle, pricer.surcharge(route));
    editor.release(route);
    const penalty = next === machine.next ? machine.penaltyOf(at) : 0;
    const { overloadPrice } = pricer.capacity;
    const prices =
      overloadPrice < Infinity ? ([machine.prices[2 * at], machine.prices[2 * at + 1]] as const) : undefined;
    if (penalty > 0)
      routes.push({ ...record, prices, overload: penalty / overloadPrice, cost: machine.costOf(at) - penalty });
    else if (isPriced) routes.push({ ...record, prices });
    else return undefined;
  }
  return solutionOf(problem, routes, layout.shipments);
}
