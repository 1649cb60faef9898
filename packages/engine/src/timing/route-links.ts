import type { Arcs } from "../compile/arcs.js";
import { isTethered } from "../compile/hubs.js";
import { eventOf } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { Sequence } from "./sequence.js";

export interface LinkSink {
  /** The stop at position `to` starts at least `gap` after the one at `from`. */
  link(from: number, to: number, gap: number): void;
}

/** Lists the constraints between stops of one route that are not neighbours: ride limits and precedence. */
export class RouteLinks {
  /** By event: its position when it was last seen, which is checked before use. */
  private readonly seenAt: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly arcs: Arcs,
  ) {
    this.seenAt = new Int32Array(2 * problem.shipments.count);
  }

  readonly list = (route: Sequence, sink: LinkSink): void => {
    const { nodes, shipments, uses, precedence, hubs } = this.problem;
    if (!uses.rideLimits && precedence.count === 0) return;
    for (let at = 1; at < route.size - 1; at++) {
      const node = route.nodes[at];
      const event = eventOf(nodes, node);
      this.seenAt[event] = at;
      if (uses.rideLimits && (event & 1) === 1 && shipments.paired[event >> 1] === 1) {
        const pickup = this.seenAt[event - 1];
        const limit = this.arcs.rideLimit(route.type, route.nodes[pickup], node);
        if (limit < Infinity) sink.link(at, pickup, -limit);
      } else if (shipments.rideLimit[event >> 1] < Infinity && isTethered(hubs, node))
        sink.link(at, route.hubStops.handledAt[at], -shipments.rideLimit[event >> 1]);
      for (let entry = precedence.firstRule[event]; entry < precedence.firstRule[event + 1]; entry++) {
        const rule = precedence.rules[entry];
        const leads = precedence.first[rule] === event;
        const other = leads ? precedence.second[rule] : precedence.first[rule];
        const earlier = this.seenAt[other];
        if (earlier === 0 || earlier > at || eventOf(nodes, route.nodes[earlier]) !== other) continue;
        sink.link(leads ? at : earlier, leads ? earlier : at, precedence.offset[rule]);
      }
    }
  };
}
