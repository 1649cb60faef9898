import type { ShipmentModel } from "@tourwright/proto";
import type { Phrase } from "@tourwright/proto/tourwright/v1/plan_pb";
import { loadUnitOf } from "../load-units.js";

export function shipmentName(model: ShipmentModel, index: number): string {
  const shipment = model.shipments.at(index);
  return shipment?.displayName || shipment?.label || `Shipment ${index}`;
}

export function vehicleName(model: ShipmentModel, index: number): string {
  const vehicle = model.vehicles.at(index);
  return vehicle?.displayName || vehicle?.label || `Vehicle ${index}`;
}

/** The stop list and GeoJSON are joined with other systems' records, so in those a label comes first. */
export function labelOf(model: ShipmentModel, kind: "shipment" | "vehicle", index: number): string {
  const item = model[`${kind}s`].at(index);
  return item?.label || item?.displayName || `${kind} ${index}`;
}

/** The solver's sentence for someone who knows names and not indices, with loads in their own unit. */
export function sentenceOf(model: ShipmentModel, phrases: readonly Phrase[] = []): string {
  const pieces = phrases.map(({ text, subject }) => {
    if (subject.case === "shipmentIndex") return `"${shipmentName(model, subject.value)}"`;
    if (subject.case === "vehicleIndex") return `"${vehicleName(model, subject.value)}"`;
    if (subject.case !== "load") return text;
    const { name, scale } = loadUnitOf(subject.value.type);
    return `${subject.value.amount / scale} ${name}`;
  });
  return pieces.join("");
}
