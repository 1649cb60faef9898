import type { Arcs } from "../compile/arcs.js";
import { lastOpen, nextOpen, serviceOf } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { OtherRoutes } from "../timing/other-routes.js";
import type { RouteView } from "./route-view.js";

/** Works out a route's time summary. It is exact under single hard windows, and a relaxation under other rules. */
export class TimeWindows {
  private readonly opens: Float64Array;
  private readonly closes: Float64Array;
  private readonly pickupAt: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly arcs: Arcs,
    private readonly otherRoutes: OtherRoutes,
  ) {
    this.opens = new Float64Array(problem.nodes.visitCount + 2);
    this.closes = new Float64Array(problem.nodes.visitCount + 2);
    this.pickupAt = new Int32Array(problem.shipments.count);
  }

  readonly summarise = (route: RouteView, vehicle: number): void => {
    const { uses } = this.problem;
    route.timeSummary.reserve(route.size);
    route.timeSummaryIsFresh = true;
    this.gatherWindows(route, vehicle);
    if (uses.rideLimits) this.limitRides(route);
    this.propagate(route);
    if (uses.duration || uses.schedules) this.findDuration(route);
    if (uses.softWindows) this.propagateSoft(route);
  };

  private readonly gatherWindows = ({ nodes: stops, size }: RouteView, vehicle: number): void => {
    const { opens, closes, otherRoutes } = this;
    const { nodes, precedence } = this.problem;
    if (precedence.count === 0) {
      const { opens: nodeOpens, closes: nodeCloses } = nodes;
      for (let at = 0; at < size; at++) {
        opens[at] = nodeOpens[stops[at]];
        closes[at] = nodeCloses[stops[at]];
      }
      return;
    }
    for (let at = 0; at < size; at++) {
      otherRoutes.bound(stops[at], vehicle);
      opens[at] = otherRoutes.earliest;
      closes[at] = otherRoutes.latest;
    }
  };

  private readonly limitRides = (route: RouteView): void => {
    const { nodes, shipments } = this.problem;
    const { opens, closes } = this;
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

  private readonly propagate = (route: RouteView): void => {
    const { nodes, uses } = this.problem;
    const { severalWindows } = uses;
    const { opens, closes } = this;
    const { nodes: stops, size, legSpan, type } = route;
    const { ready, due, reached, worked } = route.timeSummary;
    let onTime = true;
    let work = 0;
    let time = 0;
    for (let at = 0; at < size; at++) {
      if (time < opens[at]) time = opens[at];
      if (severalWindows) time = nextOpen(nodes, stops[at], time);
      if (time > closes[at]) onTime = false;
      const service = serviceOf(nodes, type, stops[at]);
      ready[at] = time + service;
      reached[at] = work;
      worked[at] = work + service;
      work += legSpan[at];
      time += legSpan[at];
    }
    time = Infinity;
    for (let at = size - 1; at >= 0; at--) {
      if (time > closes[at]) time = closes[at];
      if (severalWindows) time = lastOpen(nodes, stops[at], time);
      due[at] = time;
      if (at > 0) time -= legSpan[at - 1];
    }
    route.timeSummary.onTime = onTime;
  };

  private readonly findDuration = (route: RouteView): void => {
    const { opens, closes } = this;
    const { size, type, timeSummary, work } = route;
    const { reached, startBy, endFrom } = timeSummary;
    let latestStart = Infinity;
    let earliestEnd = -Infinity;
    for (let at = 0, back = size - 1; at < size; at++, back--) {
      if (closes[at] - reached[at] < latestStart) latestStart = closes[at] - reached[at];
      startBy[at] = latestStart;
      if (opens[back] + work - reached[back] > earliestEnd) earliestEnd = opens[back] + work - reached[back];
      endFrom[back] = earliestEnd;
    }
    const { earliest, latest, length } = type.breakPlans[0];
    const end = timeSummary.ready[size - 1];
    timeSummary.rest = 0;
    for (let k = 0; k < length.length && size > 2; k++) {
      if (timeSummary.due[0] < earliest[k] + length[k] && end > latest[k]) timeSummary.rest += length[k];
    }
    timeSummary.duration = Math.max(work + timeSummary.rest, end - timeSummary.due[0]);
  };

  /** As if soft windows were hard, with a missed one forgiven on the spot so that it does not weigh on the rest. */
  private readonly propagateSoft = (route: RouteView): void => {
    const { nodes } = this.problem;
    const { softOpens, softCloses, earlyRate, lateRate } = nodes.windows;
    const { nodes: stops, size, legSpan, type, timeSummary } = route;
    const { ready, due, softReady, softReadyRate, softDue, softDueRate } = timeSummary;
    let time = 0;
    let rate = Infinity;
    for (let at = 0; at < size; at++) {
      const window = nodes.firstWindow[stops[at]];
      const service = serviceOf(nodes, type, stops[at]);
      if (softOpens[window] > time) {
        time = softOpens[window];
        rate = earlyRate[window];
      }
      if (time > softCloses[window]) {
        time = softCloses[window];
        rate = Math.min(rate, lateRate[window]);
      }
      if (time + service <= ready[at]) {
        time = ready[at] - service;
        rate = Infinity;
      }
      softReady[at] = time + service;
      softReadyRate[at] = rate;
      time += legSpan[at];
    }
    time = Infinity;
    for (let at = size - 1; at >= 0; at--) {
      const window = nodes.firstWindow[stops[at]];
      if (softCloses[window] < time) {
        time = softCloses[window];
        rate = lateRate[window];
      }
      if (time < softOpens[window]) {
        time = softOpens[window];
        rate = Math.min(rate, earlyRate[window]);
      }
      if (time >= due[at]) {
        time = due[at];
        rate = Infinity;
      }
      softDue[at] = time;
      softDueRate[at] = rate;
      if (at > 0) time -= legSpan[at - 1];
    }
  };
}
