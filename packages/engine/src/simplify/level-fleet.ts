// A roster gives each vehicle limits of its own, most of which no route comes near. Each type slows the search down.

import { isAllowed, totalAmounts } from "../compile/lookups.js";
import type { Fleet, Problem, VehicleType } from "../compile/problem.js";
import { Numbering } from "../compile/values.js";
import { withUses } from "../rules/uses.js";
import { Places, windowsKey } from "./places.js";
import { type Reduction, withSameVisits } from "./reduction.js";
import type { Yardstick } from "./yardstick.js";

/** Lifts the limits that cannot bind, levels those that are far off, and merges the types that are then alike. */
export function levelFleet(problem: Problem, yardstick: Yardstick): Reduction | undefined {
  const { fleet } = problem;
  const places = new Places(problem);
  const describe = (type: VehicleType): string => {
    const ends = [type.start, type.end].map((node) => [places.of(node), windowsKey(problem, node)]);
    return JSON.stringify([ends, { ...type, index: 0, vehicle: 0, start: 0, end: 0 }]);
  };
  const levelled = levelLimits(problem, yardstick);
  const kinds = new Numbering<string>();
  const mergedInto = levelled.map((type) => kinds.of(describe(type)));
  const kept: VehicleType[] = [];
  for (const type of levelled) kept[mergedInto[type.index]] ??= type;
  const simpler = withUses({ ...problem, fleet: withTypes(fleet, kept, mergedInto) });
  const gains = kept.length < fleet.types.length || simpler.uses.duration !== problem.uses.duration;
  return gains ? withSameVisits(simpler, "oddPlans") : undefined;
}

function levelLimits(problem: Problem, yardstick: Yardstick): VehicleType[] {
  const { nodes, fleet } = problem;
  const totals = totalAmounts(problem);
  const farthest = fleet.types.map((type) => yardstick.farthest(type, tripsForAll(problem, type, totals)));
  const nearest = fleet.types
    .filter((type, at) => type.distance.max > farthest[at])
    .reduce((least, type) => Math.min(least, type.distance.max), Infinity);
  return fleet.types.map((type, at) => {
    const day = nodes.closes[type.end] - nodes.opens[type.start];
    const isLevelled = type.frozen.length === 0 && farthest[at] < nearest && nearest < type.distance.max;
    return {
      ...type,
      duration: type.duration.max >= day ? { ...type.duration, max: Infinity } : type.duration,
      travel: type.travel.max >= day ? { ...type.travel, max: Infinity } : type.travel,
      distance: isLevelled ? { ...type.distance, max: nearest } : type.distance,
      capacity: type.capacity.map((capacity, load) =>
        capacity >= totals[load] && type.loadTerms.length === 0 ? Infinity : capacity,
      ),
    };
  });
}

/** How often one vehicle would cross the region to do all the work. */
function tripsForAll({ uses, shipments }: Problem, type: VehicleType, totals: Float64Array): number {
  if (uses.pairs) return shipments.count;
  return totals.reduce((most, total, load) => Math.max(most, total / Math.max(1, type.capacity[load])), 0) + 1;
}

function withTypes(fleet: Fleet, kept: readonly VehicleType[], mergedInto: readonly number[]): Fleet {
  const words = (kept.length >> 5) + 1;
  let restricted = 0;
  const allowedAt = fleet.allowedAt.map((at) => (at < 0 ? -1 : words * restricted++));
  const allowedBits = new Int32Array(words * restricted);
  const firstCost = new Int32Array(fleet.firstCost.length);
  const priced: number[] = [];
  allowedAt.forEach((at, shipment) => {
    for (let type = 0; at >= 0 && type < kept.length; type++) {
      if (isAllowed(fleet, shipment, kept[type].index)) allowedBits[at + (type >> 5)] |= 1 << (type & 31);
    }
    for (let cost = fleet.firstCost[shipment]; cost < fleet.firstCost[shipment + 1]; cost++) {
      if (kept[mergedInto[fleet.costTypes[cost]]].index === fleet.costTypes[cost]) priced.push(cost);
    }
    firstCost[shipment + 1] = priced.length;
  });
  return {
    ...fleet,
    types: kept.map((type, index) => ({ ...type, index })),
    typeOf: fleet.typeOf.map((type) => (type < 0 ? -1 : mergedInto[type])),
    allowedAt,
    allowedBits,
    firstCost,
    costTypes: Int32Array.from(priced, (cost) => mergedInto[fleet.costTypes[cost]]),
    costs: Float64Array.from(priced, (cost) => fleet.costs[cost]),
  };
}
