import { legMeters, legSeconds } from "@tourwright/travel/internal";
import { rawSeconds } from "./leg-table.js";
import { serviceOf, UNREACHABLE } from "./lookups.js";
import type { Problem, SiteProfile, Sites, VehicleType } from "./problem.js";
import { effectCost, effectDelay, Transitions } from "./transitions.js";

/** What a leg takes and costs for a type of vehicle. `measure` answers in fields, so that nothing is allocated. */
export class Arcs {
  meters = 0.5;
  seconds = 0.5;
  delay = 0.5;
  cost = 0.5;

  private readonly sites: Sites;
  readonly profiles: SiteProfile[];
  readonly transitions: Transitions | undefined;

  constructor(private readonly problem: Problem) {
    this.sites = problem.sites;
    // A string that has crossed threads is compared letter by letter; a literal is not.
    this.profiles = problem.sites.profiles.map(({ legs, ...rest }) => ({
      ...rest,
      legs: legs.kind === "sphere" ? { ...legs, kind: "sphere" } : { ...legs, kind: "matrix" },
    }));
    this.transitions = problem.transitions && new Transitions(problem.transitions);
  }

  readonly measure = (type: VehicleType, from: number, to: number): void => {
    this.measureTravel(type, from, to);
    if (this.transitions !== undefined) this.addAttributes(this.transitions, from, to);
  };

  /** Leaves out transition attributes. */
  readonly measureTravel = (type: VehicleType, from: number, to: number): void => {
    const { sites } = this;
    const { outbound, lossless, legs } = this.profiles[type.profile];
    let meters: number;
    let seconds: number;
    if (lossless) {
      const cell = outbound + 2 * (sites.ofNode[from] * sites.count + sites.ofNode[to]);
      meters = sites.table[cell];
      seconds = sites.table[cell + 1];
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
  };

  private readonly addAttributes = (transitions: Transitions, from: number, to: number): void => {
    const effect = transitions.between(from, to);
    this.delay = effectDelay(effect, this.meters);
    this.cost += effectCost(effect, this.meters);
  };

  readonly secondsWithoutTraffic = (type: VehicleType, from: number, to: number): number => {
    const { traffic } = this.problem;
    if (!traffic) {
      this.measureTravel(type, from, to);
      return this.seconds;
    }
    const { departure, arrival, ofNode } = this.sites;
    const { legs } = traffic.profiles[type.profile];
    return Math.min(UNREACHABLE, legSeconds(legs, departure[ofNode[from]], arrival[ofNode[to]], type.ownMultiple));
  };

  /** The longest allowed time from the start of a pickup to the start of its delivery. */
  readonly rideLimit = (type: VehicleType, pickup: number, delivery: number): number => {
    const { shipments, nodes } = this.problem;
    const shipment = nodes.shipment[pickup];
    const absolute = shipments.absoluteDetour[shipment];
    const relative = shipments.relativeDetour[shipment];
    if (absolute === Infinity && relative === Infinity) return shipments.rideLimit[shipment];
    const direct = serviceOf(nodes, type, pickup) + this.secondsWithoutTraffic(type, pickup, delivery);
    const stretched = relative === Infinity ? Infinity : Math.ceil(direct * (1 + relative));
    return Math.min(shipments.rideLimit[shipment], direct + absolute, stretched);
  };
}
