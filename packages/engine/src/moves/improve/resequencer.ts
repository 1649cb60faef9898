import { isAllowed, mostStopsOf } from "../../compile/lookups.js";
import type { Problem, VehicleType } from "../../compile/problem.js";
import type { Plan } from "../../plan/plan.js";
import type { Route } from "../../route/route.js";

/** Two lists of visits in which a move writes new orders, and the way from those into the plan. It prices nothing. */
export class Resequencer {
  private readonly problem: Problem;
  readonly one: Int32Array;
  readonly other: Int32Array;

  constructor(private readonly plan: Plan) {
    this.problem = plan.problem;
    this.one = new Int32Array(mostStopsOf(plan.problem));
    this.other = new Int32Array(mostStopsOf(plan.problem));
  }

  /** `slack` is how much may be paid for more overload than this route and its partner have now. */
  readonly suits = (
    { type, overload }: Route,
    visits: Int32Array,
    count: number,
    slack: number,
    partner: Route,
  ): boolean => {
    const { capacity } = this.plan.pricer;
    const { loads, fleet, nodes } = this.problem;
    for (let load = 0; load < loads.count; load++) {
      let net = 0;
      for (let at = 0; at < count; at++) net += loads.demand[visits[at] * loads.count + load];
      const ofTrips = this.problem.uses.trips ? this.overloadOfTrips(type, visits, count, load) : 0;
      const over = capacity.overload(type, load, net) + ofTrips - overload - partner.overload;
      if (over > 0 && over * capacity.overloadPrice >= slack) return false;
    }
    if (fleet.allowedBits.length === 0) return true;
    for (let at = 0; at < count; at++) if (!isAllowed(fleet, nodes.shipment[visits[at]], type.index)) return false;
    return true;
  };

  /** At the least: what a trip delivers is all aboard as it begins, and what it collects as it ends. */
  private readonly overloadOfTrips = (type: VehicleType, visits: Int32Array, count: number, load: number): number => {
    const { hubs, loads, nodes } = this.problem;
    let overload = 0;
    let delivered = 0;
    let collected = 0;
    for (let at = 0; at <= count; at++) {
      if (at === count || visits[at] >= hubs.firstStop) {
        overload += this.plan.pricer.capacity.overload(type, load, Math.max(delivered, collected));
        delivered = collected = 0;
      } else if (nodes.isPickup[visits[at]] === 1) collected += hubs.carried[visits[at] * loads.count + load];
      else delivered += hubs.carried[visits[at] * loads.count + load];
    }
    return overload;
  };

  /** Whether no paired shipment is aboard in this gap. */
  readonly isClearAt = (route: Route, gap: number): boolean => {
    const { nodes, shipments, uses } = this.problem;
    if (!uses.pairs) return true;
    let aboard = 0;
    for (let at = 1; at <= gap; at++) {
      const node = route.nodes[at];
      if (shipments.paired[nodes.shipment[node]] === 1) aboard += nodes.isPickup[node] === 1 ? 1 : -1;
    }
    return aboard === 0;
  };

  readonly rebuild = (vehicle: number, visits: Int32Array, count: number): void => {
    const { plan } = this;
    plan.replace(
      vehicle,
      plan.pricer.editor.assign(plan.writable(vehicle), plan.routes[vehicle].type, visits, count),
      1,
    );
  };
}

/** Appends the stops from `from` up to or down to `until`, which is left out, and returns the new count. */
export function copyInto(list: Int32Array, count: number, { nodes }: Route, from: number, until: number): number {
  let length = count;
  if (from < until) for (let at = from; at < until; at++) list[length++] = nodes[at];
  else for (let at = from; at > until; at--) list[length++] = nodes[at];
  return length;
}
