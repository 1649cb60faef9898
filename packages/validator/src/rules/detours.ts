import type { Shipment, ShipmentModel } from "@tourwright/proto";
import type { Field } from "../report.js";
import { quote } from "../values.js";

const FIX = "Here each vehicle's own times count; for Google, use pickup_to_delivery_time_limit instead.";

/** Google refuses detour limits when the direct trip takes some vehicles longer than others. */
export function checkDetours({ shipments, vehicles, durationDistanceMatrices }: ShipmentModel, root: Field): void {
  const slowTypes = new Set(vehicles.flatMap((vehicle) => Object.keys(vehicle.extraVisitDurationForVisitType)));
  let first: Field | undefined;
  for (const [index, shipment] of shipments.entries()) {
    const name = detourLimitOf(shipment);
    if (!name) continue;
    const at = root.field("shipments", index).field(name);
    first ??= at;
    const types = [...shipment.pickups, ...shipment.deliveries].flatMap((visit) => visit.visitTypes);
    const slow = types.find((type) => slowTypes.has(type));
    if (slow === undefined) continue;
    const message = `Google does not combine detour limits with extra visit durations. ${FIX}`;
    at.tolerate("SHIPMENT_PD_DETOUR_LIMIT_AND_EXTRA_VISIT_DURATION", message, quote(slow));
  }
  if (!first) return;

  const paced = vehicles.findIndex((vehicle) => (vehicle.travelDurationMultiple ?? 1) !== 1);
  if (paced >= 0) {
    const message = `Google does not combine detour limits with a travel duration multiple. ${FIX}`;
    const at = root.field("vehicles", paced).field("travel_duration_multiple");
    const multiple = vehicles[paced].travelDurationMultiple;
    at.tolerate("VEHICLE_TRAVEL_DURATION_MULTIPLE_WITH_SHIPMENT_PD_DETOUR_LIMITS", message, multiple, first);
  }
  if (durationDistanceMatrices.length > 1) {
    const message = `Google does not combine detour limits with several matrices. ${FIX}`;
    const at = root.field("duration_distance_matrices", 1);
    at.tolerate("VEHICLE_MATRIX_INDEX_WITH_SHIPMENT_PD_DETOUR_LIMITS", message, undefined, first);
  }
}

function detourLimitOf(shipment: Shipment): string | undefined {
  if (shipment.pickupToDeliveryAbsoluteDetourLimit) return "pickup_to_delivery_absolute_detour_limit";
  if (shipment.pickupToDeliveryRelativeDetourLimit !== undefined) return "pickup_to_delivery_relative_detour_limit";
  return undefined;
}
