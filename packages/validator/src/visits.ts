import type { Shipment, Shipment_VisitRequest as VisitRequest } from "@tourwright/proto";
import type { Field } from "./report.js";

/** Calls `each` for the pickups of the shipment at `at`, then for its deliveries. */
export function forEachVisit(shipment: Shipment, at: Field, each: (visit: VisitRequest, at: Field) => void): void {
  const { pickups, deliveries } = shipment;
  for (let index = 0; index < pickups.length; index++) each(pickups[index], at.field("pickups", index));
  for (let index = 0; index < deliveries.length; index++) each(deliveries[index], at.field("deliveries", index));
}

export function isPaired(shipment: Shipment): boolean {
  return shipment.pickups.length > 0 && shipment.deliveries.length > 0;
}
