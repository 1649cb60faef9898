import type { Arcs } from "../compile/arcs.js";
import type { Problem } from "../compile/problem.js";
import type { RouteView } from "./route-view.js";

/** Limits on the time from a pickup to its delivery, as far as a summary can show them. */
export class RideLimits {
  private readonly pickupAt: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly arcs: Arcs,
  ) {
    this.pickupAt = new Int32Array(problem.uses.rideLimits ? problem.shipments.count : 0);
  }

  /** Narrows each pair's windows, listed by position, by each other, and sets the summary's `rideSlack`. */
  readonly narrow = (route: RouteView, opens: Float64Array, closes: Float64Array): void => {
    const { nodes, shipments } = this.problem;
    const { rideSlack } = route.timeSummary;
    for (let at = 0; at < route.size; at++) rideSlack[at] = Infinity;
    for (let at = 1; at < route.size - 1; at++) {
      const node = route.nodes[at];
      const shipment = nodes.shipment[node];
      if (nodes.isPickup[node] === 1) this.pickupAt[shipment] = at;
      else if (shipments.paired[shipment] === 1) {
        const pickup = this.pickupAt[shipment];
        const limit = this.arcs.rideLimit(route.type, route.nodes[pickup], node);
        if (limit === Infinity) continue;
        closes[at] = Math.min(closes[at], closes[pickup] + limit);
        opens[pickup] = Math.max(opens[pickup], opens[at] - limit);
        let slack = limit;
        for (let gap = pickup; gap < at; gap++) slack -= route.legSpan[gap];
        for (let gap = pickup; gap < at; gap++) if (slack < rideSlack[gap]) rideSlack[gap] = slack;
      }
    }
  };
}
