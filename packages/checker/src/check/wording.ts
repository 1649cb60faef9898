import type { Stop } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { HOUR } from "../model/time.js";
import { say, Words } from "./words.js";

/** Exact, so that a rule relaxed by what is written is relaxed by enough: "1 h 14 min 3 s". */
export function spanText(seconds: number): string {
  const parts: [number, string][] = [
    [Math.floor(seconds / HOUR), "h"],
    [Math.floor((seconds % HOUR) / 60), "min"],
    [seconds % 60, "s"],
  ];
  return parts.flatMap(([amount, unit]) => (amount > 0 ? `${amount} ${unit}` : [])).join(" ") || "0 s";
}

export function shipmentName({ model }: Pick<Problem, "model">, shipment: number): Words {
  const text = labelled(`shipment ${shipment}`, model.shipments[shipment].label);
  return new Words([{ text, subject: { case: "shipmentIndex", value: shipment } }]);
}

export function vehicleName({ model }: Pick<Problem, "model">, vehicle: number): Words {
  const text = labelled(`vehicle ${vehicle}`, model.vehicles[vehicle].label);
  return new Words([{ text, subject: { case: "vehicleIndex", value: vehicle } }]);
}

export function stopName(problem: Pick<Problem, "model">, { shipment, isPickup }: Stop): Words {
  return say`the ${isPickup ? "pickup" : "delivery"} of ${shipmentName(problem, shipment)}`;
}

export function loadText(type: string, amount: bigint, text: string = `${amount} ${type}`): Words {
  return new Words([{ text, subject: { case: "load", value: { type, amount: Number(amount) } } }]);
}

function labelled(name: string, label: string): string {
  return label ? `${name} (${JSON.stringify(label)})` : name;
}
