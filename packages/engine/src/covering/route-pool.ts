// The routes that a search has passed through. Good ones from different plans often fit together into a better plan
// than any of those (Rochat and Taillard 1995; Subramanian, Uchoa and Ochi 2013).

import type { Problem } from "../compile/problem.js";
import { Random } from "../plan/random.js";
import type { RouteRecord, Solution } from "../plan/solution.js";
import { rulesOf } from "../rules/rules.js";
import { POOL } from "./tuning.js";

export interface PooledRoute {
  readonly record: RouteRecord;
  readonly type: number;
  readonly shipments: readonly number[];
}

export class RoutePool {
  /** By a hash of the type and the shipments: the cheapest route seen. The one seen last is last. */
  private readonly routes = new Map<number, PooledRoute>();
  /** By shipment. Sums of them are exact. */
  private readonly hashes: Float64Array;
  private entries = 0;

  constructor(private readonly problem: Problem) {
    const random = new Random(0);
    this.hashes = new Float64Array(problem.shipments.count).map(
      () => random.below(2 ** 30) * 1024 + random.below(1024),
    );
  }

  add(routes: readonly RouteRecord[]): void {
    for (const record of routes) {
      if (record.overload > 0 || !isInterchangeable(this.problem, record)) continue;
      const route = pooled(this.problem, record);
      const key = route.shipments.reduce((sum, shipment) => sum + this.hashes[shipment], route.type);
      const known = this.routes.get(key);
      this.routes.delete(key);
      this.routes.set(key, known && known.record.cost <= record.cost ? known : route);
      if (!known) this.entries += route.shipments.length;
    }
    for (const [key, { shipments }] of this.routes) {
      if (this.entries <= POOL.mostEntries) break;
      this.routes.delete(key);
      this.entries -= shipments.length;
    }
  }

  all(): Iterable<PooledRoute> {
    return this.routes.values();
  }
}

/** Whether routes of different plans can be put together, and that is worth trying. */
export function suitsPool(problem: Problem, { routes }: Solution): boolean {
  const isPossible = rulesOf(problem).every((rule) => !rule.tiesRoutes || rule.claims);
  return isPossible && problem.shipments.count <= POOL.mostShipments && routes.length >= POOL.fewestRoutes;
}

/** Whether a plan may do without the route's vehicle, and another of its type may drive it. */
export function isInterchangeable({ fleet }: Problem, { vehicle, visits }: RouteRecord): boolean {
  const type = fleet.types[fleet.typeOf[vehicle]];
  return visits.length > 0 && type.frozen.length === 0 && !type.usedIfEmpty;
}

export function pooled({ fleet, nodes, hubs, shipments: { paired } }: Problem, record: RouteRecord): PooledRoute {
  const shipments: number[] = [];
  for (const node of record.visits) {
    const shipment = nodes.shipment[node];
    if (node < hubs.firstStop && (paired[shipment] === 0 || nodes.isPickup[node] === 1)) shipments.push(shipment);
  }
  return { record, type: fleet.typeOf[record.vehicle], shipments };
}
