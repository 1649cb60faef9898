import { serviceOf, tariffCost, windowAt, windowCost } from "../compile/lookups.js";
import type { Nodes, Problem, VehicleType } from "../compile/problem.js";

/**
 * An order of stops as the timers read it, with room for their answer. Position 0 is the vehicle's start and `size - 1`
 * its end; leg or gap `p` runs from position `p` to `p + 1`. The arrays may be longer than `size`.
 */
export interface Sequence {
  readonly type: VehicleType;
  readonly size: number;
  readonly nodes: Int32Array;
  /** In traffic, these and the two below are as fast as the legs ever are. */
  readonly legSeconds: Float64Array;
  /** From the start of one stop to the earliest start of the next: service, travel and delay. */
  readonly legSpan: Float64Array;
  /** The duration without waiting and breaks. */
  readonly work: number;
  /** Only in traffic: what a second more on each leg costs, the tariff on all travel aside. */
  readonly legRate: Float64Array;
  readonly hubStops: HubStopTimes;

  /** Whether the schedule below is set. */
  scheduled: boolean;
  readonly times: Float64Array;
  readonly startTime: number;
  readonly endTime: number;
  /** The gap of each break: -1 before the start, `size - 1` after the end. After an edit, a guess for the timer. */
  readonly breakGaps: Int32Array;
  /** When each break begins and ends. */
  readonly breakTimes: Float64Array;
}

/** What the shipments handled at a route's stops at hubs ask of those stops. */
export interface HubStopTimes {
  readonly count: number;
  /** By stop, in the route's order. */
  readonly positions: Int32Array;
  readonly service: Float64Array;
  readonly opens: Float64Array;
  readonly finishBy: Float64Array;
  /** By position of a tethered visit: that of the stop at which its goods are handled. */
  readonly handledAt: Int32Array;
}

export function serviceAt(nodes: Nodes, route: Sequence, position: number): number {
  const own = serviceOf(nodes, route.type, route.nodes[position]);
  const { count, positions, service } = route.hubStops;
  // A stop at a hub takes no time of its own.
  if (own > 0 || count === 0) return own;
  for (let stop = 0; stop < count && positions[stop] <= position; stop++)
    if (positions[stop] === position) return service[stop];
  return 0;
}

export function delayIn(nodes: Nodes, route: Sequence, gap: number): number {
  return route.legSpan[gap] - route.legSeconds[gap] - serviceAt(nodes, route, gap);
}

/** Narrows windows, listed by position, to those of the stops at hubs. */
export function narrowAtHubs({ hubStops }: Sequence, opens: Float64Array, closes: Float64Array): void {
  for (let stop = 0; stop < hubStops.count; stop++) {
    const at = hubStops.positions[stop];
    opens[at] = Math.max(opens[at], hubStops.opens[stop]);
    closes[at] = Math.min(closes[at], hubStops.finishBy[stop] - hubStops.service[stop]);
  }
}

/** What the times of a scheduled route cost, the global duration and traffic aside. */
export function scheduleCost({ nodes }: Problem, route: Sequence): number {
  let cost = tariffCost(route.type.duration, route.endTime - route.startTime);
  for (let at = 0; at < route.size; at++) {
    cost += windowCost(nodes, windowAt(nodes, route.nodes[at], route.times[at]), route.times[at]);
  }
  return cost;
}
