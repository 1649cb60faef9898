import type { Arcs } from "../../compile/arcs.js";
import { squaredDistance } from "../../compile/kd-tree.js";
import { isAllowed } from "../../compile/lookups.js";
import type { Problem } from "../../compile/problem.js";
import { INSERTION } from "../../tuning.js";

/** What it costs at the least to send out a vehicle for one shipment, which mostly rules that out unseen. */
export class OpeningCosts {
  /** By shipment, once `couldCostLess` has had to look: the type of vehicle that it is cheapest for. */
  readonly cheapestType: Int32Array;
  private readonly least: Float64Array;
  private readonly leastFixed: number;

  constructor(
    private readonly problem: Problem,
    private readonly arcs: Arcs,
  ) {
    this.cheapestType = new Int32Array(problem.shipments.count).fill(-1);
    this.least = new Float64Array(problem.shipments.count);
    this.leastFixed = problem.fleet.types.reduce((least, type) => Math.min(least, type.fixedCost), Infinity);
  }

  readonly couldCostLess = (shipment: number, limit: number): boolean => {
    if (limit <= this.leastFixed) return false;
    if (this.cheapestType[shipment] < 0) this.measure(shipment);
    return this.least[shipment] < limit;
  };

  private readonly measure = (shipment: number): void => {
    const { arcs } = this;
    const { fleet, shipments, sites } = this.problem;
    const first = shipments.firstNode[shipment];
    const last = shipments.firstNode[shipment + 1] - 1;
    const hasAlternatives = last - first > shipments.paired[shipment];
    let least = Infinity;
    this.cheapestType[shipment] = 0;
    let nearest = Infinity;
    for (const type of fleet.types) {
      if (type.fixedCost >= least || !isAllowed(fleet, shipment, type.index)) continue;
      if (fleet.types.length > INSERTION.mostTypesMeasured) {
        const distance = squaredDistance(sites.points, sites.ofNode[first], sites.ofNode[type.start]);
        if (distance > 2 * nearest) continue;
        nearest = Math.min(nearest, distance);
      }
      let cost = type.fixedCost;
      for (let leg = 0; leg < 2 && !hasAlternatives && !type.usedIfEmpty; leg++) {
        arcs.measure(type, leg === 0 ? type.start : last, leg === 0 ? first : type.end);
        cost += arcs.cost + type.duration.rate * arcs.seconds;
      }
      if (cost >= least) continue;
      least = cost;
      this.cheapestType[shipment] = type.index;
    }
    this.least[shipment] = least;
  };
}
