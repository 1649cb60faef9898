import { amountAt } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";

/** By shipment: how much of the fleet's time and capacity it takes, where the average shipment takes 1. */
export function resourceUseOf(problem: Problem): Float64Array {
  const { shipments, nodes, loads, fleet } = problem;
  const { firstNode, paired, count } = shipments;
  const vehicles = Array.from(fleet.typeOf).flatMap((type) => fleet.types[type] ?? []);
  const seconds = vehicles.reduce(
    (sum, { start, end, duration }) =>
      sum + Math.max(0, Math.min(duration.max, nodes.closes[end] - nodes.opens[start])),
    1,
  );
  const capacities = Array.from({ length: loads.count }, (_, load) =>
    vehicles.reduce((sum, type) => sum + type.capacity[load], 1),
  );
  const resourceUse = new Float64Array(count).map((_, shipment) => {
    const [first, last] = [firstNode[shipment], firstNode[shipment + 1] - 1];
    const service = nodes.service[first] + paired[shipment] * nodes.service[last];
    return capacities.reduce(
      (sum, capacity, load) => sum + amountAt(problem, first, load) / capacity,
      service / seconds,
    );
  });
  const mean = resourceUse.reduce((sum, use) => sum + use, 0) / count;
  return mean > 0 ? resourceUse.map((use) => use / mean) : resourceUse;
}
