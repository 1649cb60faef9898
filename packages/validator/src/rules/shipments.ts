import type { Shipment, ShipmentModel, Shipment_VisitRequest as VisitRequest } from "@tourwright/proto";
import type { DisplayName } from "@tourwright/proto/internal";
import type { Field } from "../report.js";
import { checkDuration, checkFits, checkReachable, type Horizon } from "../time.js";
import { checkCost, checkDisplayName, checkIndex, checkNames, count, isNonNegative } from "../values.js";
import { forEachVisit, isPaired } from "../visits.js";
import { checkTimeWindows } from "./time-windows.js";

export function checkShipments(model: ShipmentModel, horizon: Horizon, root: Field): void {
  const checkVehicleIndices = vehicleIndexChecker(model.vehicles.length);
  model.shipments.forEach((shipment, index) => {
    const at = root.field("shipments", index);
    if (shipment.pickups.length + shipment.deliveries.length === 0) {
      at.error("SHIPMENT_NO_PICKUP_NO_DELIVERY", "Add a pickup, a delivery or both.");
    }
    forEachVisit(shipment, at, (visit, visitAt) => checkVisit(visit, horizon, visitAt));
    checkDisplayName(shipment.displayName, at, "SHIPMENT_ERROR");
    checkCost(shipment.penaltyCost, at.field("penalty_cost"), "SHIPMENT_INVALID_PENALTY_COST");
    checkVehicleIndices(
      shipment.allowedVehicleIndices,
      at.field("allowed_vehicle_indices"),
      "SHIPMENT_ALLOWED_VEHICLE_INDEX_OUT_OF_BOUNDS",
      "SHIPMENT_DUPLICATE_ALLOWED_VEHICLE_INDEX",
    );
    checkVehicleIndices(
      shipment.costsPerVehicleIndices,
      at.field("costs_per_vehicle_indices"),
      "SHIPMENT_COST_FOR_VEHICLE_INDEX_OUT_OF_BOUNDS",
      "SHIPMENT_DUPLICATE_COST_FOR_VEHICLE_INDEX",
    );
    checkCostsPerVehicle(shipment, model.vehicles.length, at.field("costs_per_vehicle"));
    checkRideLimits(shipment, horizon, at);
  });
}

function checkVisit(visit: VisitRequest, horizon: Horizon, at: Field): void {
  checkNames(visit.tags, at.field("tags"), "VISIT_REQUEST_EMPTY_TAG", "VISIT_REQUEST_DUPLICATE_TAG");
  checkNames(visit.visitTypes, at.field("visit_types"), "VISIT_REQUEST_ERROR", "VISIT_REQUEST_ERROR");
  checkTimeWindows(visit.timeWindows, horizon, at.field("time_windows"));
  const durationAt = at.field("duration");
  const duration = checkDuration(visit.duration, durationAt, "VISIT_REQUEST_DURATION_NEGATIVE_OR_NAN");
  checkFits(duration, horizon, durationAt, "VISIT_REQUEST_DURATION_EXCEEDS_GLOBAL_DURATION");
  checkCost(visit.cost, at.field("cost"), "VISIT_REQUEST_ERROR");
}

type IndexCheck = (indices: readonly number[], at: Field, outOfBounds: DisplayName, duplicate: DisplayName) => void;

/** These lists can hold most of a request's bytes, so one array of marks serves them all. */
function vehicleIndexChecker(vehicles: number): IndexCheck {
  const lastListedIn = new Int32Array(vehicles);
  let list = 0;
  return (indices, at, outOfBounds, duplicate) => {
    list++;
    for (let position = 0; position < indices.length; position++) {
      const vehicle = indices[position];
      if (vehicle < 0 || vehicle >= vehicles) checkIndex(vehicle, vehicles, "vehicle", at.at(position), outOfBounds);
      else if (lastListedIn[vehicle] !== list) lastListedIn[vehicle] = list;
      else at.at(position).error(duplicate, `Vehicle ${vehicle} is listed twice. Remove one.`, vehicle);
    }
  };
}

function checkCostsPerVehicle(shipment: Shipment, vehicles: number, at: Field): void {
  const { costsPerVehicle: costs, costsPerVehicleIndices: indices } = shipment;
  if (indices.length > 0 && costs.length !== indices.length) {
    const message = `Give ${count(indices.length, "cost")}, one for each entry of costs_per_vehicle_indices.`;
    at.error("SHIPMENT_INCONSISTENT_COST_FOR_VEHICLE_SIZE_WITH_INDEX", message, count(costs.length, "cost"));
  } else if (indices.length === 0 && costs.length > 0 && costs.length !== vehicles) {
    const message = `Give ${count(vehicles, "cost")}, one for each vehicle, or name the vehicles in costs_per_vehicle_indices.`;
    at.error("SHIPMENT_INCONSISTENT_COST_FOR_VEHICLE_SIZE_WITHOUT_INDEX", message, count(costs.length, "cost"));
  }
  for (let index = 0; index < costs.length; index++) {
    if (!isNonNegative(costs[index])) checkCost(costs[index], at.at(index), "SHIPMENT_INVALID_COST_FOR_VEHICLE");
  }
}

function checkRideLimits(shipment: Shipment, horizon: Horizon, at: Field): void {
  const {
    pickupToDeliveryRelativeDetourLimit: relative,
    pickupToDeliveryAbsoluteDetourLimit: absolute,
    pickupToDeliveryTimeLimit: time,
  } = shipment;
  if (relative === undefined && !absolute && !time) return;
  const relativeAt = at.field("pickup_to_delivery_relative_detour_limit");
  const absoluteAt = at.field("pickup_to_delivery_absolute_detour_limit");
  const timeAt = at.field("pickup_to_delivery_time_limit");
  if (!isPaired(shipment)) {
    const message = "This limit needs both a pickup and a delivery. Add the missing one, or remove the limit.";
    (time ? timeAt : absolute ? absoluteAt : relativeAt).error(
      "SHIPMENT_PD_LIMIT_WITHOUT_PICKUP_AND_DELIVERY",
      message,
    );
  }
  checkCost(relative, relativeAt, "SHIPMENT_PD_RELATIVE_DETOUR_LIMIT_INVALID");
  const detour = checkDuration(absolute, absoluteAt, "SHIPMENT_PD_ABSOLUTE_DETOUR_LIMIT_DURATION_NEGATIVE_OR_NAN");
  checkReachable(detour, horizon, absoluteAt, "SHIPMENT_PD_ABSOLUTE_DETOUR_LIMIT_DURATION_EXCEEDS_GLOBAL_DURATION");
  const ride = checkDuration(time, timeAt, "SHIPMENT_PD_TIME_LIMIT_DURATION_NEGATIVE_OR_NAN");
  checkReachable(ride, horizon, timeAt, "SHIPMENT_PD_TIME_LIMIT_DURATION_EXCEEDS_GLOBAL_DURATION");
}
