import { clone } from "@bufbuild/protobuf";
import {
  type OptimizeToursValidationError_FieldReference as FieldReference,
  type ShipmentModel,
  ShipmentModelSchema,
} from "@tourwright/proto";
import type { Violation } from "@tourwright/proto/tourwright/v1/plan_pb";

// biome-ignore lint/suspicious/noExplicitAny: fields are reached by their names at run time
type Fields = Record<string, any>;

const LOWER_BOUNDS = ["start_time", "global_start_time", "earliest_start_time", "min_duration", "offset_duration"];

/** The model with each violated field moved by just the stated excess, or its rule lifted if it has no measure. */
export function relaxed(original: ShipmentModel, violations: readonly Violation[]): ShipmentModel {
  const model = clone(ShipmentModelSchema, original);
  for (const { field, excess, rule } of violations.toSorted((a, b) => (a.excess ?? 0) - (b.excess ?? 0))) {
    if (!field) throw new Error(`${rule} names no field`);
    const [owner, key] = locate(model, field);
    const [oldOwner] = locate(original, field);
    const old = oldOwner[key];
    const change = LOWER_BOUNDS.includes(rule.split(".").at(-1) ?? "") ? -(excess ?? 0) : (excess ?? 0);
    if (excess === undefined) owner[key] = lifted(rule, old);
    else if (typeof old === "number") owner[key] = old + change;
    else if (typeof old === "bigint") owner[key] = old + BigInt(change);
    else owner[key] = { ...old, seconds: old.seconds + BigInt(change) };
  }
  return model;
}

function lifted(rule: string, old: Fields): unknown {
  const values: Fields = {
    "model.vehicles.ignore": false,
    "model.vehicles.unloading_policy": 0,
    "model.shipments.allowed_vehicle_indices": [],
    "model.shipments.pickup_to_delivery_relative_detour_limit": undefined,
    "model.shipment_type_incompatibilities": { ...old, types: [] },
    "model.shipment_type_requirements": { ...old, dependentShipmentTypes: [] },
  };
  if (!(rule in values)) throw new Error(`${rule} is no rule that a user could lift`);
  return values[rule];
}

function locate(message: Fields, { name, indexOrKey, subField }: FieldReference): [Fields, string | number] {
  const property = name.replace(/_(\w)/g, (_, letter) => letter.toUpperCase());
  const [owner, key] = indexOrKey.case ? [message[property], indexOrKey.value] : [message, property];
  return subField ? locate(owner[key], subField) : [owner, key];
}
