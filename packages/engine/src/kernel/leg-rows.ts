import { EARTH_RADIUS_METERS, NOWHERE } from "@tourwright/travel/internal";
import type { Arcs } from "../compile/arcs.js";
import { columns, NO_DOUBLES } from "../compile/columns.js";
import { squaredDistance } from "../compile/kd-tree.js";
import type { Problem, VehicleType } from "../compile/problem.js";
import { NEVER } from "../rules/kernel-view.js";

/** The half chord of 1,500 km, up to which a short series gives the great circle to 8 digits. */
const LONGEST_HALF_CHORD = 0.118;

/** Where a row goes. `meters` and `delays` are left out unless a rule reads them. */
export interface LegTables {
  readonly costs: Float32Array;
  readonly times: Int32Array | undefined;
  readonly meters: Float32Array | undefined;
  readonly delays: Int32Array | undefined;
  /** See `Job`. */
  readonly travelPrice: number;
}

/** Measures the legs from one node to many, several times as fast as `Arcs` does one by one, and to the same second. */
export class LegRows {
  /** By place in a row. The seconds are not yet rounded; NaN stands for a leg that only `Arcs` can measure. */
  private meters = NO_DOUBLES;
  private seconds = NO_DOUBLES;
  private effects = new Int32Array(0);

  constructor(
    private readonly problem: Problem,
    private readonly arcs: Arcs,
  ) {}

  writeOne(type: VehicleType, from: number, to: number, tables: LegTables, cell: number): void {
    const { arcs } = this;
    arcs.measure(type, from, to);
    tables.costs[cell] = arcs.cost + tables.travelPrice * arcs.seconds;
    if (tables.times) tables.times[cell] = Math.min(NEVER, arcs.seconds + arcs.delay);
    if (tables.meters) tables.meters[cell] = arcs.meters;
    if (tables.delays) tables.delays[cell] = Math.min(NEVER, arcs.delay);
  }

  writeRow(type: VehicleType, from: number, targets: Int32Array, tables: LegTables, firstCell: number): void {
    const { transitions } = this.arcs;
    if (this.meters.length < targets.length) {
      [this.meters, this.seconds] = columns(2, targets.length);
      this.effects = new Int32Array(targets.length);
    }
    this.measure(type, from, targets);
    transitions?.along(targets, 0, targets.length - 1, from, false, this.effects);
    const { meters, seconds, effects } = this;
    const { perMeter, multiple } = type;
    const perSecond = type.perSecond + tables.travelPrice;
    const { costs, times, meters: ofMeters, delays } = tables;
    const error = this.arcs.profiles[type.profile].lossless ? -1 : 1e-6;
    for (let at = 0, cell = firstCell; at < targets.length; at++, cell++) {
      const shifted = seconds[at] * multiple + 0.5;
      const travel = Math.floor(shifted);
      const effect = transitions?.effects[effects[at]];
      // Near half a second, a rough figure could be rounded the other way.
      const isSure = 0.5 - Math.abs(shifted - travel - 0.5) > error * shifted;
      if (!isSure || (effect && effect.distances.length > 0)) {
        this.writeOne(type, from, targets[at], tables, cell);
        continue;
      }
      const delay = effect ? effect.delay : 0;
      costs[cell] = perMeter * meters[at] + perSecond * travel + (effect ? effect.cost : 0);
      if (times) times[cell] = travel + delay < NEVER ? travel + delay : NEVER;
      if (ofMeters) ofMeters[cell] = meters[at];
      if (delays) delays[cell] = Math.min(NEVER, delay);
    }
  }

  private measure(type: VehicleType, from: number, targets: Int32Array): void {
    const { meters, seconds } = this;
    const { table, ofNode, count, departure, arrival } = this.problem.sites;
    const { legs, outbound } = this.arcs.profiles[type.profile];
    const source = departure[ofNode[from]];
    if (table.length > 0) {
      for (let at = 0, row = outbound + 2 * ofNode[from] * count; at < targets.length; at++) {
        meters[at] = table[row + 2 * ofNode[targets[at]]];
        seconds[at] = table[row + 2 * ofNode[targets[at]] + 1];
      }
    } else if (legs.kind === "sphere" && source !== NOWHERE) {
      const { points } = legs;
      const scale = 2 * EARTH_RADIUS_METERS * legs.detourFactor;
      const pace = 1 / legs.metersPerSecond;
      for (let at = 0; at < targets.length; at++) {
        const target = arrival[ofNode[targets[at]]];
        const square = target === NOWHERE ? Infinity : squaredDistance(points, source, target) / 4;
        meters[at] = scale * Math.sqrt(square) * (1 + square * (1 / 6 + square * (3 / 40 + square * (15 / 336))));
        seconds[at] = square < LONGEST_HALF_CHORD ** 2 ? meters[at] * pace : Number.NaN;
      }
    } else seconds.fill(Number.NaN);
  }
}
