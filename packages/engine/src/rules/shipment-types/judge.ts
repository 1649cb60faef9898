import type { Problem } from "../../compile/problem.js";
import type { RouteView } from "../route-view.js";

/** Whether a route keeps every incompatibility and requirement. */
export function keepsTypeRules({ typeRules, nodes, shipments }: Problem, route: RouteView): boolean {
  const { typeOf, neverWith, notAboardWith, requirements } = typeRules;
  const typed = [...route.nodes.subarray(1, route.size - 1)].filter((node) => typeOf[nodes.shipment[node]] >= 0);
  const served = new Set(typed.map((node) => typeOf[nodes.shipment[node]]));
  const aboard = new Map<number, number>();
  const change = (type: number, by: number): unknown => aboard.set(type, (aboard.get(type) ?? 0) + by);
  const isServed = (type: number): boolean => served.has(type);
  const isAboard = (type: number): boolean => (aboard.get(type) ?? 0) > 0;
  for (const node of typed) {
    const shipment = nodes.shipment[node];
    if (nodes.isPickup[node] === 0 && shipments.paired[shipment] === 0) change(typeOf[shipment], 1);
  }
  // Of two shipments that overlap, one has a visit while the other is aboard.
  for (const node of typed) {
    const type = typeOf[nodes.shipment[node]];
    const moment = nodes.isPickup[node] === 1 ? "pickup" : "delivery";
    if (neverWith[type].some(isServed) || notAboardWith[type].some(isAboard)) return false;
    for (const { anyOf, when } of requirements[type])
      if (when === "ever" ? !anyOf.some(isServed) : when === moment && !anyOf.some(isAboard)) return false;
    change(type, moment === "pickup" ? 1 : -1);
  }
  return true;
}
