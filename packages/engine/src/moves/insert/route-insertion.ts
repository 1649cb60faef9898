import { lastOpen, nextOpen, serviceOf, tariffCost } from "../../compile/lookups.js";
import type { Problem } from "../../compile/problem.js";
import type { Pricer } from "../../route/pricer.js";
import type { Route } from "../../route/route.js";
import { NewVisit } from "../../rules/new-visit.js";
import { narrowByPrecedence } from "../../rules/precedence.js";
import { restOf } from "../../timing/break-links.js";
import { serviceAt } from "../../timing/sequence.js";
import { INSERTION, WORK } from "../../tuning.js";
import type { Random } from "../random.js";
import type { Shortlist } from "./shortlist.js";
import { Tether } from "./tether.js";

/** One shipment's insertion into one route: what holds for all its places there, and the checks that follow the cheap ones. */
export class RouteInsertion {
  vehicle = 0;
  route: Route;
  readonly first = new NewVisit();
  readonly second = new NewVisit();
  readonly tether = new Tether();
  /** What every place in the route costs alike. */
  base = 0.5;
  /** Waiting that added work can take the place of. */
  idle = 0.5;
  blinks = true;
  /** Whether the load leaves the choice of gaps free. */
  fitsAnywhere = false;
  /** The scanners describe a place in these fields before they call `submit`. */
  estimate = 0.5;
  addedWork = 0.5;
  nextArrival = 0.5;
  latestStart = 0.5;

  private readonly problem: Problem;
  private readonly workPerRoute: number;
  private nearsLimit = false;
  private duration = 0.5;
  private rest = 0.5;
  private paid = 0.5;

  constructor(
    private readonly pricer: Pricer,
    private readonly shortlist: Shortlist,
    private readonly random: Random,
  ) {
    this.problem = pricer.problem;
    this.workPerRoute = WORK.perScannedRoute + WORK.perScannedLoadType * Math.max(0, this.problem.loads.count - 1);
    this.idle = 0;
    this.route = pricer.otherRoutes.routes[0];
  }

  /** False if the shipment has no place in the route that could make the shortlist. */
  readonly open = (vehicle: number, route: Route, first: number, second: number): boolean => {
    const { pricer, problem } = this;
    const { type } = route;
    pricer.meter.work += this.workPerRoute;
    this.vehicle = vehicle;
    this.route = route;
    let base = route.size === 2 ? type.fixedCost - route.cost : 0;
    base += pricer.capacity.entryCost(route, first, second);
    base += pricer.sizeCost(route.size + (second < 0 ? 1 : 2)) - pricer.sizeCost(route.size);
    if (problem.uses.visitCosts) {
      base += pricer.editor.visitCost(type, first) + (second < 0 ? 0 : pricer.editor.visitCost(type, second));
    }
    for (let at = 0; at < pricer.rules.length; at++) base += pricer.rules[at].entryCost?.(route, first) ?? 0;
    if (base > 0 && base >= this.shortlist.bar) return false;
    this.base = route.size === 2 ? base + route.summedCost : base;
    if (problem.uses.times && !route.timeSummaryIsFresh) pricer.timeWindows.summarise(route, vehicle);
    this.second.node = -1;
    if (!this.admit(this.first, first) || (second >= 0 && !this.admit(this.second, second))) return false;
    this.fitsAnywhere = pricer.capacity.fitsAnywhere(route, first, second);
    this.nearsLimit = pricer.arcs.nearsTravelLimit(type, route.meters, route.travel);
    if (problem.uses.duration) this.readDuration(route);
    return true;
  };

  /** Describes the node in `first`, minding only its times. False if they leave it no gap. */
  readonly openAlone = (vehicle: number, route: Route, node: number): boolean => {
    const { pricer, problem } = this;
    pricer.meter.work += WORK.perScannedRoute;
    this.vehicle = vehicle;
    this.route = route;
    this.base = 0;
    if (problem.uses.times && !route.timeSummaryIsFresh) pricer.timeWindows.summarise(route, vehicle);
    return this.admit(this.first, node);
  };

  private readonly admit = (visit: NewVisit, node: number): boolean => {
    const { route } = this;
    const { nodes, uses } = this.problem;
    visit.node = node;
    visit.service = serviceOf(nodes, route.type, node);
    visit.firstGap = route.type.frozen.length;
    visit.lastGap = route.size - 2;
    if (!uses.times) return true;
    const { otherRoutes } = this.pricer;
    otherRoutes.bound(node, this.vehicle);
    visit.opens = otherRoutes.earliest;
    visit.closes = otherRoutes.latest;
    visit.hasGaps = nodes.firstWindow[node + 1] - nodes.firstWindow[node] > 1;
    const { ready, due } = route.timeSummary;
    if (visit.hasGaps) {
      visit.opens = nextOpen(nodes, node, Math.max(visit.opens, ready[0]));
      visit.closes = lastOpen(nodes, node, Math.min(visit.closes, due[route.size - 1]));
    }
    if (this.problem.precedence.count > 0) narrowByPrecedence(this.problem, otherRoutes, route, this.vehicle, visit);
    visit.firstGap = firstAbove(due, visit.firstGap + 1, route.size, visit.opens + visit.service - 1) - 1;
    visit.lastGap = firstAbove(ready, visit.firstGap, visit.lastGap + 1, visit.closes) - 1;
    if (uses.softWindows) this.pricer.timeWindows.softWindows.narrow(route, visit, this.shortlist.bar - this.base);
    return visit.firstGap <= visit.lastGap;
  };

