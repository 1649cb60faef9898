import { isPriced, tariffCost } from "../../compile/lookups.js";
import type { Problem, Tariff, VehicleType } from "../../compile/problem.js";
import type { OtherRoutes } from "../other-routes.js";
import type { Sequence } from "../sequence.js";

/** Times the steepest rate: what a second over a limit counts for, and what settles ties. */
const OVER_LIMIT = 1e3;
const TIE = 1e-8;

/**
 * The costs of a route's times, as a search from stop to stop needs them. A tariff on the whole duration or travel is not
 * a sum over stops, so on the way it counts by its slope, and only at the end in full.
 */
export class TimeCosts {
  /** Whether no times cost less than the earliest, and whether waiting at a stop could pay. */
  isEarliestBest = false;
  mayWait = false;
  /** The slope of the tariff on travel. */
  travelRate = 0.5;
  /** When the other routes begin, if the global duration counts. */
  spanStart = 0.5;

  private wage = 0.5;
  private steepest = 0.5;
  private isGlobal = false;
  private type: VehicleType;

  constructor(
    private readonly problem: Problem,
    private readonly otherRoutes: OtherRoutes,
  ) {
    [this.type] = problem.fleet.types;
  }

  load(route: Sequence, global: boolean): void {
    const { nodes, uses, globalDurationRate } = this.problem;
    const { duration, travel } = route.type;
    let [ofLegs, ofEarliness, ofLateness, fastest] = [0, 0, 0, 0];
    for (let at = 0; at < route.size - 1; at++) {
      ofLegs = Math.max(ofLegs, route.legRate[at]);
      fastest += route.legSeconds[at];
    }
    for (let at = 0; uses.softWindows && at < route.size; at++) {
      const [first, until] = [nodes.firstWindow[route.nodes[at]], nodes.firstWindow[route.nodes[at] + 1]];
      for (let window = first; window < until; window++) {
        const lateRate = nodes.windows.lateRate[window];
        // A later window may cost less than the end of this one.
        ofEarliness = Math.max(ofEarliness, nodes.windows.earlyRate[window], window < until - 1 ? lateRate : 0);
        ofLateness = Math.max(ofLateness, lateRate);
      }
    }
    const counts = (tariff: Tariff): boolean => isPriced(tariff) || tariff.max < Infinity;
    const slope = (tariff: Tariff): number => tariff.rate + tariff.softRate + 3600 * tariff.squareRate;
    this.type = route.type;
    this.isGlobal = global && globalDurationRate > 0;
    this.spanStart = this.isGlobal && !this.isAlone ? this.otherRoutes.spanStart : 0;
    this.mayWait = ofLegs > 0 || ofEarliness > 0 || counts(travel);
    this.isEarliestBest = !this.mayWait && !this.isGlobal && !counts(duration);
    this.steepest = Math.max(1e-3, ofLegs, ofEarliness, ofLateness, globalDurationRate, slope(duration), slope(travel));
    this.wage = this.travelRate = 0;
    this.weighAt(route.work, fastest);
  }

  /** Raises the slopes to those at this duration and this travel. True if one has risen. */
  weighAt(duration: number, travel: number): boolean {
    const slopeAt = (tariff: Tariff, amount: number): number =>
      this.priced(tariff, amount) - this.priced(tariff, amount - 1);
    const ofSpan = this.isGlobal && this.isAlone ? this.problem.globalDurationRate : 0;
    const wage = slopeAt(this.type.duration, duration) + ofSpan + TIE * this.steepest;
    const travelRate = slopeAt(this.type.travel, travel);
    const hasRisen = wage > 1.01 * this.wage || travelRate > 1.01 * this.travelRate;
    this.wage = Math.max(this.wage, wage);
    this.travelRate = Math.max(this.travelRate, travelRate);
    return hasRisen;
  }

  /** From now on, less travel counts before all else. */
  putTravelFirst(): void {
    this.travelRate = OVER_LIMIT * this.steepest;
  }

  keyOfStart(start: number): number {
    return this.problem.globalDurationRate * Math.max(0, this.spanStart - start) - this.wage * start;
  }

  /** Given the key of the start plus the costs of windows and legs. Of equal costs, an early end is best, and then a late start. */
  total(key: number, start: number, end: number, travel: number): number {
    const ofStops = key - this.keyOfStart(start) - this.travelRate * travel;
    const ofTariffs = this.priced(this.type.duration, end - start) + this.priced(this.type.travel, travel);
    return ofStops + ofTariffs + this.beyondOwn(start, end);
  }

  /** What is no part of the route's own cost: the global duration, and what settles ties. */
  beyondOwn(start: number, end: number): number {
    return (this.isGlobal ? this.otherRoutes.overhangCost(start, end) : 0) + TIE * this.steepest * (3 * end - start);
  }

  private get isAlone(): boolean {
    return this.otherRoutes.spanStart > this.otherRoutes.spanEnd;
  }

  private priced(tariff: Tariff, amount: number): number {
    return tariffCost(tariff, amount) + OVER_LIMIT * this.steepest * Math.max(0, amount - tariff.max);
  }
}
