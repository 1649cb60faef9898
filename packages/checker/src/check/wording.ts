import type { Stop } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { HOUR } from "../model/time.js";

/** Exact, so that a rule relaxed by what is written is relaxed by enough: "1 h 14 min 3 s". */
export function spanText(seconds: number): string {
  const parts: [number, string][] = [
    [Math.floor(seconds / HOUR), "h"],
    [Math.floor((seconds % HOUR) / 60), "min"],
    [seconds % 60, "s"],
  ];
  return parts.flatMap(([amount, unit]) => (amount > 0 ? `${amount} ${unit}` : [])).join(" ") || "0 s";
}

export function shipmentName(problem: Problem, shipment: number): string {
  return labelled(`shipment ${shipment}`, problem.model.shipments[shipment].label);
}

export function vehicleName(problem: Problem, vehicle: number): string {
  return labelled(`vehicle ${vehicle}`, problem.model.vehicles[vehicle].label);
}

export function stopName(problem: Problem, { shipment, isPickup }: Stop): string {
  return `the ${isPickup ? "pickup" : "delivery"} of ${shipmentName(problem, shipment)}`;
}

function labelled(name: string, label: string): string {
  return label ? `${name} (${JSON.stringify(label)})` : name;
}
