import { hasOneKindOfTrip } from "../../compile/hubs.js";
import type { Problem, VehicleType } from "../../compile/problem.js";
import type { Plan } from "../../plan/plan.js";
import { hasSpareAt } from "../../plan/spare-vehicles.js";
import type { Pricer } from "../../route/pricer.js";
import type { RouteInsertion } from "./route-insertion.js";
import type { Shortlist } from "./shortlist.js";
import type { SingleScanner } from "./single-scanner.js";

/**
 * Prices the places in a route for a tethered visit: on a trip that is there, on a trip of its own, or with a new stop at
 * its hub. It works out what the stop asks, and leaves the visit's own gap to the scanner for single visits.
 */
export class TetherScanner {
  /** Also try a new stop in the middle of a trip, which seldom pays. */
  splitsTrips = true;
  /** Whether this pass tries further stops in routes that can serve the visit already, or else all other places. */
  reloads = false;
  private readonly hasOneKindOfTrip: boolean;
  private readonly problem: Problem;
  private readonly pricer: Pricer;
  private isPickup = false;
  private base = 0.5;

  constructor(
    private readonly plan: Plan,
    private readonly insertion: RouteInsertion,
    private readonly shortlist: Shortlist,
    private readonly singles: SingleScanner,
  ) {
    this.pricer = plan.pricer;
    this.problem = plan.problem;
    this.hasOneKindOfTrip = hasOneKindOfTrip(plan.problem);
  }

  /** Whether a trip of its own from or to a hub could cost a vehicle of this type less than `limit`. */
  readonly couldReloadFor = (shipment: number, type: VehicleType, limit: number): boolean => {
    const { hubs, shipments, fleet } = this.problem;
    const { arcs } = this.pricer;
    for (let node = shipments.firstNode[shipment]; node < shipments.firstNode[shipment + 1]; node++) {
      for (let end = hubs.firstEnd[node]; end < hubs.firstEnd[node + 1]; end++) {
        const stop = hubs.firstStop + hubs.ends.hub[end];
        if (fleet.types.length === 1 && hasSpareAt(this.plan, type, stop)) continue;
        arcs.measure(type, stop, node);
        if (arcs.cost < limit) return true;
      }
    }
    return false;
  };

  readonly scan = (): void => {
    const { insertion } = this;
    const { route, first: visit } = insertion;
    const { firstEnd, firstStop, ends } = this.problem.hubs;
    this.isPickup = this.problem.nodes.isPickup[visit.node] === 1;
    this.base = insertion.base;
    const isServed = this.pricer.editor.trips.stopFor(route, visit.node, this.isPickup ? 0 : route.hubStops.count) >= 0;
    if (isServed && !this.reloads) this.joinTrips();
    else if (isServed === this.reloads) {
      for (let end = firstEnd[visit.node]; end < firstEnd[visit.node + 1]; end++) {
        if (!isServed || !hasSpareAt(this.plan, route.type, firstStop + ends.hub[end])) this.addStop(end, isServed);
      }
    }
    insertion.tether.release();
  };

  private readonly joinTrips = (): void => {
    const { route, first: visit } = this.insertion;
    const { count, positions } = route.hubStops;
    const { trips } = this.pricer.editor;
    for (let trip = 0; trip <= count; trip++) {
      const from = Math.max(visit.firstGap, trip > 0 ? positions[trip - 1] : 0);
      const to = Math.min(visit.lastGap, (trip < count ? positions[trip] : route.size - 1) - 1);
      const stop = from > to ? -1 : trips.stopFor(route, visit.node, trip);
      if (stop < 0 || !this.tie(trips.end, positions[stop] - Number(this.isPickup), -1, 0)) continue;
      if (this.fitsStop(trips.end, stop)) this.singles.scan(from, to);
    }
  };

  private readonly addStop = (end: number, isReload: boolean): void => {
    const { route, first: visit } = this.insertion;
    const { count, positions } = route.hubStops;
    const { firstGap, lastGap } = visit;
    if (!isReload || this.splitsTrips) {
      for (let gap = firstGap; gap <= lastGap; gap++) this.withStopBeside(end, gap);
      if (route.size > 2 && !(isReload && this.hasOneKindOfTrip)) this.withStopApart(end, firstGap, lastGap);
      return;
    }
    for (let trip = 0; trip <= count; trip++) {
      const gap = this.isPickup
        ? trip > 0
          ? positions[trip - 1]
          : 0
        : (trip < count ? positions[trip] : route.size - 1) - 1;
      if (gap >= firstGap && gap <= lastGap) this.withStopBeside(end, gap);
    }
  };

