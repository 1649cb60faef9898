import { hasOneKindOfTrip } from "../compile/hubs.js";
import { amountAt, totalAmounts } from "../compile/lookups.js";
import type { Loads, Problem, VehicleType } from "../compile/problem.js";
import { OVERLOAD } from "../tuning.js";
import type { RouteView } from "./route-view.js";
import { carriedOn } from "./trip-summary.js";

/**
 * Capacities. Goods of one type are interchangeable, so a route fits when the distance between its lowest and highest
 * level does. A type that only rises or only falls needs no more than its total.
 * Tethered goods come on top of the level, and stand in for no others.
 * A move is a node `first`, and for a paired shipment its delivery `second`; otherwise `second` is -1.
 */
export class Capacity {
  /** What the search pays for an overload of one average visit's load; Infinity forbids it. */
  overloadPrice = Infinity;
  /** A load type that only rises or only falls, or -1. Most full routes are turned down by this one alone. */
  private readonly key: number;
  private readonly isKeyCarried: boolean;
  private readonly loads: Loads;
  /** By load type: one over the average visit's amount. */
  readonly weights: Float64Array;
  /** By load type: its place among the mixed ones, or -1. */
  private readonly mixedIndex: Int32Array;

  constructor(private readonly problem: Problem) {
    const { count, demand } = problem.loads;
    this.loads = problem.loads;
    const totals = totalAmounts(problem);
    const isDemanded = (load: number): boolean => demand.some((amount, at) => amount !== 0 && at % count === load);
    const isKey = (load: number): boolean =>
      totals[load] > 0 && !problem.loads.mixed.includes(load) && (isDemanded(load) || hasOneKindOfTrip(problem));
    this.key = [...totals.keys()].find(isKey) ?? -1;
    this.isKeyCarried = this.key >= 0 && !isDemanded(this.key);
    this.mixedIndex = new Int32Array(count).map((_, load) => problem.loads.mixed.indexOf(load));
    this.weights = totals.map((total) => problem.nodes.visitCount / (total + 1));
  }

  /** The least price of a unit of overload in the key load type. */
  get keyPrice(): number {
    return this.key < 0 ? Infinity : this.overloadPrice * this.weights[this.key];
  }

  readonly keyNeed = (node: number): number => {
    return this.key < 0 ? 0 : amountAt(this.problem, node, this.key);
  };

  /** On the trip that has the most. */
  readonly keyRoom = (route: RouteView): number => {
    const { key } = this;
    if (key < 0) return 0;
    if (!this.isKeyCarried) return Math.max(0, route.type.capacity[key] - Math.abs(route.net[key]));
    const { count, peaks, loadTypes } = route.hubStops;
    let least = count === 0 ? 0 : Infinity;
    for (let trip = 0; trip <= count && count > 0; trip++) {
      // The way to the first stop or from the last may be no trip at all.
      const peak = peaks[trip * loadTypes + key];
      if (peak < least && (peak > 0 || (trip > 0 && trip < count))) least = peak;
    }
    return Math.max(0, route.type.capacity[key] - (least < Infinity ? least : 0));
  };

  /** By how many average visits an amount is over the capacity. */
  readonly overload = (type: VehicleType, load: number, net: number): number => {
    const over = Math.abs(net) - type.capacity[load];
    return over > 0 ? OVERLOAD.fee + over * this.weights[load] : 0;
  };

  /** Also sets the route's overload. */
  readonly fits = (route: RouteView): boolean => {
    const { capacity } = route.type;
    const { count, mixed } = this.loads;
    route.overload = 0;
    for (let load = 0; load < count; load++) route.overload += this.overload(route.type, load, route.net[load]);
    if (this.problem.uses.trips) {
      route.hubStops.overload = this.overloadOfTrips(route);
      route.overload += route.hubStops.overload;
    }
    if (route.overload > 0 && this.overloadPrice === Infinity) return false;
    if (mixed.length === 0) return true;
    if (route.loadDetail === "stale") this.findPeaks(route);
    const { lowest, highest, preload } = route.load;
    for (let at = 0; at < mixed.length; at++) {
      if (highest[at] + Math.max(preload[at], -lowest[at]) > capacity[mixed[at]]) return false;
    }
    return true;
  };

  /** What the move adds to the price of the route's overload; Infinity if it fits nowhere in the route. */
  readonly entryCost = (route: RouteView, first: number, second: number): number => {
    const { count, demand } = this.loads;
    let overload = 0;
    for (let load = 0; load < count; load++) {
      const added = demand[first * count + load] + (second < 0 ? 0 : demand[second * count + load]);
      overload += this.overload(route.type, load, route.net[load] + added);
    }
    return overload > 0 ? this.overloadPrice * (overload - route.overload + route.hubStops.overload) : 0;
  };

  /** What carrying a tethered visit's goods on these two legs and all between adds to the price of overload. */
  readonly carryingCost = (route: RouteView, node: number, oneLeg: number, otherLeg: number): number => {
    const { count } = this.loads;
    const { carried } = route.hubStops;
    const last = Math.max(oneLeg, otherLeg);
    let added = 0;
    for (let load = 0; load < count; load++) {
      const amount = this.problem.hubs.carried[node * count + load];
      const mixed = this.mixedIndex[load];
      if (mixed >= 0 && route.loadDetail !== "positions") this.findExtremes(route);
      let peak = -Infinity;
      for (let leg = Math.min(oneLeg, otherLeg); leg <= last; leg++) {
        const aboard = carried[leg * count + load] + (mixed < 0 ? 0 : route.load.level[mixed * route.size + leg]);
        if (aboard > peak) peak = aboard;
      }
      if (mixed >= 0) peak += Math.max(route.load.preload[mixed], -route.load.lowest[mixed]);
      added += this.overload(route.type, load, peak + amount) - this.overload(route.type, load, peak);
    }
    return added > 0 ? this.overloadPrice * added : 0;
  };

