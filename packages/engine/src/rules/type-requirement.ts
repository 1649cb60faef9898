import type { Problem } from "../compile/problem.js";
import type { Rule } from "./rule.js";
import { anyCounted, TypeCensus } from "./type-census.js";

/** Types that need another on their vehicle: ever, at their pickup, or at their delivery. */
export function typeRequirementRule(problem: Problem): Rule | undefined {
  const { requirements, typeOf } = problem.typeRules;
  if (requirements.every((needs) => needs.length === 0)) return undefined;
  const { nodes } = problem;
  const census = new TypeCensus(problem);
  return {
    dependsOnOthers: true,
    cost(route) {
      census.take(route);
      for (let at = 1; at < route.size - 1; at++) {
        const type = census.typeAt(route, at);
        if (type < 0) continue;
        const isPickup = nodes.isPickup[route.nodes[at]] === 1;
        for (const { anyOf, when } of requirements[type]) {
          if (when !== "ever" && (when === "pickup") !== isPickup) continue;
          if (!anyCounted(when === "ever" ? census.served : census.aboard, anyOf)) return Infinity;
        }
        census.aboard[type] += isPickup ? 1 : -1;
      }
      return 0;
    },
    entryCost(route, node) {
      const type = typeOf[nodes.shipment[node]];
      if (type < 0 || requirements[type].length === 0) return 0;
      census.take(route);
      const isPickup = nodes.isPickup[node] === 1;
      for (const { anyOf, when } of requirements[type]) {
        const applies = when === "ever" || (when === "pickup") === isPickup;
        if (applies && !anyCounted(census.served, anyOf)) return Infinity;
      }
      return 0;
    },
  };
}
