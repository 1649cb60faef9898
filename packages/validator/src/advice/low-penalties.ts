import type { Shipment, ShipmentModel, Vehicle, Shipment_VisitRequest as VisitRequest } from "@tourwright/proto";
import { wholeSeconds } from "@tourwright/proto/internal";
import type { Field } from "../report.js";
import { type TripCost, tripCostOf } from "./trip-cost.js";

/** Pricing trips takes shipments × vehicles steps, so past this many only the fixed cost counts. */
const MOST_TRIPS = 20_000;

/** Warns where skipping a shipment is cheaper than serving it can be. The model must be free of errors. */
export function warnOfLowPenalties(model: ShipmentModel, geodesicSpeed: number | undefined, root: Field): void {
  const vehicles = model.vehicles.filter((vehicle) => !vehicle.ignore);
  if (vehicles.length === 0 || !model.shipments.some((shipment) => shipment.penaltyCost)) return;
  const costPerHour = least(vehicles, (vehicle) => vehicle.costPerHour);
  const fixedCost = least(vehicles, (vehicle) => vehicle.fixedCost);
  // Other shipments can share the cost of a route, but only up to their own penalties.
  const allPenalties = vehicles.some((vehicle) => vehicle.usedIfRouteIsEmpty)
    ? Infinity
    : model.shipments.reduce((sum, shipment) => (shipment.ignore ? sum : sum + (shipment.penaltyCost ?? Infinity)), 0);
  const tripCost =
    allPenalties < Infinity && model.shipments.length * vehicles.length <= MOST_TRIPS
      ? tripCostOf(model, geodesicSpeed)
      : undefined;

  model.shipments.forEach((shipment, index) => {
    const penalty = shipment.penaltyCost;
    // A penalty of 0 is a way to say "only if it is free".
    if (!penalty || shipment.ignore) return;
    const own = ownCost(shipment, costPerHour, model.vehicles.length);
    const alone = own + (tripCost ? cheapestRoute(shipment, vehicles, tripCost) : fixedCost);
    if (own <= penalty && alone <= allPenalties) return;
    const cause =
      own > penalty
        ? `Serving this shipment costs at least ${rounded(own)} before any travel`
        : `A route for this shipment costs at least ${rounded(alone)}, more than all penalties together`;
    const message = `${cause}, so it is likely to be skipped. Raise the penalty, or remove it to make the shipment mandatory.`;
    root
      .field("shipments", index)
      .field("penalty_cost")
      .warn("WARNING_PENALTY_BELOW_COST_OF_SERVING", message, penalty);
  });
}

function ownCost(shipment: Shipment, costPerHour: number, vehicles: number): number {
  const visitCost = ({ cost, duration }: VisitRequest): number =>
    cost + (duration ? (wholeSeconds(duration) * costPerHour) / 3600 : 0);
  return (
    least(shipment.pickups, visitCost) + least(shipment.deliveries, visitCost) + costPerVehicle(shipment, vehicles)
  );
}

function costPerVehicle(shipment: Shipment, vehicles: number): number {
  const { costsPerVehicle: costs, costsPerVehicleIndices: indices, allowedVehicleIndices: allowed } = shipment;
  if (costs.length === 0) return 0;
  if (allowed.length === 0) return costs.length < vehicles ? 0 : least(costs, (cost) => cost);
  if (indices.length === 0) return least(allowed, (vehicle) => costs[vehicle]);
  const costOf = new Map(indices.map((vehicle, position) => [vehicle, costs[position]]));
  return least(allowed, (vehicle) => costOf.get(vehicle) ?? 0);
}

function cheapestRoute({ pickups, deliveries }: Shipment, vehicles: readonly Vehicle[], tripCost: TripCost): number {
  // Alternatives multiply the trips to price, so a shipment that has any is priced without travel.
  const visits = pickups.length > 1 || deliveries.length > 1 ? undefined : [...pickups, ...deliveries];
  return least(vehicles, (vehicle) => vehicle.fixedCost + (visits ? tripCost(vehicle, visits) : 0));
}

/** 0 for an empty list. */
function least<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.length === 0 ? 0 : items.reduce((low, item) => Math.min(low, measure(item)), Infinity);
}

function rounded(cost: number): number {
  return Number(cost.toPrecision(6));
}