  /** Sets the tether but for its times. False if it costs too much already. */
  private readonly tie = (end: number, leg: number, newStop: number, detour: number): boolean => {
    const { insertion } = this;
    const { tether, route, first: visit } = insertion;
    const { ends } = this.problem.hubs;
    tether.carryingCost = this.pricer.capacity.carryingCost(route, visit.node, leg, leg);
    insertion.base = this.base + ends.cost[end] + detour + tether.carryingCost;
    // A route with no visits may have paid for more than its legs.
    if (insertion.base >= this.shortlist.bar && route.size > 2) return false;
    tether.leg = leg;
    tether.newStop = newStop;
    tether.work = ends.service[end] + route.type.extraService[ends.visitKind[end]];
    tether.pushed = -Infinity;
    tether.pulled = Infinity;
    return true;
  };

  /** Whether this stop has time for one more shipment. */
  private readonly fitsStop = (end: number, stop: number): boolean => {
    if (!this.problem.uses.times) return true;
    const { tether, route } = this.insertion;
    const { ends } = this.problem.hubs;
    const { ready, due, reached, worked } = route.timeSummary;
    const at = route.hubStops.positions[stop];
    const service = route.hubStops.service[stop];
    const earliest = Math.max(ready[at] - service, ends.opens[end]);
    const latest = Math.min(due[at], ends.finishBy[end] - service) - tether.work;
    if (this.isPickup) tether.pulled = latest - reached[at];
    else tether.pushed = earliest + service + tether.work - worked[at];
    return earliest <= latest;
  };

  /** A new stop and the visit in one gap, priced as one visit with a longer way to it or from it. */
  private readonly withStopBeside = (end: number, gap: number): void => {
    const { insertion, isPickup } = this;
    const { arcs, insertionLegs } = this.pricer;
    const { hubs, uses } = this.problem;
    const { tether, route, first: visit } = insertion;
    const stop = hubs.firstStop + hubs.ends.hub[end];
    arcs.measure(route.type, isPickup ? visit.node : route.nodes[gap], stop);
    const toward = arcs.seconds + arcs.delay;
    let cost = arcs.cost;
    arcs.measure(route.type, stop, isPickup ? route.nodes[gap + 1] : visit.node);
    const away = arcs.seconds + arcs.delay;
    cost += arcs.cost;
    if (this.base + cost - route.legCost[gap] >= this.shortlist.bar || !this.tie(end, gap, stop, 0)) return;
    if (uses.times) {
      if (!this.fitsNewStop(end, gap, isPickup ? 0 : toward, isPickup ? away : 0)) return;
      // The way through the stop is counted with the visit's own leg.
      tether.pushed = isPickup ? -Infinity : hubs.ends.opens[end] - toward - route.timeSummary.worked[gap];
      tether.pulled = isPickup ? hubs.ends.finishBy[end] + away - route.timeSummary.reached[gap + 1] : Infinity;
    }
    const awayAt = insertionLegs.measure(route, gap, gap, visit.node, insertionLegs.firstToward);
    const replaced = (isPickup ? awayAt : insertionLegs.firstToward) + gap;
    insertionLegs.cost[replaced] = cost;
    insertionLegs.time[replaced] = toward + tether.work + away;
    tether.work = 0;
    this.singles.scanMeasured(gap, gap, awayAt);
  };

  /** A new stop in one gap and the visit in another: each gap from `from` to `to` goes with the cheapest stop for it. */
  private readonly withStopApart = (end: number, from: number, to: number): void => {
    const { isPickup } = this;
    const { insertionLegs } = this.pricer;
    const { cost, time, secondToward: toward } = insertionLegs;
    const { hubs, uses } = this.problem;
    const { route, tether } = this.insertion;
    const stop = hubs.firstStop + hubs.ends.hub[end];
    const first = isPickup ? from + 1 : route.type.frozen.length;
    const last = isPickup ? route.size - 2 : to - 1;
    if (first > last) return;
    const away = insertionLegs.measure(route, first, last, stop, toward);
    let cheapest = Infinity;
    for (let step = 0; step <= last - first; step++) {
      const gap = isPickup ? last - step : first + step;
      const detour = cost[toward + gap] + cost[away + gap] - route.legCost[gap];
      if (detour >= cheapest || !this.tie(end, gap, stop, detour)) continue;
      if (uses.times && !this.fitsNewStop(end, gap, time[toward + gap], time[away + gap])) continue;
      cheapest = detour;
      tether.work += time[toward + gap] + time[away + gap] - route.legSeconds[gap];
      this.singles.scan(isPickup ? from : Math.max(from, gap + 1), isPickup ? Math.min(to, gap - 1) : to);
    }
  };

  /** Whether a new stop fits in this gap, with these times from the stop before it and to the stop after it. */
  private readonly fitsNewStop = (end: number, gap: number, toward: number, away: number): boolean => {
    const { tether, route } = this.insertion;
    const { ends } = this.problem.hubs;
    const { ready, due, reached, worked } = route.timeSummary;
    const earliest = Math.max(ready[gap] + toward, ends.opens[end]);
    const latest = Math.min(due[gap + 1] - away, ends.finishBy[end]) - tether.work;
    if (this.isPickup) tether.pulled = latest - toward - worked[gap];
    else tether.pushed = earliest + tether.work + away - reached[gap + 1];
    return earliest <= latest;
  };
}
