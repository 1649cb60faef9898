import type { Problem } from "../compile/problem.js";
import type { Rule } from "./rule.js";
import { anyCounted, TypeCensus } from "./type-census.js";

/** Types that may not share a vehicle, or not be aboard at the same time. */
export function typeIncompatibilityRule(problem: Problem): Rule | undefined {
  const { neverWith, notAboardWith, typeOf } = problem.typeRules;
  if (![...neverWith, ...notAboardWith].some((types) => types.length > 0)) return undefined;
  const { nodes } = problem;
  const census = new TypeCensus(problem);
  return {
    cost(route) {
      census.take(route);
      for (let at = 1; at < route.size - 1; at++) {
        const type = census.typeAt(route, at);
        if (type < 0) continue;
        // Of two shipments that overlap, one has a visit while the other is aboard.
        if (anyCounted(census.served, neverWith[type]) || anyCounted(census.aboard, notAboardWith[type]))
          return Infinity;
        census.aboard[type] += nodes.isPickup[route.nodes[at]] === 1 ? 1 : -1;
      }
      return 0;
    },
    entryCost(route, node) {
      const type = typeOf[nodes.shipment[node]];
      if (type < 0 || neverWith[type].length === 0) return 0;
      for (let at = 1; at < route.size - 1; at++) {
        const other = census.typeAt(route, at);
        if (other === type) return 0;
        if (other >= 0 && neverWith[type].includes(other)) return Infinity;
      }
      return 0;
    },
  };
}
