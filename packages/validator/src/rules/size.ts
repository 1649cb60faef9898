import type { ShipmentModel } from "@tourwright/proto";
import type { DisplayName } from "../codes.js";
import type { Field } from "../report.js";

/** Whether the model is small enough to be looked at further. docs/formats.md states these limits. */
export function checkSize(model: ShipmentModel, root: Field): boolean {
  const within = (name: string, size: number, limit: number, noun: string, code: DisplayName): boolean => {
    if (size <= limit) return true;
    root.field(name).error(code, `The limit is ${limit.toLocaleString("en")} ${noun}. Split the request.`, size);
    return false;
  };
  const { durationDistanceMatrices, durationDistanceMatrixSrcTags, durationDistanceMatrixDstTags } = model;
  const cells =
    durationDistanceMatrices.length * durationDistanceMatrixSrcTags.length * durationDistanceMatrixDstTags.length;
  return [
    within("shipments", model.shipments.length, 200_000, "shipments", "SHIPMENT_MODEL_TOO_LARGE"),
    within("vehicles", model.vehicles.length, 50_000, "vehicles", "SHIPMENT_MODEL_TOO_LARGE"),
    within("duration_distance_matrices", cells, 25_000_000, "matrix cells", "SHIPMENT_MODEL_DURATION_MATRIX_TOO_LARGE"),
    within(
      "shipment_type_incompatibilities",
      model.shipmentTypeIncompatibilities.length,
      10_000,
      "incompatibilities",
      "SHIPMENT_TYPE_INCOMPATIBILITY_TOO_MANY_INCOMPATIBILITIES",
    ),
    within(
      "shipment_type_requirements",
      model.shipmentTypeRequirements.length,
      10_000,
      "requirements",
      "SHIPMENT_TYPE_REQUIREMENT_TOO_MANY_REQUIREMENTS",
    ),
  ].every(Boolean);
}
