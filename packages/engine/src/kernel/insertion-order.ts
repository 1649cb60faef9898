import type { Arcs } from "../compile/arcs.js";
import { amountAt, totalAmounts } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import { Standing } from "../compile/problem.js";
import { precedenceDepths } from "../rules/precedence/depths.js";

/** The orders in which a pool of shipments may be inserted. */
export interface InsertionOrder {
  /** By shipment, how easy it is to place. Each measure appears as often as it should be drawn; undefined stands for a random order. */
  readonly measures: readonly (Float64Array | undefined)[];
  /** By shipment: those that others depend on have lower ranks, and go first. */
  readonly rank: Int32Array;
}

export function insertionOrderOf(problem: Problem, arcs: Arcs): InsertionOrder {
  const { shipments, nodes, loads, fleet, uses } = problem;
  const by = (key: (node: number, shipment: number) => number): Float64Array =>
    new Float64Array(shipments.count).map((_, shipment) => key(shipments.firstNode[shipment], shipment));
  const totals = totalAmounts(problem);
  const large = by((node) => totals.reduce((sum, total, load) => sum - amountAt(problem, node, load) / (total + 1), 0));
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
  const measures = [...times(4, undefined), ...times(loads.count > 0 ? 4 : 0, large), ...times(2, far), close];
  if (uses.times && nodes.opens.some((opens, node) => opens !== nodes.opens[0] && node < nodes.visitCount)) {
    const narrow = by((node) => nodes.closes[node] - nodes.opens[node]);
    measures.push(
      ...times(2, narrow),
      by((node) => nodes.opens[node]),
      by((node) => -nodes.closes[node]),
    );
  }
  if (uses.penalties) {
    measures.push(
      ...times(
        3,
        by((_, shipment) => -Math.min(shipments.penalty[shipment], Number.MAX_VALUE)),
      ),
    );
  }
  const depths = precedenceDepths(problem);
  const rank = requirementDepths(problem).map((depth, shipment) =>
    shipments.standing[shipment] === Standing.owed ? -1 : depth * shipments.count + depths[shipment],
  );
  return { measures, rank };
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
