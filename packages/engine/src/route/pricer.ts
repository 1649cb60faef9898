import { Arcs } from "../compile/arcs.js";
import { mostBreaksOf, tariffCost } from "../compile/lookups.js";
import type { Problem, VehicleType } from "../compile/problem.js";
import { WorkMeter } from "../compile/work-meter.js";
import { Capacity } from "../rules/capacity.js";
import { rulesOf } from "../rules/order-rules.js";
import type { Rule } from "../rules/rule.js";
import { TimeWindows } from "../rules/time-windows.js";
import { OtherRoutes } from "../timing/other-routes.js";
import { QuickTimer } from "../timing/quick-timer.js";
import { RouteLinks } from "../timing/route-links.js";
import { WORK } from "../tuning.js";
import { InsertionLegs } from "./insertion-legs.js";
import type { Route } from "./route.js";
import { RouteEditor } from "./route-editor.js";

/** The one judge of whether a route keeps every rule and what it costs, with the tools that it judges by. */
export class Pricer {
  readonly meter = new WorkMeter();
  readonly arcs: Arcs;
  readonly insertionLegs: InsertionLegs;
  readonly editor: RouteEditor;
  readonly capacity: Capacity;
  readonly timeWindows: TimeWindows;
  readonly otherRoutes: OtherRoutes<Route>;
  readonly routeLinks: RouteLinks;
  readonly rules: readonly Rule[];
  /** Whether the constant-time price of an insertion is the true one. */
  readonly estimatesAreExact: boolean;
  /** Whether it nearly always is, so that only the best place needs to be priced in full. */
  readonly estimatesAreClose: boolean;
  /**
   * What the search pays for the root of a route's number of visits. Visits then drift from short routes to long ones,
   * until a short one is gone. Its fixed cost alone would reward only the last of those moves.
   */
  sizePrice = 0.5;
  private readonly timer: QuickTimer;
  /** Editing a route and summarising it come with each pricing, and are counted with it. */
  private readonly workPerStop: number;

  constructor(readonly problem: Problem) {
    this.sizePrice = 0;
    this.arcs = new Arcs(problem);
    this.insertionLegs = new InsertionLegs(problem, this.arcs, this.meter);
    this.capacity = new Capacity(problem);
    this.editor = new RouteEditor(problem, this.arcs, this.capacity);
    this.otherRoutes = new OtherRoutes(problem);
    this.timeWindows = new TimeWindows(problem, this.arcs, this.otherRoutes);
    this.rules = rulesOf(problem, this.capacity);
    this.routeLinks = new RouteLinks(problem, this.arcs);
    this.timer = new QuickTimer(problem, this.routeLinks, this.otherRoutes, this.meter);
    const { schedules, trips, breaks, severalWindows, pairs } = problem.uses;
    const passes =
      1 + Number(problem.uses.times) + Number(trips) + Math.max(0, mostBreaksOf(problem.fleet) - 1) + this.rules.length;
    this.workPerStop = WORK.perPricedStop * (passes + problem.loads.mixed.length + problem.loads.count / 8);
    this.estimatesAreClose = this.rules.length === 0 && !schedules;
    this.estimatesAreExact = this.estimatesAreClose && !trips && !breaks && !(severalWindows && pairs);
  }

  /**
   * Sets the route's cost and, where the model needs one, its schedule. False if it breaks a rule, or is sure to cost
   * `cutoff` or more. `thorough` tries harder to find the cheapest places for breaks.
   */
  readonly price = (route: Route, vehicle: number, cutoff: number, thorough: boolean): boolean => {
    if (route.size > 2) return this.priceUsed(route, vehicle, cutoff, thorough);
    // A vehicle that cannot meet its own limits stays unused.
    if (!route.type.usedIfEmpty || !this.priceUsed(route, vehicle, Infinity, thorough)) {
      route.cost = route.overload = 0;
      route.scheduled = false;
    }
    return true;
  };

  private readonly priceUsed = (route: Route, vehicle: number, cutoff: number, thorough: boolean): boolean => {
    this.meter.work += route.size * this.workPerStop;
    if (!this.priceOrder(route)) return false;
    const { uses } = this.problem;
    const { duration } = route.type;
    if (uses.schedules) {
      if (route.cost + tariffCost(duration, route.work) >= cutoff) return false;
      route.cost += this.timer.schedule(route, vehicle, thorough);
      return route.cost < cutoff;
    }
    if (!uses.times) return true;
    this.timeWindows.summarise(route, vehicle);
    if (!uses.duration) return route.timeSummary.onTime;
    route.cost += tariffCost(duration, route.timeSummary.duration);
    return route.timeSummary.onTime && route.timeSummary.duration <= duration.max;
  };

  /** Sets the part of the route's cost that does not depend on times. False if the order alone breaks a rule. */
  readonly priceOrder = (route: Route): boolean => {
    const { type } = route;
    if (route.meters > type.distance.max || route.travel > type.travel.max || route.work > this.longestWork(type)) {
      return false;
    }
    if (!this.capacity.fits(route)) return false;
    route.cost = route.summedCost + route.hubStops.cost + (route.size > 2 ? type.fixedCost : 0);
    route.cost += this.sizeCost(route.size);
    if (route.overload > 0) route.cost += this.capacity.overloadPrice * route.overload;
    for (let at = 0; at < this.rules.length; at++) {
      route.cost += this.rules[at].cost(route);
      if (route.cost === Infinity) return false;
    }
    return true;
  };

  /** The part of a route's cost that only steers the search. */
  readonly surcharge = (route: Route): number => {
    const forOverload = route.overload > 0 ? this.capacity.overloadPrice * route.overload : 0;
    const isUsed = route.size > 2 || route.cost > 0;
    return forOverload + this.sizeCost(route.size) + (isUsed ? this.arcs.travelPrice * route.travel : 0);
  };

  readonly sizeCost = (size: number): number => {
    return this.sizePrice > 0 ? this.sizePrice * Math.sqrt(size - 2) : 0;
  };

  /** From the earliest start to the latest end. */
  readonly longestWork = (type: VehicleType): number => {
    const { opens, closes } = this.problem.nodes;
    return closes[type.end] - opens[type.start];
  };

  /** Gives a schedule to a route of a model whose search needs none. */
  readonly schedule = (route: Route, vehicle: number): boolean => {
    return this.timer.schedule(route, vehicle, true) < Infinity;
  };
}
