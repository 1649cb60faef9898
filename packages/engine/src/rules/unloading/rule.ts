import type { Rule } from "../rule.js";

/** Last in first out, and first in first out, among paired shipments. */
export const unloadingRule: Rule = {
  name: "unloading",
  isUsed: ({ shipments, fleet }) =>
    shipments.paired.includes(1) && fleet.types.some((type) => type.unloading !== "any"),

  write({ columns, typeByRoute, markRoute }) {
    typeByRoute.forEach(({ unloading }, route) => {
      columns.flags("unloadsLastFirst")[route] = Number(unloading === "lifo");
      if (unloading !== "any") markRoute(route);
    });
  },

  judge:
    ({ nodes, shipments }) =>
    (route) => {
      const { unloading } = route.type;
      const aboard: number[] = [];
      for (let at = 1; at < route.size - 1 && unloading !== "any"; at++) {
        const shipment = nodes.shipment[route.nodes[at]];
        if (shipments.paired[shipment] === 0) continue;
        if (nodes.isPickup[route.nodes[at]] === 1) aboard.push(shipment);
        else if ((unloading === "lifo" ? aboard.pop() : aboard.shift()) !== shipment) return Infinity;
      }
      return 0;
    },
};
