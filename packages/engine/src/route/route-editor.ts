import type { Arcs } from "../compile/arcs.js";
import { beginsShipment, costOnType, mostBreaksOf, serviceOf } from "../compile/lookups.js";
import type { Problem, VehicleType } from "../compile/problem.js";
import type { Capacity } from "../rules/capacity.js";
import { Trips } from "../rules/trips.js";
import { Route } from "./route.js";
import { mendTrips } from "./trip-mending.js";

/**
 * Builds and changes routes, keeping their legs and totals true. In every method `from` may be the route itself.
 * It drops stops at hubs that serve no visit, and adds those that a visit lacks.
 */
export class RouteEditor {
  private readonly spare: Route[] = [];
  private readonly mostBreaks: number;
  readonly trips: Trips;

  constructor(
    private readonly problem: Problem,
    private readonly arcs: Arcs,
    private readonly capacity: Capacity,
  ) {
    this.mostBreaks = mostBreaksOf(problem.fleet);
    this.trips = new Trips(problem);
  }

  /** A route with no meaningful content. */
  readonly take = (): Route => {
    return this.spare.pop() ?? new Route(this.problem.fleet.types[0], this.problem, this.mostBreaks);
  };

  readonly release = (route: Route): void => {
    this.spare.push(route);
  };

  /** Makes the route visit the first `count` of `visits`. */
  readonly assign = (route: Route, type: VehicleType, visits: ArrayLike<number>, count: number): Route => {
    route.reserve(count + 2);
    route.type = type;
    route.size = count + 2;
    route.overload = 0;
    route.nodes[0] = type.start;
    for (let at = 0; at < count; at++) route.nodes[at + 1] = visits[at];
    route.nodes[count + 1] = type.end;
    for (let leg = 0; leg <= count; leg++) this.measureLeg(route, leg);
    for (let k = 0; k < this.mostBreaks; k++) route.breakGaps[k] = count >> 1;
    this.addUp(route);
    if (this.problem.uses.trips) this.tieTrips(route);
    return route;
  };

  /** Makes the route `from` with `node` in the given gap. */
  readonly insert = (route: Route, from: Route, gap: number, node: number): void => {
    this.splice(route, from, gap, node);
    if (!this.problem.uses.trips) return;
    if (this.trips.update(route, from.hubStops, gap + 1)) this.measureStops(route);
    else this.tieTrips(route);
  };

  /** The same for two nodes, the second in the same or a later gap of `from`. */
  readonly insertTwo = (
    route: Route,
    from: Route,
    gap: number,
    node: number,
    laterGap: number,
    later: number,
  ): void => {
    this.splice(route, from, gap, node);
    this.splice(route, route, laterGap + 1, later);
    if (this.problem.uses.trips) this.tieTrips(route);
  };

  private readonly splice = (route: Route, from: Route, gap: number, node: number): void => {
    const size = from.size;
    route.reserve(size + 1);
    const { nodes, legCost, legMeters, legSeconds, legSpan } = route;
    const { nodes: oldNodes, legCost: oldCost, legMeters: oldMeters, legSeconds: oldSeconds, legSpan: oldSpan } = from;
    route.summedCost = from.summedCost - oldCost[gap];
    route.meters = from.meters - oldMeters[gap];
    route.travel = from.travel - oldSeconds[gap];
    route.work = from.work - oldSpan[gap];
    for (let at = size - 1; at > gap; at--) {
      nodes[at + 1] = oldNodes[at];
      legCost[at + 1] = oldCost[at];
      legMeters[at + 1] = oldMeters[at];
      legSeconds[at + 1] = oldSeconds[at];
      legSpan[at + 1] = oldSpan[at];
    }
    if (route !== from) {
      route.type = from.type;
      for (let at = 0; at <= gap; at++) {
        nodes[at] = oldNodes[at];
        legCost[at] = oldCost[at];
        legMeters[at] = oldMeters[at];
        legSeconds[at] = oldSeconds[at];
        legSpan[at] = oldSpan[at];
      }
    }
    route.size = size + 1;
    nodes[gap + 1] = node;
    for (let k = 0; k < this.mostBreaks; k++)
      route.breakGaps[k] = from.breakGaps[k] + (from.breakGaps[k] > gap ? 1 : 0);
    this.measureLeg(route, gap);
    this.measureLeg(route, gap + 1);
    // An empty route may hold an unreachable leg, whose subtraction would leave a rounding error.
    if (size === 2) {
      this.addUp(route);
      return;
    }
    route.summedCost += legCost[gap] + legCost[gap + 1];
    if (this.problem.uses.visitCosts) route.summedCost += this.visitCost(route.type, node);
    route.meters += legMeters[gap] + legMeters[gap + 1];
    route.travel += legSeconds[gap] + legSeconds[gap + 1];
    route.work += legSpan[gap] + legSpan[gap + 1];
    const { count, demand } = this.problem.loads;
    for (let load = 0; load < count; load++) route.net[load] = from.net[load] + demand[node * count + load];
    route.keyRoom = this.capacity.keyRoom(route);
    route.markEdited();
  };

