import type { Problem } from "../compile/problem.js";
import type { RouteView } from "./route-view.js";

/** Counts the shipments of each type on a route, and those aboard as it is driven. */
export class TypeCensus {
  readonly served: Int32Array;
  readonly aboard: Int32Array;

  constructor(private readonly problem: Problem) {
    this.served = new Int32Array(problem.typeRules.typeCount);
    this.aboard = new Int32Array(problem.typeRules.typeCount);
  }

  typeAt(route: RouteView, position: number): number {
    return this.problem.typeRules.typeOf[this.problem.nodes.shipment[route.nodes[position]]];
  }

  /** Counts the route, with `aboard` as at its start: the delivery-only shipments. */
  take(route: RouteView): void {
    const { nodes, shipments } = this.problem;
    for (let type = 0; type < this.served.length; type++) this.served[type] = this.aboard[type] = 0;
    for (let at = 1; at < route.size - 1; at++) {
      const type = this.typeAt(route, at);
      if (type < 0) continue;
      const node = route.nodes[at];
      this.served[type]++;
      if (nodes.isPickup[node] === 0 && shipments.paired[nodes.shipment[node]] === 0) this.aboard[type]++;
    }
  }
}

export function anyCounted(counts: Int32Array, types: readonly number[]): boolean {
  for (let at = 0; at < types.length; at++) if (counts[types[at]] > 0) return true;
  return false;
}
