import { create } from "@bufbuild/protobuf";
import { CODES, type DisplayName } from "./codes.js";
import {
  type OptimizeToursValidationError_FieldReference as FieldReference,
  OptimizeToursValidationError_FieldReferenceSchema as FieldReferenceSchema,
  type OptimizeToursValidationError,
  OptimizeToursValidationErrorSchema,
} from "./gen/google/maps/routeoptimization/v1/route_optimization_service_pb.js";

/** Field names as in the `.proto` file, each followed by its index or map key if it has one. `model` is left out. */
export type Path = readonly (string | number)[];

const MAP_FIELDS: ReadonlySet<string> = new Set(["load_demands", "load_limits", "extra_visit_duration_for_visit_type"]);

/** An error or warning about the fields at `paths`, such as `["shipments", 3, "pickups", 0]`. */
export function finding(displayName: DisplayName, message: string, ...paths: Path[]): OptimizeToursValidationError {
  return create(OptimizeToursValidationErrorSchema, {
    code: CODES[displayName],
    displayName,
    errorMessage: message,
    fields: paths.filter((path) => path.length > 0).map(fieldReference),
  });
}

function fieldReference([name, ...rest]: Path): FieldReference {
  const field = create(FieldReferenceSchema, { name: String(name) });
  if (typeof rest[0] === "number") field.indexOrKey = { case: "index", value: Number(rest.shift()) };
  else if (rest.length > 0 && MAP_FIELDS.has(field.name)) field.indexOrKey = { case: "key", value: `${rest.shift()}` };
  if (rest.length > 0) field.subField = fieldReference(rest);
  return field;
}
