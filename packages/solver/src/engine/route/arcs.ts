import { legMeters } from "@tourwright/travel";
import { serviceOf, UNREACHABLE } from "../compile/lookups.js";
import type { Problem, SiteProfile, Sites, VehicleType } from "../compile/problem.js";
import { rawSeconds } from "../compile/sites.js";
import type { Route } from "./route.js";
import { effectCost, effectDelay, Transitions } from "./transitions.js";

/** The legs between one node and each stop of a route, by position. */
export class Spokes {
  cost = new Float64Array(64);
  /** Travel and delay. */
  time = new Float64Array(64);

  reserve(size: number): void {
    if (size <= this.cost.length) return;
    this.cost = new Float64Array(2 * size);
    this.time = new Float64Array(2 * size);
  }
}

/** What a leg takes and costs for a type of vehicle. `measure` answers in fields, so that nothing is allocated. */
export class Arcs {
  meters = 0.5;
  seconds = 0.5;
  delay = 0.5;
  cost = 0.5;
  private readonly sites: Sites;
  private readonly profiles: SiteProfile[];
  private readonly transitions: Transitions | undefined;

  constructor(private readonly problem: Problem) {
    this.sites = problem.sites;
    // A string that has crossed threads is compared letter by letter; a literal is not.
    this.profiles = problem.sites.profiles.map(({ legs, ...rest }) => ({
      ...rest,
      legs: legs.kind === "sphere" ? { ...legs, kind: "sphere" } : { ...legs, kind: "matrix" },
    }));
    this.transitions = problem.transitions && new Transitions(problem.transitions);
  }

  /** Whether every leg is the same both ways. */
  isSymmetric(type: VehicleType): boolean {
    return this.transitions === undefined && this.profiles[type.profile].symmetric;
  }

  /** Whether a few more legs could take a route with these totals over a limit on distance or travel. */
  nearsTravelLimit(type: VehicleType, meters: number, seconds: number): boolean {
    const { longestMeters, longestSeconds } = this.profiles[type.profile];
    return (
      meters + 4 * longestMeters > type.distance.max ||
      seconds + 4 * (longestSeconds * type.multiple + 1) > type.travel.max
    );
  }

  measure(type: VehicleType, from: number, to: number): void {
    const { sites } = this;
    const { outbound, legs } = this.profiles[type.profile];
    let meters: number;
    let seconds: number;
    if (outbound.length > 0) {
      const cell = 2 * (sites.ofNode[from] * sites.count + sites.ofNode[to]);
      meters = outbound[cell];
      seconds = outbound[cell + 1];
    } else {
      const source = sites.departure[sites.ofNode[from]];
      const target = sites.arrival[sites.ofNode[to]];
      meters = Math.min(UNREACHABLE, legMeters(legs, source, target));
      seconds = Math.min(UNREACHABLE, rawSeconds(legs, source, target, meters));
    }
    seconds = Math.floor(seconds * type.multiple + 0.5);
    this.meters = meters;
    this.seconds = seconds;
    this.delay = 0;
    this.cost = type.perMeter * meters + type.perSecond * seconds;
    if (this.transitions !== undefined) this.addAttributes(this.transitions, from, to);
  }

  private addAttributes(transitions: Transitions, from: number, to: number): void {
    const effect = transitions.between(from, to);
    this.delay = effectDelay(effect, this.meters);
    this.cost += effectCost(effect, this.meters);
  }

  /** Measures the legs into `node` from the stops before these gaps, and returns those out of it to the stops after. */
  fillBothWays(route: Route, firstGap: number, lastGap: number, node: number, toward: Spokes, away: Spokes): Spokes {
    const { type, nodes, size } = route;
    toward.reserve(size);
    if (this.isSymmetric(type)) {
      this.fill(type, nodes, firstGap, lastGap + 1, node, false, toward);
      return toward;
    }
    away.reserve(size);
    this.fill(type, nodes, firstGap, lastGap, node, true, toward);
    this.fill(type, nodes, firstGap + 1, lastGap + 1, node, false, away);
    return away;
  }

  /** Measures the legs between `node` and the stops at `first` to `last`: towards the node if `inbound`, else from it. */
  private fill(
    type: VehicleType,
    stops: Int32Array,
    first: number,
    last: number,
    node: number,
    inbound: boolean,
    into: Spokes,
  ): void {
    const profile = this.profiles[type.profile];
    const table = inbound ? profile.inbound : profile.outbound;
    const { cost, time } = into;
    if (table.length === 0 || this.transitions !== undefined) {
      for (let at = first; at <= last; at++) {
        this.measure(type, inbound ? stops[at] : node, inbound ? node : stops[at]);
        cost[at] = this.cost;
        time[at] = this.seconds + this.delay;
      }
      return;
    }
    const { ofNode, count } = this.sites;
    const { perMeter, perSecond, multiple } = type;
    const row = ofNode[node] * count;
    for (let at = first; at <= last; at++) {
      const cell = 2 * (row + ofNode[stops[at]]);
      const seconds = Math.floor(table[cell + 1] * multiple + 0.5);
      cost[at] = perMeter * table[cell] + perSecond * seconds;
      time[at] = seconds;
    }
  }

  /** The longest allowed time from the start of a pickup to the start of its delivery. */
  rideLimit(type: VehicleType, pickup: number, delivery: number): number {
    const { shipments, nodes } = this.problem;
    const shipment = nodes.shipment[pickup];
    const absolute = shipments.absoluteDetour[shipment];
    const relative = shipments.relativeDetour[shipment];
    if (absolute === Infinity && relative === Infinity) return shipments.rideLimit[shipment];
    this.measure(type, pickup, delivery);
    const direct = serviceOf(nodes, type, pickup) + this.seconds;
    const stretched = relative === Infinity ? Infinity : Math.ceil(direct * (1 + relative));
    return Math.min(shipments.rideLimit[shipment], direct + absolute, stretched);
  }
}
