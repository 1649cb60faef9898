import type { Problem } from "../../compile/problem.js";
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
  }

  readonly scan = (): void => {
    const { insertion } = this;
    const { route, first: visit } = insertion;
    const { count, positions } = route.hubStops;
    const { firstEnd, firstStop, ends } = this.problem.hubs;
    this.isPickup = this.problem.nodes.isPickup[visit.node] === 1;
    this.base = insertion.base;
    // The gaps at which no stop can serve the visit lie together at one end of the route.
    let firstUnserved = route.size;
    let lastUnserved = -1;
    for (let trip = 0; trip <= count; trip++) {
      const from = Math.max(visit.firstGap, trip > 0 ? positions[trip - 1] : 0);
      const to = Math.min(visit.lastGap, (trip < count ? positions[trip] : route.size - 1) - 1);
      if (from > to) continue;
      const isServed = this.joinTrip(trip, from, to);
      if (!isServed) {
        firstUnserved = Math.min(firstUnserved, from);
        lastUnserved = to;
      }
      const everyGap = !isServed || this.splitsTrips;
      for (let end = firstEnd[visit.node]; end < firstEnd[visit.node + 1]; end++) {
        const stop = firstStop + ends.hub[end];
        const isReload = route.nodes[this.isPickup ? route.size - 2 : 1] === stop;
        if (isReload && hasSpareAt(this.plan, route.type, stop)) continue;
        const last = everyGap || !this.isPickup ? to : from;
        for (let gap = everyGap || this.isPickup ? from : to; gap <= last; gap++) this.withStopBeside(end, gap);
      }
    }
    if (route.size > 2 && firstUnserved <= lastUnserved) {
      for (let end = firstEnd[visit.node]; end < firstEnd[visit.node + 1]; end++)
        this.withStopApart(end, firstUnserved, lastUnserved);
    }
    insertion.tether.release();
  };

  /** False if no stop of the route can serve the visit in these gaps. */
  private readonly joinTrip = (trip: number, from: number, to: number): boolean => {
    const { hubs } = this.problem;
    const { route, first: visit } = this.insertion;
    const { count, positions } = route.hubStops;
    for (let stop = this.isPickup ? trip : trip - 1; stop >= 0 && stop < count; stop += this.isPickup ? 1 : -1) {
      const at = positions[stop];
      for (let end = hubs.firstEnd[visit.node]; end < hubs.firstEnd[visit.node + 1]; end++) {
        if (hubs.firstStop + hubs.ends.hub[end] !== route.nodes[at]) continue;
        if (this.tie(end, this.isPickup ? at - 1 : at, -1, 0) && this.fitsStop(end, at)) this.singles.scan(from, to);
        return true;
      }
    }
    return false;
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

  /** Whether the stop at this position has time for one more shipment. */
  private readonly fitsStop = (end: number, at: number): boolean => {
    if (!this.problem.uses.times) return true;
    const { tether, route } = this.insertion;
    const { ends } = this.problem.hubs;
    const { ready, due, reached, worked } = route.timeSummary;
    const service = route.hubStops.service[at];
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