  private readonly overloadOfTrips = ({ hubStops: { count, peaks, loadTypes }, type }: RouteView): number => {
    let overload = 0;
    for (let load = 0; load < loadTypes; load++) {
      for (let trip = 0; trip <= count; trip++) overload += this.overload(type, load, peaks[trip * loadTypes + load]);
    }
    return overload;
  };

  /** Given a finite `entryCost`: true if the move fits everywhere in the route. */
  readonly fitsAnywhere = (route: RouteView, first: number, second: number): boolean => {
    const { count, demand, mixed } = this.loads;
    if (mixed.length === 0) return true;
    if (route.loadDetail === "stale") this.findPeaks(route);
    const { lowest, highest, preload } = route.load;
    for (let at = 0; at < mixed.length; at++) {
      const load = mixed[at];
      const swing = Math.max(Math.abs(demand[first * count + load]), second < 0 ? 0 : -demand[second * count + load]);
      if (highest[at] + Math.max(preload[at], -lowest[at]) + swing > route.type.capacity[load]) return false;
    }
    return true;
  };

  /** Whether `first` fits in `firstGap`, with `second` in the same or the later `secondGap`. */
  readonly fitsAt = (route: RouteView, first: number, firstGap: number, second: number, secondGap: number): boolean => {
    if (route.loadDetail !== "positions") this.findExtremes(route);
    const { count, demand, mixed } = this.loads;
    const { level, lowestUpTo, highestUpTo, lowestFrom, highestFrom, preload } = route.load;
    for (let at = 0; at < mixed.length; at++) {
      const load = mixed[at];
      const base = at * route.size;
      const between = demand[first * count + load];
      const after = between + (second < 0 ? 0 : demand[second * count + load]);
      let low = Math.min(lowestUpTo[base + firstGap], lowestFrom[base + secondGap] + after);
      let high = Math.max(highestUpTo[base + firstGap], highestFrom[base + secondGap] + after);
      for (let leg = firstGap; leg <= secondGap; leg++) {
        const carried = level[base + leg] + between;
        if (carried < low) low = carried;
        high = Math.max(high, carried + carriedOn(route.hubStops, load, leg));
      }
      if (high + Math.max(preload[at] + this.preloadOf(first, load), -low) > route.type.capacity[load]) return false;
    }
    return true;
  };

  /** Marks the legs from `firstLeg` to `lastLeg` that are too full for what this pickup puts aboard. */
  readonly markFullLegs = (
    route: RouteView,
    pickup: number,
    firstLeg: number,
    lastLeg: number,
    isFull: Uint8Array,
  ): void => {
    if (route.loadDetail !== "positions") this.findExtremes(route);
    const { count, demand, mixed } = this.loads;
    const { level } = route.load;
    for (let at = 0; at < mixed.length; at++) {
      const base = at * route.size;
      const most = route.type.capacity[mixed[at]] - demand[pickup * count + mixed[at]];
      for (let leg = firstLeg; leg <= lastLeg; leg++) if (level[base + leg] > most) isFull[leg] = 1;
    }
  };

  /** What this visit needs aboard from the start, whatever the route picks up. */
  readonly preloadOf = (node: number, load: number): number => {
    if (!this.loads.deliveriesApart) return 0;
    const { nodes, shipments } = this.problem;
    if (nodes.isPickup[node] === 1 || shipments.paired[nodes.shipment[node]] === 1) return 0;
    return -this.loads.demand[node * this.loads.count + load];
  };

  private readonly findPeaks = (route: RouteView): void => {
    const { count, demand, mixed, deliveriesApart } = this.loads;
    const { nodes, size } = route;
    for (let at = 0; at < mixed.length; at++) {
      const load = mixed[at];
      let level = 0;
      let low = 0;
      let high = carriedOn(route.hubStops, load, 0);
      let preload = 0;
      for (let position = 1; position < size - 1; position++) {
        level += demand[nodes[position] * count + load];
        if (level < low) low = level;
        high = Math.max(high, level + carriedOn(route.hubStops, load, position));
        if (deliveriesApart) preload += this.preloadOf(nodes[position], load);
      }
      route.load.lowest[at] = low;
      route.load.highest[at] = high;
      route.load.preload[at] = preload;
    }
    route.loadDetail = "peaks";
  };

  private readonly findExtremes = (route: RouteView): void => {
    if (route.loadDetail === "stale") this.findPeaks(route);
    const { count, demand, mixed } = this.loads;
    const { nodes, size } = route;
    route.load.reserve(size * mixed.length);
    const { level, lowestUpTo, highestUpTo, lowestFrom, highestFrom } = route.load;
    for (let at = 0; at < mixed.length; at++) {
      const base = at * size;
      let carried = 0;
      let low = 0;
      let high = 0;
      for (let leg = 0; leg < size - 1; leg++) {
        carried += demand[nodes[leg] * count + mixed[at]];
        if (carried < low) low = carried;
        high = Math.max(high, carried + carriedOn(route.hubStops, mixed[at], leg));
        level[base + leg] = carried;
        lowestUpTo[base + leg] = low;
        highestUpTo[base + leg] = high;
      }
      low = high = carried;
      for (let leg = size - 2; leg >= 0; leg--) {
        if (level[base + leg] < low) low = level[base + leg];
        high = Math.max(high, level[base + leg] + carriedOn(route.hubStops, mixed[at], leg));
        lowestFrom[base + leg] = low;
        highestFrom[base + leg] = high;
      }
    }
    route.loadDetail = "positions";
  };
}
