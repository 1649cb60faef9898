import {
  ShipmentTypeIncompatibility_IncompatibilityMode as IncompatibilityMode,
  ShipmentTypeRequirement_RequirementMode as RequirementMode,
} from "@tourwright/proto";
import { append, lookUpAll } from "../model/multimap.js";
import type { RouteOrder } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { at, type Breach } from "./breach.js";
import { shipmentName } from "./wording.js";
import { say } from "./words.js";

/** The positions between which a shipment is aboard: -1 is the vehicle's start, and Infinity its end. */
interface Stay {
  readonly shipment: number;
  readonly type: string;
  on: number;
  off: number;
}

type StaysByType = ReadonlyMap<string, readonly Stay[]>;

export function checkShipmentTypes(problem: Problem, order: RouteOrder, found: Breach[]): void {
  const { incompatibilitiesByType, requirementsByDependentType } = problem;
  if (incompatibilitiesByType.size + requirementsByDependentType.size === 0) return;
  const stays = staysByType(problem, order);
  for (const rule of lookUpAll(incompatibilitiesByType, stays.keys())) {
    checkIncompatibility(problem, order, stays, rule, found);
  }
  for (const rule of lookUpAll(requirementsByDependentType, stays.keys())) {
    checkRequirement(problem, order, stays, rule, found);
  }
}

function staysByType(problem: Problem, { stops }: RouteOrder): StaysByType {
  const byShipment = new Map<number, Stay>();
  const byType = new Map<string, Stay[]>();
  for (const [position, { shipment, isPickup }] of stops.entries()) {
    let stay = byShipment.get(shipment);
    if (!stay) {
      stay = { shipment, type: problem.model.shipments[shipment].shipmentType, on: -1, off: Infinity };
      byShipment.set(shipment, stay);
      append(byType, stay.type, stay);
    }
    stay[isPickup ? "on" : "off"] = position;
  }
  return byType;
}

function ofTypes(stays: StaysByType, types: readonly string[]): Stay[] {
  return types.flatMap((type) => stays.get(type) ?? []);
}

function firstPosition({ on, off }: Stay): number {
  return on < 0 ? off : on;
}

function checkIncompatibility(
  problem: Problem,
  order: RouteOrder,
  stays: StaysByType,
  rule: number,
  found: Breach[],
): void {
  const { types, incompatibilityMode } = problem.model.shipmentTypeIncompatibilities[rule];
  const never = incompatibilityMode === IncompatibilityMode.NOT_PERFORMED_BY_SAME_VEHICLE;
  const [first, ...others] = ofTypes(stays, types).sort((a, b) => a.on - b.on);
  // Until the first clash, all that are aboard have the type of the one that stays longest.
  let longest = first;
  for (const stay of others) {
    if (stay.type !== longest.type && (never || stay.on < longest.off)) {
      const [a, b] = [longest, stay].map(
        (one) => say`${shipmentName(problem, one.shipment)} of type ${JSON.stringify(one.type)}`,
      );
      found.push({
        path: ["shipment_type_incompatibilities", rule],
        message: say`${a} and ${b} may not ${never ? "share a vehicle" : "be aboard together"}`,
        ...at(order, firstPosition(stay)),
      });
      return;
    }
    if (stay.off > longest.off) longest = stay;
  }
}

function checkRequirement(
  problem: Problem,
  order: RouteOrder,
  stays: StaysByType,
  rule: number,
  found: Breach[],
): void {
  const { requiredShipmentTypeAlternatives, dependentShipmentTypes, requirementMode } =
    problem.model.shipmentTypeRequirements[rule];
  const required = ofTypes(stays, requiredShipmentTypeAlternatives);
  const anywhere = requirementMode === RequirementMode.PERFORMED_BY_SAME_VEHICLE;
  const atPickup = requirementMode === RequirementMode.IN_SAME_VEHICLE_AT_PICKUP_TIME;
  for (const stay of ofTypes(stays, dependentShipmentTypes)) {
    const position = anywhere ? firstPosition(stay) : atPickup ? stay.on : stay.off;
    // A shipment with no such visit has no moment at which to need anything.
    if (position < 0 || position === Infinity) continue;
    if (required.some(({ on, off }) => anywhere || (on < position && position < off))) continue;
    const needed = requiredShipmentTypeAlternatives.map((type) => JSON.stringify(type)).join(" or ");
    const when = anywhere ? "on the same vehicle" : `aboard at its ${atPickup ? "pickup" : "delivery"}`;
    found.push({
      path: ["shipment_type_requirements", rule],
      message: say`${shipmentName(problem, stay.shipment)} needs a shipment of type ${needed} ${when}`,
      ...at(order, position),
    });
  }
}
