import type { ShipmentModel } from "@tourwright/proto";

export function shipmentName(model: ShipmentModel, index: number): string {
  const shipment = model.shipments[index];
  return shipment.displayName || shipment.label || `Shipment ${index}`;
}

export function vehicleName(model: ShipmentModel, index: number): string {
  const vehicle = model.vehicles[index];
  return vehicle.displayName || vehicle.label || `Vehicle ${index}`;
}
