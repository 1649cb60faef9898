import type { Arcs } from "../../compile/arcs.js";
import { amountAt, totalAmounts } from "../../compile/lookups.js";
import type { Problem } from "../../compile/problem.js";
import { precedenceDepths } from "../../rules/precedence.js";
import { INSERTION } from "../../tuning.js";
import type { Random } from "../random.js";

/** Sorts a pool of shipments by one of several measures of how hard each is to place. */
export class InsertionOrder {
  /** Each measure appears as often as it should be drawn; undefined stands for a random order. */
  readonly measures: (Float64Array | undefined)[];
  /** By shipment: those that others depend on have lower ranks, and go first. */
  readonly rank: Int32Array;
  private readonly keys: Float64Array;
  private readonly hasRanks: boolean;

  constructor(
    private readonly problem: Problem,
    arcs: Arcs,
    private readonly random: Random,
  ) {
    const { shipments, nodes, loads, fleet, uses } = problem;
    const by = (key: (node: number, shipment: number) => number): Float64Array =>
      new Float64Array(shipments.count).map((_, shipment) => key(shipments.firstNode[shipment], shipment));
    const totals = totalAmounts(problem);
    const large = by((node) =>
      totals.reduce((sum, total, load) => sum - amountAt(problem, node, load) / (total + 1), 0),
    );
    const depots = fleet.types.filter((_, at) => at % Math.ceil(fleet.types.length / 8) === 0);
    const close = by((node) =>
      depots.reduce((least, type) => {
        arcs.measureTravel(type, type.start, node);
        return Math.min(least, arcs.seconds + arcs.meters / 10);
      }, Infinity),
    );
    const far = close.map((distance) => -distance);
    const times = (count: number, measure: Float64Array | undefined): (Float64Array | undefined)[] =>
      Array(count).fill(measure);
    this.measures = [...times(4, undefined), ...times(loads.count > 0 ? 4 : 0, large), ...times(2, far), close];
    if (uses.times && nodes.opens.some((opens, node) => opens !== nodes.opens[0] && node < nodes.visitCount)) {
      const narrow = by((node) => nodes.closes[node] - nodes.opens[node]);
      this.measures.push(
        ...times(2, narrow),
        by((node) => nodes.opens[node]),
        by((node) => -nodes.closes[node]),
      );
    }
    if (uses.penalties) {
      this.measures.push(
        ...times(
          3,
          by((_, shipment) => -Math.min(shipments.penalty[shipment], Number.MAX_VALUE)),
        ),
      );
    }
    const depths = precedenceDepths(problem);
    this.rank = requirementDepths(problem).map((depth, shipment) => depth * shipments.count + depths[shipment]);
    this.hasRanks = this.rank.some((rank) => rank > 0);
    this.keys = new Float64Array(shipments.count);
  }

  readonly sort = (pool: number[]): void => {
    const { random, keys } = this;
    const measure = this.measures[random.below(this.measures.length)];
    for (const shipment of pool) keys[shipment] = measure === undefined ? random.unit() : measure[shipment];
    sortByKey(pool, keys);
    if (this.problem.uses.penalties && random.chance(INSERTION.optionalLastRate)) {
      for (const shipment of pool) keys[shipment] = this.problem.shipments.penalty[shipment] === Infinity ? 0 : 1;
      sortByKey(pool, keys);
    }
    if (!this.hasRanks) return;
    for (const shipment of pool) keys[shipment] = this.rank[shipment];
    sortByKey(pool, keys);
  };
}

/** Pools are short, and the built-in sort would allocate. */
function sortByKey(pool: number[], keys: Float64Array): void {
  for (let next = 1; next < pool.length; next++) {
    const shipment = pool[next];
    let at = next;
    for (; at > 0 && keys[pool[at - 1]] > keys[shipment]; at--) pool[at] = pool[at - 1];
    pool[at] = shipment;
  }
}

/** How long a chain of type requirements hangs from each shipment. */
function requirementDepths({ typeRules: { requirements, typeOf } }: Problem): Int32Array {
  const depths = new Map<number, number>();
  const depthOf = (type: number): number => {
    if (!depths.has(type)) {
      depths.set(type, 0);
      depths.set(
        type,
        Math.max(0, ...requirements[type].flatMap(({ anyOf }) => anyOf.map((other) => 1 + depthOf(other)))),
      );
    }
    return depths.get(type) as number;
  };
  return typeOf.map((type) => (type < 0 ? 0 : depthOf(type)));
}
