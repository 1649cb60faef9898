import { isTethered } from "../compile/hubs.js";
import { mostStopsOf } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { RouteView } from "./route-view.js";
import type { TripSummary } from "./trip-summary.js";

/** Ties each tethered visit of a route to the stop at which its goods are loaded or unloaded. */
export class Trips {
  /** The answers of `summarise`. By stop: how many visits it serves. */
  readonly served: Int32Array;
  /** A tethered visit with no stop at any of its hubs, or -1. */
  stranded = -1;
  /** The answer of `stopFor`: how the visit is handled at that stop. */
  end = 0;
  /** Whether a stop takes no time, costs nothing and is always open, whatever is handled there. */
  private readonly isInstant: boolean;
  private readonly found: Int32Array;

  constructor(private readonly problem: Problem) {
    const { hubs, uses, horizon } = problem;
    const { service, visitKind, cost, opens, finishBy } = hubs.ends;
    this.served = new Int32Array(uses.trips ? mostStopsOf(problem) : 0);
    this.found = new Int32Array(this.served.length);
    this.isInstant = finishBy.every(
      (time, end) => time >= horizon && service[end] + visitKind[end] + cost[end] + opens[end] === 0,
    );
  }

  /** The stop that would serve a tethered visit on this trip, or -1. */
  readonly stopFor = (route: RouteView, node: number, trip: number): number => {
    const { firstEnd, firstStop, ends } = this.problem.hubs;
    const { count, positions } = route.hubStops;
    const step = this.problem.nodes.isPickup[node] === 1 ? 1 : -1;
    for (let stop = step > 0 ? trip : trip - 1; stop >= 0 && stop < count; stop += step) {
      const hub = route.nodes[positions[stop]] - firstStop;
      for (let end = firstEnd[node]; end < firstEnd[node + 1]; end++) {
        if (ends.hub[end] !== hub) continue;
        this.end = end;
        return stop;
      }
    }
    return -1;
  };

  /** False if a visit is stranded or a stop serves none; the summary is then not to be used. */
  readonly summarise = (route: RouteView): boolean => {
    const { loads, hubs } = this.problem;
    const { size, nodes: stops, hubStops } = route;
    const { served, found } = this;
    let count = 0;
    for (let at = 1; at < size - 1; at++) if (stops[at] >= hubs.firstStop) found[count++] = at;
    hubStops.reserve(size, count);
    const { positions, service, opens, finishBy, carried } = hubStops;
    for (let stop = 0; stop < count; stop++) {
      positions[stop] = found[stop];
      served[stop] = service[stop] = opens[stop] = 0;
      finishBy[stop] = Infinity;
    }
    hubStops.count = count;
    hubStops.cost = 0;
    this.stranded = -1;
    // At first `carried` holds by how much the load changes.
    for (let cell = 0; cell < size * loads.count; cell++) carried[cell] = 0;
    for (let at = 1, trip = 0; at < size - 1; at++) {
      const node = stops[at];
      if (node >= hubs.firstStop) trip++;
      if (!isTethered(hubs, node)) continue;
      const stop = this.stopFor(route, node, trip);
      if (stop < 0) {
        this.stranded = node;
        return false;
      }
      served[stop]++;
      for (let load = 0; load < loads.count; load++) {
        const amount = hubs.carried[node * loads.count + load];
        carried[Math.min(at, positions[stop]) * loads.count + load] += amount;
        carried[Math.max(at, positions[stop]) * loads.count + load] -= amount;
      }
      if (!this.isInstant) this.handle(route, stop);
    }
    for (let stop = 0; stop < count; stop++) if (served[stop] === 0) return false;
    this.addUp(hubStops, size);
    return true;
  };

  private readonly addUp = ({ count, positions, carried, peaks, loadTypes }: TripSummary, size: number): void => {
    for (let load = 0; load < loadTypes; load++) {
      for (let trip = 0, leg = 0, aboard = 0; trip <= count; trip++) {
        let peak = 0;
        for (const until = trip < count ? positions[trip] : size - 1; leg < until; leg++) {
          aboard = carried[leg * loadTypes + load] += aboard;
          if (aboard > peak) peak = aboard;
        }
        peaks[trip * loadTypes + load] = peak;
      }
    }
  };

  /**
   * The quick way to summarise a route that has just gained a visit at this position, given the summary of the route
   * without it. False if it takes `summarise`.
   */
  readonly update = (route: RouteView, before: TripSummary, position: number): boolean => {
    const { hubs } = this.problem;
    const { hubStops, size } = route;
    const node = route.nodes[position];
    const { count, loadTypes } = before;
    if (node >= hubs.firstStop || (!hubStops.reserve(size, count) && hubStops === before)) return false;
    if (hubStops !== before) copyStops(hubStops, before, position * loadTypes);
    const { positions, carried, peaks } = hubStops;
    const old = before.carried;
    for (let cell = (size - 1) * loadTypes - 1; cell >= position * loadTypes; cell--)
      carried[cell] = old[cell - loadTypes];
    let trip = count;
    for (; trip > 0 && positions[trip - 1] >= position; trip--) positions[trip - 1]++;
    if (!isTethered(hubs, node)) return true;
    const stop = this.stopFor(route, node, trip);
    if (stop < 0) return false;
    const until = Math.max(position, positions[stop]);
    for (let load = 0; load < loadTypes; load++) {
      const amount = hubs.carried[node * loadTypes + load];
      for (let leg = Math.min(position, positions[stop]), on = Math.min(trip, stop + 1); leg < until; leg++) {
        if (on < count && leg === positions[on]) on++;
        carried[leg * loadTypes + load] += amount;
        peaks[on * loadTypes + load] = Math.max(peaks[on * loadTypes + load], carried[leg * loadTypes + load]);
      }
    }
    if (!this.isInstant) this.handle(route, stop);
    return true;
  };

  private readonly handle = ({ hubStops, type }: RouteView, stop: number): void => {
    const { ends } = this.problem.hubs;
    const { end } = this;
    hubStops.service[stop] += ends.service[end] + type.extraService[ends.visitKind[end]];
    hubStops.cost += ends.cost[end];
    if (ends.opens[end] > hubStops.opens[stop]) hubStops.opens[stop] = ends.opens[end];
    if (ends.finishBy[end] < hubStops.finishBy[stop]) hubStops.finishBy[stop] = ends.finishBy[end];
  };
}

/** Of `carried`, only so many cells. */
function copyStops(into: TripSummary, from: TripSummary, cells: number): void {
  into.count = from.count;
  into.cost = from.cost;
  for (let stop = 0; stop < from.count; stop++) {
    into.positions[stop] = from.positions[stop];
    into.service[stop] = from.service[stop];
    into.opens[stop] = from.opens[stop];
    into.finishBy[stop] = from.finishBy[stop];
  }
  for (let cell = 0; cell < (from.count + 1) * from.loadTypes; cell++) into.peaks[cell] = from.peaks[cell];
  const { carried } = into;
  const old = from.carried;
  for (let cell = 0; cell < cells; cell++) carried[cell] = old[cell];
}
