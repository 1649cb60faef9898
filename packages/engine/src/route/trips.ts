import { isTethered } from "../compile/hubs.js";
import { mostStopsOf } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { Route } from "./route.js";

/** Ties each tethered visit of a route to the stop at which its goods are loaded or unloaded. */
export class Trips {
  /** The answers of `summarise`. By stop: how many visits it serves. */
  readonly served: Int32Array;
  /** A tethered visit with no stop at any of its hubs, or -1. */
  stranded = -1;

  constructor(private readonly problem: Problem) {
    this.served = new Int32Array(problem.uses.trips ? 2 * mostStopsOf(problem) : 0);
  }

  /** False if a visit is stranded or a stop serves none; the summary is then not to be used. */
  summarise(route: Route): boolean {
    const { hubs } = this.problem;
    const { size, nodes, hubStops } = route;
    hubStops.reserve(size);
    const { positions, service, opens, finishBy, carried, loadTypes } = hubStops;
    hubStops.count = hubStops.cost = 0;
    for (let at = 1; at < size - 1; at++) {
      if (nodes[at] < hubs.firstStop) continue;
      const stop = hubStops.count++;
      positions[stop] = at;
      this.served[stop] = service[stop] = opens[stop] = 0;
      finishBy[stop] = Infinity;
    }
    // At first `carried` holds by how much the load changes.
    carried.fill(0, 0, size * loadTypes);
    this.stranded = -1;
    for (let at = 1, trip = 0; at < size - 1 && this.stranded < 0; at++) {
      if (nodes[at] >= hubs.firstStop) trip++;
      else if (isTethered(hubs, nodes[at]) && !this.tie(route, at, trip)) this.stranded = nodes[at];
    }
    for (let cell = loadTypes; cell < size * loadTypes; cell++) carried[cell] += carried[cell - loadTypes];
    return this.stranded < 0 && (hubStops.count === 0 || this.served.lastIndexOf(0, hubStops.count - 1) < 0);
  }

  /** To the nearest stop at one of its hubs. False if there is none. */
  private tie(route: Route, at: number, trip: number): boolean {
    const { firstEnd, firstStop, ends } = this.problem.hubs;
    const { count, positions } = route.hubStops;
    const node = route.nodes[at];
    const step = this.problem.nodes.isPickup[node] === 1 ? 1 : -1;
    for (let stop = step > 0 ? trip : trip - 1; stop >= 0 && stop < count; stop += step) {
      for (let end = firstEnd[node]; end < firstEnd[node + 1]; end++) {
        if (ends.hub[end] !== route.nodes[positions[stop]] - firstStop) continue;
        this.handle(route, at, stop, end);
        return true;
      }
    }
    return false;
  }

  private handle({ hubStops, type, nodes }: Route, at: number, stop: number, end: number): void {
    const { hubs } = this.problem;
    const { ends } = hubs;
    const { carried, loadTypes } = hubStops;
    const position = hubStops.positions[stop];
    this.served[stop]++;
    hubStops.handledAt[at] = position;
    hubStops.service[stop] += ends.service[end] + type.extraService[ends.visitKind[end]];
    hubStops.cost += ends.cost[end];
    hubStops.opens[stop] = Math.max(hubStops.opens[stop], ends.opens[end]);
    hubStops.finishBy[stop] = Math.min(hubStops.finishBy[stop], ends.finishBy[end]);
    for (let load = 0; load < loadTypes; load++) {
      const amount = hubs.carried[nodes[at] * loadTypes + load];
      carried[Math.min(at, position) * loadTypes + load] += amount;
      carried[Math.max(at, position) * loadTypes + load] -= amount;
    }
  }
}
