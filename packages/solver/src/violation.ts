import { create } from "@bufbuild/protobuf";
import type { Breach, Words } from "@tourwright/checker/internal";
import type { OptimizeToursValidationError_FieldReference as FieldReference } from "@tourwright/proto";
import { finding } from "@tourwright/proto/internal";
import { type Phrase, PhraseSchema, type Violation } from "@tourwright/proto/tourwright/v1/plan_pb";

const OUTSIDE_THE_MODEL: ReadonlySet<string> = new Set(["routes", "injected_solution_constraint"]);

export function violationOf({ path, message, vehicle, visit, shipment, excess }: Breach): Violation {
  const [field] = finding("UNSPECIFIED", `${message}`, path).fields;
  return {
    $typeName: "tourwright.v1.Violation",
    rule: `${OUTSIDE_THE_MODEL.has(field.name) ? "" : "model."}${dottedNames(field)}`,
    field,
    message: `${message}`,
    phrases: phrasesOf(message),
    vehicleIndex: vehicle,
    visitIndex: visit,
    shipmentIndex: shipment,
    excess,
  };
}

export function phrasesOf({ pieces }: Words): Phrase[] {
  return pieces.map((piece) => create(PhraseSchema, piece));
}

function dottedNames({ name, subField }: FieldReference): string {
  return subField ? `${name}.${dottedNames(subField)}` : name;
}
