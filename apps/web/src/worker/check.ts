import { locateFields, ReadError, readRequest } from "@tourwright/formats";
import type { OptimizeToursValidationError } from "@tourwright/proto";
import { fieldPath, validate } from "@tourwright/validator";
import { sitesOf } from "../plan/places.js";
import type { Sites } from "../plan/plan.js";

export interface Finding {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly path?: string;
  /** Both count from 1. */
  readonly line?: number;
  readonly column?: number;
}

export interface Checked {
  readonly findings: readonly Finding[];
  /** Missing if the text cannot be read. */
  readonly content?: { readonly shipments: number; readonly vehicles: number; readonly sites: Sites };
}

export function check(text: string): Checked {
  try {
    const request = readRequest(text);
    const { errors, warnings } = validate(request);
    const locate = errors.length + warnings.length > 0 ? locateFields(text) : undefined;
    const located = (severity: Finding["severity"], found: OptimizeToursValidationError): Finding => {
      const [field] = found.fields;
      return { severity, message: found.errorMessage, path: field && fieldPath(field), ...(field && locate?.(field)) };
    };
    const { model } = request;
    return {
      findings: [...errors.map((e) => located("error", e)), ...warnings.map((w) => located("warning", w))],
      content: {
        shipments: model?.shipments.length ?? 0,
        vehicles: model?.vehicles.length ?? 0,
        sites: sitesOf(model),
      },
    };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { findings: [{ severity: "error", message: error.message, line: error.line, column: error.column }] };
  }
}
