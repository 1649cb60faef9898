import type { Arcs } from "../compile/arcs.js";
import { lastOpen, mostStopsOf, nextOpen } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { OtherRoutes } from "../timing/other-routes.js";
import { narrowAtHubs, serviceAt } from "../timing/sequence.js";
import { Breaks } from "./breaks.js";
import { RideLimits } from "./ride-limits.js";
import type { RouteView } from "./route-view.js";
import { SoftWindows } from "./soft-windows.js";

/** Works out a route's time summary. Whether it is on time is exact under hard windows and breaks, and hopeful otherwise. */
export class TimeWindows {
  readonly breaks: Breaks;
  readonly softWindows: SoftWindows;
  private readonly rideLimits: RideLimits;
  private readonly opens: Float64Array;
  private readonly closes: Float64Array;

  constructor(
    private readonly problem: Problem,
    arcs: Arcs,
    private readonly otherRoutes: OtherRoutes,
  ) {
    this.opens = new Float64Array(mostStopsOf(problem));
    this.closes = new Float64Array(mostStopsOf(problem));
    this.breaks = new Breaks(problem, arcs);
    this.softWindows = new SoftWindows(problem);
    this.rideLimits = new RideLimits(problem, arcs);
  }

  readonly summarise = (route: RouteView, vehicle: number): void => {
    const { uses } = this.problem;
    route.timeSummary.reserve(route.size);
    route.timeSummaryIsFresh = true;
    this.gatherWindows(route, vehicle);
    narrowAtHubs(route, this.opens, this.closes);
    if (uses.rideLimits) this.rideLimits.narrow(route, this.opens, this.closes);
    this.propagate(route);
    if (uses.breaks && route.timeSummary.onTime) this.breaks.summarise(route, this.opens, this.closes);
    else route.timeSummary.breakLayers = 0;
    if (uses.duration || uses.schedules) this.findDuration(route);
    if (uses.softWindows) this.softWindows.summarise(route);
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

  private readonly propagate = (route: RouteView): void => {
    const { nodes, uses } = this.problem;
    const { severalWindows } = uses;
    const { opens, closes } = this;
    const { nodes: stops, size, legSpan } = route;
    const { ready, due, reached, worked } = route.timeSummary;
    let onTime = true;
    let work = 0;
    let time = 0;
    for (let at = 0; at < size; at++) {
      if (time < opens[at]) time = opens[at];
      if (severalWindows) time = nextOpen(nodes, stops[at], time);
      if (time > closes[at]) onTime = false;
      const service = serviceAt(nodes, route, at);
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
    const { earliest, latest, length } = type.breaks;
    const end = timeSummary.ready[size - 1];
    timeSummary.rest = 0;
    for (let k = 0; k < length.length && size > 2; k++) {
      if (timeSummary.due[0] < earliest[k] + length[k] && end > latest[k]) timeSummary.rest += length[k];
    }
    timeSummary.duration = Math.max(work + timeSummary.rest, end - timeSummary.due[0]);
  };
}
