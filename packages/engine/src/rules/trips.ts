import { isTethered } from "../compile/hubs.js";
import { mostStopsOf } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { RouteView } from "./route-view.js";

/** Ties each tethered visit of a route to the stop at which its goods are loaded or unloaded. */
export class Trips {
  /** The answers of `summarise`. By position: how many visits a stop at a hub serves. */
  readonly served: Int32Array;
  /** A tethered visit with no stop at any of its hubs, or -1. */
  stranded = -1;
  /** By hub: the step of the present sweep at which it was last passed, or 0. */
  private readonly passed: Int32Array;
  private readonly hasLoadings: boolean;
  private readonly hasUnloadings: boolean;
  /** Whether a stop takes no time, costs nothing and is always open, whatever is handled there. */
  private readonly isInstant: boolean;

  constructor(private readonly problem: Problem) {
    const { hubs, nodes, uses, horizon } = problem;
    const { service, visitKind, cost, opens, finishBy } = hubs.ends;
    this.served = new Int32Array(uses.trips ? mostStopsOf(problem) : 0);
    this.passed = new Int32Array(hubs.count);
    const occurs = (isPickup: number): boolean =>
      uses.trips && nodes.isPickup.some((value, node) => value === isPickup && isTethered(hubs, node));
    this.hasLoadings = occurs(0);
    this.hasUnloadings = occurs(1);
    this.isInstant = finishBy.every(
      (time, end) => time >= horizon && service[end] + visitKind[end] + cost[end] + opens[end] === 0,
    );
  }

  /** False if a visit is stranded or a stop serves none; the summary is then not to be used. */
  readonly summarise = (route: RouteView): boolean => {
    const { loads, hubs, nodes } = this.problem;
    const { size, nodes: stops, hubStops } = route;
    hubStops.reserve(size, loads.count);
    const { positions, service, opens, closes, carried } = hubStops;
    const { served } = this;
    let count = 0;
    for (let at = 0; at < size; at++) {
      service[at] = 0;
      if (stops[at] < hubs.firstStop || stops[at] >= nodes.visitCount) continue;
      positions[count++] = at;
      served[at] = opens[at] = 0;
      closes[at] = Infinity;
    }
    for (let cell = 0; cell < size * loads.count; cell++) carried[cell] = 0;
    hubStops.count = count;
    hubStops.cost = 0;
    this.stranded = -1;
    if (this.hasLoadings && !this.sweep(route, 0)) return false;
    if (this.hasUnloadings && !this.sweep(route, 1)) return false;
    for (let load = 0; load < loads.count; load++) {
      for (let cell = load * size + 1, until = (load + 1) * size; cell < until; cell++)
        carried[cell] += carried[cell - 1];
    }
    for (let stop = 0; stop < count; stop++) {
      if (served[positions[stop]] === 0) return false;
      closes[positions[stop]] -= service[positions[stop]];
    }
    return true;
  };

  /** Goes forward for deliveries and backward for pickups, noting in `carried` where the load changes. */
  private readonly sweep = (route: RouteView, isPickup: number): boolean => {
    const { loads, hubs, nodes } = this.problem;
    const { size, nodes: stops } = route;
    const { carried } = route.hubStops;
    const { firstEnd, firstStop } = hubs;
    const { hub } = hubs.ends;
    const { passed, served } = this;
    for (let at = 0; at < passed.length; at++) passed[at] = 0;
    for (let step = 1; step < size - 1; step++) {
      const at = isPickup === 1 ? size - 1 - step : step;
      const node = stops[at];
      if (node >= firstStop) {
        passed[node - firstStop] = step;
        continue;
      }
      let end = firstEnd[node];
      const until = firstEnd[node + 1];
      if (end === until || nodes.isPickup[node] !== isPickup) continue;
      for (let other = end + 1; other < until; other++) if (passed[hub[other]] > passed[hub[end]]) end = other;
      if (passed[hub[end]] === 0) {
        this.stranded = node;
        return false;
      }
      const stop = isPickup === 1 ? size - 1 - passed[hub[end]] : passed[hub[end]];
      served[stop]++;
      for (let load = 0; load < loads.count; load++) {
        const amount = hubs.carried[node * loads.count + load];
        carried[load * size + (isPickup === 1 ? at : stop)] += amount;
        carried[load * size + (isPickup === 1 ? stop : at)] -= amount;
      }
      if (!this.isInstant) this.handle(route, stop, end);
    }
    return true;
  };

  private readonly handle = ({ hubStops, type }: RouteView, stop: number, end: number): void => {
    const { ends } = this.problem.hubs;
    hubStops.service[stop] += ends.service[end] + type.extraService[ends.visitKind[end]];
    hubStops.cost += ends.cost[end];
    if (ends.opens[end] > hubStops.opens[stop]) hubStops.opens[stop] = ends.opens[end];
    if (ends.finishBy[end] < hubStops.closes[stop]) hubStops.closes[stop] = ends.finishBy[end];
  };
}
