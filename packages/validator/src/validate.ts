import type { OptimizeToursRequest, OptimizeToursValidationError } from "@tourwright/proto";
import { finding } from "./finding.js";

export interface ValidateOptions {
  /** Refuse all that Google's service refuses, also where the meaning is plain. */
  readonly strict?: boolean;
}

export interface Validation {
  errors: OptimizeToursValidationError[];
  warnings: OptimizeToursValidationError[];
}

export function validate(request: OptimizeToursRequest, _options: ValidateOptions = {}): Validation {
  const errors: OptimizeToursValidationError[] = [];
  request.model?.shipments.forEach((shipment, index) => {
    if (shipment.pickups.length + shipment.deliveries.length > 0) return;
    errors.push(finding("SHIPMENT_NO_PICKUP_NO_DELIVERY", "Add a pickup, a delivery or both.", ["shipments", index]));
  });
  return { errors, warnings: [] };
}
