import { create } from "@bufbuild/protobuf";
import {
  OptimizeToursRequestSchema,
  ShipmentTypeIncompatibility_IncompatibilityMode,
  ShipmentTypeRequirement_RequirementMode,
  Vehicle_UnloadingPolicy,
} from "@tourwright/proto";
import { SECONDS_PER_YEAR } from "@tourwright/proto/internal";
import { EXCHANGE_WARNING, type RequirementInit, tieExchange } from "../exchange.js";
import {
  allowOnly,
  type Imported,
  loadsOf,
  type ShipmentInit,
  seconds,
  type VehicleInit,
  type VisitInit,
  type WindowInit,
  windowOf,
} from "../imported.js";
import { type Geometry, geometryOf } from "./geometry.js";
import type { FleetVehicle, Instance, Node } from "./instance.js";

/** With one aboard from the start and the other to the end, never being aboard together puts them in order. */
const DELIVERIES_FIRST: Geometry["model"] = {
  shipmentTypeIncompatibilities: [
    {
      types: ["linehaul", "backhaul"],
      incompatibilityMode: ShipmentTypeIncompatibility_IncompatibilityMode.NOT_IN_SAME_VEHICLE_SIMULTANEOUSLY,
    },
  ],
};

const NEEDS_DELIVERY: RequirementInit = {
  requiredShipmentTypeAlternatives: ["linehaul"],
  dependentShipmentTypes: ["backhaul"],
  requirementMode: ShipmentTypeRequirement_RequirementMode.PERFORMED_BY_SAME_VEHICLE,
};

const POLICIES = {
  "last in": Vehicle_UnloadingPolicy.LAST_IN_FIRST_OUT,
  "first in": Vehicle_UnloadingPolicy.FIRST_IN_FIRST_OUT,
};

/** A request whose total cost is the benchmark's own. Shipments are labelled with their node's number from 0. */
export function benchmarkRequest(instance: Instance): Imported {
  const { nodes, fleet, warnings, deliveriesFirst, needsDelivery, isOpen, unloading } = instance;
  const geometry = geometryOf(instance);
  const vehicles = fleet.map(
    (vehicle): VehicleInit => ({
      ...vehicleOf(vehicle, nodes[vehicle.depot], geometry),
      ...(isOpen && { endTags: [], endLocation: undefined }),
      unloadingPolicy: unloading && POLICIES[unloading],
    }),
  );
  const shipments: ShipmentInit[] = [];
  const exchanges: RequirementInit[] = [];
  for (const group of customerGroups(instance)) {
    const parts = shipmentsAt(group, nodes, geometry);
    if (parts.length === 2 && !deliveriesFirst) exchanges.push(tieExchange(parts[0], parts[1]));
    const visited = group.flatMap((index) => [index, nodes[index].deliveredTo ?? index]);
    for (const shipment of parts) {
      if (deliveriesFirst) shipment.shipmentType = shipment.deliveries ? "linehaul" : "backhaul";
      if (fleet[0]?.allowedNodes) {
        allowOnly(shipment, vehicles, (index) => visited.every((node) => fleet[index].allowedNodes?.has(node)));
      }
      shipments.push(shipment);
    }
  }
  if (exchanges.length > 0) warnings.push(EXCHANGE_WARNING);
  const rules = deliveriesFirst
    ? { ...DELIVERIES_FIRST, shipmentTypeRequirements: needsDelivery ? [NEEDS_DELIVERY] : [] }
    : { shipmentTypeRequirements: exchanges };
  return {
    request: create(OptimizeToursRequestSchema, {
      ...geometry.request,
      label: instance.name,
      model: { ...geometry.model, ...rules, shipments, vehicles },
    }),
    warnings,
    keepDeliveriesAndReturnsApart: !deliveriesFirst && nodes.some((node) => node.backhaul?.some(Boolean)),
  };
}

/** The nodes at which a shipment starts, each alone or with its alternatives. */
function customerGroups({ nodes, depots, groups = [] }: Instance): number[][] {
  const taken = new Set([...depots, ...groups.flat(), ...nodes.map((node) => node.deliveredTo)]);
  const alone = [...nodes.keys()].filter((index) => !taken.has(index)).map((index) => [index]);
  return [...alone, ...groups.filter((group) => group.length > 0)];
}

function shipmentsAt(group: readonly number[], nodes: readonly Node[], geometry: Geometry): ShipmentInit[] {
  const demands = (amounts: readonly number[]): ShipmentInit["loadDemands"] =>
    loadsOf(amounts, (amount) => ({ amount }));
  const visit = (index: number): VisitInit => ({
    ...geometry.visitAt(index),
    label: String(index),
    duration: seconds(nodes[index].service * geometry.scale),
    timeWindows: windowsOf(nodes[index], geometry.scale),
  });
  const [index] = group;
  const { demand, backhaul = [], isBackhaul, prize, deliveredTo } = nodes[index];
  const shipment: ShipmentInit = { label: group.join(" or "), penaltyCost: prize };
  if (group.length > 1) {
    return [
      { ...shipment, deliveries: group.map((node) => ({ ...visit(node), loadDemands: demands(nodes[node].demand) })) },
    ];
  }
  if (deliveredTo !== undefined) {
    return [{ ...shipment, loadDemands: demands(demand), pickups: [visit(index)], deliveries: [visit(deliveredTo)] }];
  }
  const delivery: ShipmentInit = { ...shipment, loadDemands: demands(demand), deliveries: [visit(index)] };
  if (!isBackhaul && !backhaul.some(Boolean)) return [delivery];
  const pickup: ShipmentInit = { ...shipment, loadDemands: demands(backhaul), pickups: [visit(index)] };
  if (!demand.some(Boolean)) return [pickup];
  // Each half of an exchange takes half the prize, and the delivery takes all the time.
  const penaltyCost = prize && prize / 2;
  return [
    { ...delivery, penaltyCost },
    { ...pickup, penaltyCost, label: `${index} return`, pickups: [{ ...visit(index), duration: undefined }] },
  ];
}

function vehicleOf(vehicle: FleetVehicle, depot: Node, geometry: Geometry): VehicleInit {
  const { capacity, fixedCost, maxDuration } = vehicle;
  const { scale } = geometry;
  return {
    ...geometry.travelOf(vehicle),
    fixedCost,
    loadLimits: loadsOf(capacity, (maxLoad) => ({ maxLoad })),
    startTimeWindows: windowsOf(depot, scale),
    endTimeWindows: windowsOf(depot, scale),
    routeDurationLimit:
      maxDuration === undefined ? undefined : { maxDuration: seconds(Math.min(SECONDS_PER_YEAR, maxDuration * scale)) },
  };
}

function windowsOf({ window }: Node, scale: number): WindowInit[] {
  return window ? [windowOf(window[0] * scale, Math.min(SECONDS_PER_YEAR, window[1] * scale))] : [];
}
