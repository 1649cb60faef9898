import type { DescMessage } from "@bufbuild/protobuf";
import { type ShipmentModel, ShipmentModel_Objective_Type, ShipmentModelSchema } from "@tourwright/proto";
import type { Field } from "../report.js";
import { checkCost, checkEnum } from "../values.js";

export function checkObjectives(model: ShipmentModel, root: Field): void {
  const list = root.field("objectives");
  model.objectives.forEach(({ type = 0, weight }, index) => {
    checkEnum(type, ShipmentModel_Objective_Type, list.at(index).field("type"), "SHIPMENT_MODEL_ERROR");
    checkCost(weight, list.at(index).field("weight"), "SHIPMENT_MODEL_ERROR");
  });
  if (model.objectives.length === 0) return;
  forEachCost(ShipmentModelSchema, model, root, (cost, at) => {
    const message = "Objectives take the place of all costs. Remove this cost, or remove the objectives.";
    at.error("SHIPMENT_MODEL_ERROR", message, cost, list);
  });
}

const COSTLESS_MESSAGES = /^google\.(protobuf|type)\.|\.(DurationDistanceMatrix|Traffic|Waypoint|Load)$/;

/** Finds the costs by name, so that none is missed: every `double` field that is a cost says so. */
function forEachCost(schema: DescMessage, message: object, at: Field, each: (cost: number, at: Field) => void): void {
  if (COSTLESS_MESSAGES.test(schema.typeName)) return;
  for (const field of schema.fields) {
    const isCost = field.name.includes("cost") && !field.name.endsWith("indices");
    const value = (message as Record<string, unknown>)[field.localName];
    if (!value || !(isCost || field.message)) continue;
    const visit = (item: unknown, element?: number | string): void => {
      if (field.message) forEachCost(field.message, item as object, at.field(field.name, element), each);
      else if (item) each(item as number, at.field(field.name, element));
    };
    if (Array.isArray(value)) value.forEach(visit);
    else if (field.fieldKind === "map") for (const [key, item] of Object.entries(value)) visit(item, key);
    else visit(value);
  }
}
