import type { OptimizeToursValidationError } from "@tourwright/proto";
import { finding, type Path } from "@tourwright/proto/internal";

/** A finding under the general code of the message that it lies in, since Google has no code for what we find here. */
export function findingAt(path: Path, message: string, offendingValues = ""): OptimizeToursValidationError {
  const code =
    path[0] === "shipments"
      ? "VISIT_REQUEST_ERROR"
      : path[0] === "vehicles"
        ? "VEHICLE_ERROR"
        : "REQUEST_OPTIONS_ERROR";
  return { ...finding(code, message, path), offendingValues };
}
