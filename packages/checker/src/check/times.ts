import type { TimeWindow } from "@tourwright/proto";
import type { Itinerary, Tour } from "../model/itinerary.js";
import type { Problem } from "../model/problem.js";
import { closes, opens, seconds } from "../model/time.js";
import type { Timeline } from "../model/timeline.js";
import type { Path } from "./breach.js";
import { at, type Breach, bySeconds, visitPath } from "./breach.js";
import { shipmentName, spanText, stopName, vehicleName } from "./wording.js";
import { say, type Words } from "./words.js";

/** Events are numbered by position: -1 is the vehicle's start, and the one after the last stop its end. */
function eventText(problem: Problem, { vehicle, stops }: Tour, position: number): Words {
  if (stops[position]) return say`${stopName(problem, stops[position])} starts`;
  return say`${vehicleName(problem, vehicle)} ${position < 0 ? "starts" : "ends"}`;
}

export function checkWindows(problem: Problem, tour: Tour, found: Breach[]): void {
  const { vehicle, stops, start, end } = tour;
  const breach = (position: number, path: Path, excess: number, relation: string): void => {
    const message = say`${eventText(problem, tour, position)} ${spanText(excess)} ${relation}`;
    found.push({ path, message, ...at(tour, position), ...bySeconds(excess) });
  };
  const check = (position: number, time: number, windows: readonly TimeWindow[], field: () => Path): void => {
    if (windows.length === 0 || windows.some((window) => opens(window) <= time && time <= closes(window))) return;
    const distances = windows.map((window) => Math.max(opens(window) - time, time - closes(window)));
    const nearest = distances.indexOf(distances.reduce((a, b) => Math.min(a, b)));
    const [bound, side] = time < opens(windows[nearest]) ? ["start_time", "before"] : ["end_time", "after"];
    breach(position, [...field(), nearest, bound], distances[nearest], `${side} its window`);
  };
  const { startTimeWindows, endTimeWindows } = problem.model.vehicles[vehicle];
  const { globalStart, globalEnd } = problem;
  if (start < globalStart) breach(-1, ["global_start_time"], globalStart - start, "before the global start time");
  check(-1, start, startTimeWindows, () => ["vehicles", vehicle, "start_time_windows"]);
  stops.forEach((stop, position) => {
    check(position, tour.times[position], problem.visit(stop).timeWindows, () => [...visitPath(stop), "time_windows"]);
  });
  check(stops.length, end, endTimeWindows, () => ["vehicles", vehicle, "end_time_windows"]);
  if (end > globalEnd) breach(stops.length, ["global_end_time"], end - globalEnd, "after the global end time");
}

export function checkDurations(problem: Problem, tour: Tour, { gaps }: Timeline, found: Breach[]): void {
  const { vehicle } = tour;
  gaps.forEach(({ wait, rest }, position) => {
    if (wait >= 0) return;
    const needs = `the travel${rest > 0 ? ", breaks" : ""}${tour.legs[position].delay > 0 ? " and delay" : ""}`;
    found.push({
      path: ["routes", vehicle, "transitions", position, "total_duration"],
      message: say`${eventText(problem, tour, position)} ${spanText(-wait)} too early for ${needs} before it`,
      ...at(tour, position),
      ...bySeconds(-wait),
    });
  });
  const limit = seconds(problem.model.vehicles[vehicle].routeDurationLimit?.maxDuration, Infinity);
  const excess = tour.end - tour.start - limit;
  if (excess <= 0) return;
  found.push({
    path: ["vehicles", vehicle, "route_duration_limit", "max_duration"],
    message: say`the route of ${vehicleName(problem, vehicle)} lasts ${spanText(excess)} longer than it may`,
    vehicle,
    ...bySeconds(excess),
  });
}

/** By field: the most time from the start of a pickup to the start of its delivery, which is at `position`. */
export function rideLimits(problem: Problem, itinerary: Itinerary, position: number): [string, number][] {
  const shipment = problem.model.shipments[itinerary.stops[position].shipment];
  const direct = itinerary.directSeconds[position];
  const relative = shipment.pickupToDeliveryRelativeDetourLimit;
  return [
    ["pickup_to_delivery_time_limit", seconds(shipment.pickupToDeliveryTimeLimit, Infinity)],
    [
      "pickup_to_delivery_absolute_detour_limit",
      direct + seconds(shipment.pickupToDeliveryAbsoluteDetourLimit, Infinity),
    ],
    [
      "pickup_to_delivery_relative_detour_limit",
      relative === undefined ? Infinity : Math.ceil(direct * (1 + relative)),
    ],
  ];
}

export function checkRides(problem: Problem, tour: Tour, found: Breach[]): void {
  tour.pickupPositions.forEach((pickup, position) => {
    if (pickup < 0) return;
    const ride = tour.times[position] - tour.times[pickup];
    for (const [field, limit] of rideLimits(problem, tour, position)) {
      if (ride <= limit) continue;
      const { shipment } = tour.stops[position];
      const direct = tour.directSeconds[position];
      const relative = problem.model.shipments[shipment].pickupToDeliveryRelativeDetourLimit ?? 0;
      const ratioExcess = direct > 0 ? ride / direct - 1 - relative : undefined;
      found.push({
        path: ["shipments", shipment, field],
        message: say`${shipmentName(problem, shipment)} rides ${spanText(ride - limit)} longer than its ${field} allows`,
        ...at(tour, position),
        ...bySeconds(ride - limit),
        ...(field.includes("relative") && { excess: ratioExcess }),
      });
    }
  });
}
