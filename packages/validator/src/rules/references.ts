import type { ShipmentModel } from "@tourwright/proto";
import type { DisplayName } from "@tourwright/proto/internal";
import type { Field } from "../report.js";
import { checkIndex, quote } from "../values.js";

/** The model's index of what an injected solution names, or undefined if that is at fault or no longer there. */
type Resolve = (index: number, label: string, indexAt: Field, labelAt: Field) => number | undefined;

export interface References {
  readonly vehicle: Resolve;
  readonly shipment: Resolve;
  readonly usesLabels: boolean;
  /** The code for naming a vehicle or a shipment twice. */
  readonly duplicate: DisplayName;
}

export function byIndex({ vehicles, shipments }: ShipmentModel): References {
  const within =
    (size: number, noun: string): Resolve =>
    (index, _label, at) =>
      checkIndex(index, size, noun, at, "INDEX_ERROR") ? index : undefined;
  return {
    vehicle: within(vehicles.length, "vehicle"),
    shipment: within(shipments.length, "shipment"),
    usesLabels: false,
    duplicate: "INJECTED_SOLUTION_ERROR",
  };
}

export function byLabel({ vehicles, shipments }: ShipmentModel, root: Field): References {
  return {
    vehicle: labelResolver(vehicles, root.field("vehicles")),
    shipment: labelResolver(shipments, root.field("shipments")),
    usesLabels: true,
    duplicate: "INJECTED_SOLUTION_DUPLICATE_LABEL",
  };
}

function labelResolver(items: readonly { label: string }[], list: Field): Resolve {
  const indexOf = new Map<string, number>();
  items.forEach(({ label }, index) => {
    const first = indexOf.get(label);
    if (first !== undefined) {
      const message = `Injected solutions are matched by label, and ${list.name}[${first}] has this one too. Give each its own.`;
      list.at(index).field("label").error("INJECTED_SOLUTION_DUPLICATE_LABEL", message, quote(label));
    } else if (label !== "") indexOf.set(label, index);
  });
  return (_index, label, _indexAt, at) => {
    if (label === "") {
      const message = "Give the label, or turn off interpret_injected_solutions_using_labels to match by index.";
      at.error("INJECTED_SOLUTION_MISSING_LABEL", message);
    }
    return indexOf.get(label);
  };
}
