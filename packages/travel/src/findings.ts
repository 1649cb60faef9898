import { create } from "@bufbuild/protobuf";
import {
  type OptimizeToursValidationError,
  type OptimizeToursValidationError_FieldReference,
  OptimizeToursValidationError_FieldReferenceSchema,
  OptimizeToursValidationErrorSchema,
} from "@tourwright/proto";

/** Field names, each followed by its index if it is repeated: `["shipments", 3, "pickups", 0]`. */
export type Path = readonly (string | number)[];

/** Google has no code for what we find here, so a finding takes the general code of the message it lies in. */
export function finding(path: Path, errorMessage: string, offendingValues = ""): OptimizeToursValidationError {
  const kind =
    path[0] === "shipments"
      ? { code: 44, displayName: "VISIT_REQUEST_ERROR" }
      : path[0] === "vehicles"
        ? { code: 42, displayName: "VEHICLE_ERROR" }
        : { code: 12, displayName: "REQUEST_OPTIONS_ERROR" };
  return create(OptimizeToursValidationErrorSchema, {
    ...kind,
    fields: [reference(path)],
    errorMessage,
    offendingValues,
  });
}

function reference([name, ...rest]: Path): OptimizeToursValidationError_FieldReference {
  const index = typeof rest[0] === "number" ? rest[0] : undefined;
  const below = index === undefined ? rest : rest.slice(1);
  return create(OptimizeToursValidationError_FieldReferenceSchema, {
    name: String(name),
    indexOrKey: index === undefined ? undefined : { case: "index", value: index },
    subField: below.length > 0 ? reference(below) : undefined,
  });
}