  /** Makes the route `from` without the visits whose entry in `owners` is negative. */
  readonly filter = (route: Route, from: Route, owners: Int32Array): void => {
    const last = from.size - 1;
    route.reserve(from.size);
    route.type = from.type;
    const { nodes, legCost, legMeters, legSeconds, legSpan, breakGaps } = route;
    const { nodes: oldNodes, legCost: oldCost, legMeters: oldMeters, legSeconds: oldSeconds, legSpan: oldSpan } = from;
    for (let k = 0; k < this.mostBreaks; k++) {
      let gap = Math.min(from.breakGaps[k], last);
      for (let at = Math.min(gap, last - 1); at > 0; at--) if (owners[oldNodes[at]] < 0) gap--;
      breakGaps[k] = gap;
    }
    nodes[0] = oldNodes[0];
    let leg = 0;
    let previous = 0;
    for (let at = 1; at <= last; at++) {
      const node = oldNodes[at];
      if (at < last && owners[node] < 0) continue;
      nodes[leg + 1] = node;
      if (previous === at - 1) {
        legCost[leg] = oldCost[previous];
        legMeters[leg] = oldMeters[previous];
        legSeconds[leg] = oldSeconds[previous];
        legSpan[leg] = oldSpan[previous];
      } else this.measureLeg(route, leg);
      previous = at;
      leg++;
    }
    route.size = leg + 1;
    route.overload = from.overload;
    this.addUp(route);
    if (this.problem.uses.trips) this.tieTrips(route);
  };

  private readonly tieTrips = (route: Route): void => {
    if (this.trips.summarise(route)) this.measureStops(route);
    else {
      const visits = mendTrips(this.problem, this.arcs, route, this.trips);
      this.assign(route, route.type, visits, visits.length);
    }
  };

  private readonly measureStops = (route: Route): void => {
    route.keyRoom = this.capacity.keyRoom(route);
    const { count, positions, service } = route.hubStops;
    for (let stop = 0; stop < count; stop++) {
      const at = positions[stop];
      let span = service[stop] + route.legSeconds[at];
      if (this.arcs.transitions !== undefined) {
        this.arcs.measure(route.type, route.nodes[at], route.nodes[at + 1]);
        span += this.arcs.delay;
      }
      route.work += span - route.legSpan[at];
      route.legSpan[at] = span;
    }
  };

  /** The visit's own cost, and its shipment's cost on this type of vehicle. */
  readonly visitCost = (type: VehicleType, node: number): number => {
    const { nodes, shipments, fleet } = this.problem;
    const onType = beginsShipment(shipments, nodes, node) ? costOnType(fleet, nodes.shipment[node], type.index) : 0;
    return nodes.cost[node] + onType;
  };

  private readonly measureLeg = (route: Route, leg: number): void => {
    const { arcs } = this;
    arcs.measure(route.type, route.nodes[leg], route.nodes[leg + 1]);
    route.legCost[leg] = arcs.cost;
    route.legMeters[leg] = arcs.meters;
    route.legSeconds[leg] = arcs.seconds;
    route.legSpan[leg] = serviceOf(this.problem.nodes, route.type, route.nodes[leg]) + arcs.seconds + arcs.delay;
  };

  private readonly addUp = (route: Route): void => {
    const { nodes, legCost, legMeters, legSeconds, legSpan } = route;
    const last = route.size - 1;
    let cost = 0;
    let meters = 0;
    let travel = 0;
    let work = 0;
    for (let leg = 0; leg < last; leg++) {
      cost += legCost[leg];
      meters += legMeters[leg];
      travel += legSeconds[leg];
      work += legSpan[leg];
    }
    if (this.problem.uses.visitCosts) for (let at = 1; at < last; at++) cost += this.visitCost(route.type, nodes[at]);
    route.summedCost = cost;
    route.meters = meters;
    route.travel = travel;
    route.work = work;
    const { count, demand } = this.problem.loads;
    for (let load = 0; load < count; load++) {
      let net = 0;
      for (let at = 1; at < last; at++) net += demand[nodes[at] * count + load];
      route.net[load] = net;
    }
    route.keyRoom = this.capacity.keyRoom(route);
    route.markEdited();
  };
}
