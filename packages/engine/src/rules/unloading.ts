import type { Problem } from "../compile/problem.js";
import type { Rule } from "./rule.js";

/** Last in first out, and first in first out, among paired shipments. */
export function unloadingRule({ fleet, nodes, shipments, uses }: Problem): Rule | undefined {
  if (!uses.pairs || fleet.types.every((type) => type.unloading === "any")) return undefined;
  const aboard = new Int32Array(shipments.count);
  return {
    cost(route) {
      if (route.type.unloading === "any") return 0;
      const lastFirst = route.type.unloading === "lifo";
      let oldest = 0;
      let newest = 0;
      for (let at = 1; at < route.size - 1; at++) {
        const node = route.nodes[at];
        const shipment = nodes.shipment[node];
        if (shipments.paired[shipment] === 0) continue;
        if (nodes.isPickup[node] === 1) aboard[newest++] = shipment;
        else if (aboard[lastFirst ? --newest : oldest++] !== shipment) return Infinity;
      }
      return 0;
    },
  };
}
