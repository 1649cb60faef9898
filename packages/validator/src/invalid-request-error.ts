import type { OptimizeToursValidationError } from "@tourwright/proto";
import { fieldPath } from "./field-path.js";

/** A request that cannot be solved as it stands. The message gives the first error, and `errors` gives them all. */
export class InvalidRequestError extends Error {
  override readonly name = "InvalidRequestError";

  constructor(readonly errors: OptimizeToursValidationError[]) {
    super(summary(errors));
  }
}

function summary([first, ...others]: OptimizeToursValidationError[]): string {
  if (!first) return "The request is invalid.";
  const where = first.fields.length > 0 ? `${fieldPath(first.fields[0])}: ` : "";
  const more = others.length > 0 ? ` (and ${others.length} more)` : "";
  return `${where}${first.errorMessage}${more}`;
}
