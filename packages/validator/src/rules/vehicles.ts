import { type ShipmentModel, type Vehicle, Vehicle_TravelMode, Vehicle_UnloadingPolicy } from "@tourwright/proto";
import type { Field } from "../report.js";
import { checkDuration, checkFits, type Horizon, timeText } from "../time.js";
import { checkCost, checkDisplayName, checkEnum, checkNames } from "../values.js";
import { checkBreaks } from "./breaks.js";
import { checkDistanceLimit } from "./distance-limit.js";
import { checkDurationLimit } from "./duration-limit.js";
import { checkTimeWindows, type Span } from "./time-windows.js";

export function checkVehicles(model: ShipmentModel, horizon: Horizon, root: Field): void {
  if (model.maxActiveVehicles !== undefined && model.maxActiveVehicles <= 0) {
    const message = "Use 1 or more, or leave it out for no limit.";
    const at = root.field("max_active_vehicles");
    at.error("SHIPMENT_MODEL_MAX_ACTIVE_VEHICLES_NOT_POSITIVE", message, model.maxActiveVehicles);
  }
  model.vehicles.forEach((vehicle, index) => {
    const at = root.field("vehicles", index);
    checkSettings(vehicle, at);
    checkCost(vehicle.costPerKilometer, at.field("cost_per_kilometer"), "VEHICLE_INVALID_COST_PER_KILOMETER");
    checkCost(vehicle.costPerHour, at.field("cost_per_hour"), "VEHICLE_INVALID_COST_PER_HOUR");
    checkCost(
      vehicle.costPerTraveledHour,
      at.field("cost_per_traveled_hour"),
      "VEHICLE_INVALID_COST_PER_TRAVELED_HOUR",
    );
    checkCost(vehicle.fixedCost, at.field("fixed_cost"), "VEHICLE_INVALID_FIXED_COST");
    checkShift(vehicle, horizon, at);
    checkDurationLimit(vehicle.travelDurationLimit, horizon, at.field("travel_duration_limit"));
    checkDistanceLimit(vehicle.routeDistanceLimit, "route", at.field("route_distance_limit"));
    checkExtraDurations(vehicle, horizon, at.field("extra_visit_duration_for_visit_type"));
    if (vehicle.breakRule) checkBreaks(vehicle.breakRule, horizon, at.field("break_rule"));
  });
}

function checkSettings(vehicle: Vehicle, at: Field): void {
  checkDisplayName(vehicle.displayName, at, "VEHICLE_ERROR");
  checkEnum(vehicle.travelMode, Vehicle_TravelMode, at.field("travel_mode"), "VEHICLE_ERROR");
  checkEnum(vehicle.unloadingPolicy, Vehicle_UnloadingPolicy, at.field("unloading_policy"), "VEHICLE_ERROR");
  checkNames(vehicle.startTags, at.field("start_tags"), "VEHICLE_EMPTY_START_TAG", "VEHICLE_DUPLICATE_START_TAG");
  checkNames(vehicle.endTags, at.field("end_tags"), "VEHICLE_EMPTY_END_TAG", "VEHICLE_DUPLICATE_END_TAG");
  const multiple = vehicle.travelDurationMultiple ?? 1;
  if (!(multiple >= 0.001 && multiple <= 1000)) {
    const message = "Use a number from 0.001 to 1000, or leave it out for 1.";
    at.field("travel_duration_multiple").error("VEHICLE_INVALID_TRAVEL_DURATION_MULTIPLE", message, multiple);
  }
  if (vehicle.ignore && vehicle.usedIfRouteIsEmpty) {
    const message = "An ignored vehicle is never used. Turn off ignore or used_if_route_is_empty.";
    at.field("used_if_route_is_empty").error("VEHICLE_IGNORED_WITH_USED_IF_ROUTE_IS_EMPTY", message, true);
  }
}

function checkExtraDurations(vehicle: Vehicle, horizon: Horizon, map: Field): void {
  for (const [type, duration] of Object.entries(vehicle.extraVisitDurationForVisitType)) {
    const at = map.at(type);
    if (type === "") at.error("VEHICLE_EXTRA_VISIT_DURATION_EMPTY_KEY", "Name the visit type in the key.", '""');
    const seconds = checkDuration(duration, at, "VEHICLE_EXTRA_VISIT_DURATION_NEGATIVE_OR_NAN");
    checkFits(seconds, horizon, at, "VEHICLE_EXTRA_VISIT_DURATION_EXCEEDS_GLOBAL_DURATION");
  }
}

function checkShift(vehicle: Vehicle, horizon: Horizon, at: Field): void {
  const limitAt = at.field("route_duration_limit");
  const starts = checkTimeWindows(vehicle.startTimeWindows, horizon, at.field("start_time_windows"));
  const ends = checkTimeWindows(vehicle.endTimeWindows, horizon, at.field("end_time_windows"));
  const limit = checkDurationLimit(vehicle.routeDurationLimit, horizon, limitAt);
  if (!starts || !ends || vehicle.ignore) return;
  const shortest = shortestShift(starts, ends);
  if (shortest === Infinity) {
    at.field("end_time_windows").tolerate(
      "VEHICLE_ERROR",
      "The vehicle must end before it may start, so it stays unused. Move its start or end windows.",
      `${timeText(starts[0].start)}, ${timeText(ends[ends.length - 1].end)}`,
      at.field("start_time_windows"),
    );
  } else if (limit !== undefined && shortest > limit) {
    limitAt
      .field("max_duration")
      .tolerate(
        "VEHICLE_MINIMUM_DURATION_LONGER_THAN_DURATION_LIMIT",
        `The start and end windows are ${shortest}s apart, so the vehicle stays unused. Raise the limit, or move them closer.`,
        `${limit}s`,
      );
  }
}

/** The least time from a start window to an end window. Both lists are in order. */
function shortestShift(starts: readonly Span[], ends: readonly Span[]): number {
  let shortest = Infinity;
  let next = 0;
  for (const start of starts) {
    while (next < ends.length && ends[next].end < start.start) next++;
    if (next < ends.length) shortest = Math.min(shortest, Math.max(0, ends[next].start - start.end));
  }
  return shortest;
}