  private readonly readDuration = (route: Route): void => {
    const { timeSummary } = route;
    this.duration = this.paid = this.idle = 0;
    this.rest = timeSummary.rest;
    if (route.size === 2) return;
    this.duration = route.scheduled ? route.endTime - route.startTime : timeSummary.duration;
    if (route.scheduled) this.rest = restOf(route, route.type.breaks);
    this.paid = tariffCost(route.type.duration, this.duration);
    this.idle = this.duration - route.work - this.rest;
  };

  /** For a model without time rules: whether the route still fits its vehicle's day if this gap takes so long. */
  readonly hasTimeFor = (gap: number, seconds: number): boolean => {
    const { route } = this;
    const longest = this.pricer.longestWork(route.type);
    if (route.work + seconds <= longest) return true;
    return route.work + seconds - route.legSpan[gap] + serviceAt(this.problem.nodes, route, gap) <= longest;
  };

  /** Shortlists the place that the fields describe, if it still deserves it. False if the load does not fit there. */
  readonly submit = (firstGap: number, secondGap: number): boolean => {
    const { route, shortlist, first, second, tether } = this;
    if (tether.leg >= 0 && tether.leg !== firstGap)
      this.estimate += this.pricer.capacity.carryingCost(route, first.node, tether.leg, firstGap) - tether.carryingCost;
    if (this.problem.uses.duration && !this.addDurationCost(secondGap)) return true;
    if (this.estimate >= shortlist.bar || this.estimate <= shortlist.floor) return true;
    if (!this.fitsAnywhere && !this.pricer.capacity.fitsAt(route, first.node, firstGap, second.node, secondGap))
      return false;
    if (this.nearsLimit && !this.withinTravelLimits(firstGap, secondGap)) return true;
    if (this.blinks && this.random.unit() < INSERTION.blinkRate) return true;
    if (tether.newStop < 0) shortlist.add(this.estimate, this.vehicle, first.node, firstGap, second.node, secondGap);
    else if (this.problem.nodes.isPickup[first.node] === 1)
      shortlist.add(this.estimate, this.vehicle, first.node, firstGap, tether.newStop, tether.leg);
    else shortlist.add(this.estimate, this.vehicle, tether.newStop, tether.leg, first.node, firstGap);
    return true;
  };

  private readonly addDurationCost = (gap: number): boolean => {
    const { route } = this;
    const { timeSummary } = route;
    const tariff = route.type.duration;
    const work = route.work + this.addedWork;
    const end = Math.max(this.nextArrival + route.work - timeSummary.reached[gap + 1], timeSummary.endFrom[gap + 1]);
    const latestStart = Math.min(
      this.latestStart,
      timeSummary.due[gap + 1] - timeSummary.reached[gap + 1] - this.addedWork,
    );
    const spread = end - latestStart;
    if (spread > tariff.max || work + timeSummary.rest > tariff.max) return false;
    const least = route.scheduled ? this.duration : 0;
    this.estimate += tariffCost(tariff, Math.max(work + this.rest, spread, least)) - this.paid;
    const { spanEnd } = this.pricer.otherRoutes;
    if (end > spanEnd && spanEnd > -Infinity) this.estimate += this.problem.globalDurationRate * (end - spanEnd);
    return true;
  };

  private readonly withinTravelLimits = (firstGap: number, secondGap: number): boolean => {
    const { route, first, second } = this;
    const { arcs } = this.pricer;
    const { nodes, type } = route;
    const apart = second.node >= 0 && secondGap > firstGap;
    let meters = route.meters - route.legMeters[firstGap] - (apart ? route.legMeters[secondGap] : 0);
    let travel = route.travel - route.legSeconds[firstGap] - (apart ? route.legSeconds[secondGap] : 0);
    for (let leg = 0, legs = second.node < 0 ? 2 : apart ? 4 : 3; leg < legs; leg++) {
      if (leg === 0) arcs.measure(type, nodes[firstGap], first.node);
      else if (leg === 1) arcs.measure(type, first.node, legs === 3 ? second.node : nodes[firstGap + 1]);
      else if (leg === 2) arcs.measure(type, second.node, nodes[secondGap + 1]);
      else arcs.measure(type, nodes[secondGap], second.node);
      meters += arcs.meters;
      travel += arcs.seconds;
    }
    return meters <= type.distance.max && travel <= type.travel.max;
  };
}

/** The first place from `from` on where the rising values exceed `limit`, or `until`. */
function firstAbove(values: Float64Array, from: number, until: number, limit: number): number {
  let low = from;
  let high = until;
  while (high - low > 4) {
    const middle = (low + high) >> 1;
    if (values[middle] > limit) high = middle;
    else low = middle + 1;
  }
  while (low < high && values[low] <= limit) low++;
  return low;
}
