import type { Itinerary } from "../model/itinerary.js";
import type { Problem } from "../model/problem.js";
import { seconds } from "../model/time.js";
import { at, type Breach, byMeters, bySeconds } from "./breach.js";
import { loadText, spanText, stopName, vehicleName } from "./wording.js";
import { say, type Words } from "./words.js";

/** Sums of distances differ in their last digits with the order of adding. */
const METER_TOLERANCE = 1e-6;

export function checkLoads(problem: Problem, itinerary: Itinerary, found: Breach[]): void {
  const { vehicle, stops } = itinerary;
  for (const { type, limit, levels, peak } of itinerary.loads) {
    const check = (level: bigint, max: bigint | undefined, field: string[], what: string, position: number): void => {
      if (max === undefined || level <= max) return;
      const excess = Number(level - max);
      found.push({
        path: ["vehicles", vehicle, "load_limits", type, ...field],
        message: say`${vehicleName(problem, vehicle)} is ${loadText(type, level - max)} over its ${what} of ${loadText(type, max, `${max}`)}`,
        excess,
        gravity: (4 * excess) / Number(level),
        ...at(itinerary, position),
      });
    };
    check(peak, limit?.maxLoad, ["max_load"], "load limit", Math.max(0, levels.indexOf(peak) - 1));
    check(levels[0], limit?.startLoadInterval?.max, ["start_load_interval", "max"], "start load limit", -1);
    check(levels[stops.length], limit?.endLoadInterval?.max, ["end_load_interval", "max"], "end load limit", -1);
  }
}

export function checkTravelDuration(problem: Problem, { vehicle, travelSeconds }: Itinerary, found: Breach[]): void {
  const tooLong = travelSeconds - seconds(problem.model.vehicles[vehicle].travelDurationLimit?.maxDuration, Infinity);
  if (tooLong <= 0) return;
  found.push({
    path: ["vehicles", vehicle, "travel_duration_limit", "max_duration"],
    message: say`${vehicleName(problem, vehicle)} travels ${spanText(tooLong)} longer than it may`,
    vehicle,
    ...bySeconds(tooLong),
  });
}

export function checkTravel(problem: Problem, itinerary: Itinerary, found: Breach[]): void {
  const { vehicle, stops, legs } = itinerary;
  const { routeDistanceLimit } = problem.model.vehicles[vehicle];
  // In traffic it depends on the times.
  if (!problem.task.travel.traffic) checkTravelDuration(problem, itinerary, found);
  const tooFar = metersOver(itinerary.meters, routeDistanceLimit?.maxMeters);
  if (tooFar > 0) {
    found.push({
      path: ["vehicles", vehicle, "route_distance_limit", "max_meters"],
      message: say`${vehicleName(problem, vehicle)} travels ${tooFar} m farther than it may`,
      vehicle,
      ...byMeters(tooFar),
    });
  }
  legs.forEach((leg, position) => {
    const target = (): Words =>
      position < stops.length ? stopName(problem, stops[position]) : say`the end of ${vehicleName(problem, vehicle)}`;
    if (!leg.drivable) {
      const path = ["routes", vehicle, "transitions", position];
      found.push({ path, message: say`no road leads to ${target()}`, ...at(itinerary, position) });
    }
    for (const rule of leg.attributes) {
      const excess = metersOver(leg.meters, problem.model.transitionAttributes[rule].distanceLimit?.maxMeters);
      if (excess <= 0) continue;
      found.push({
        path: ["transition_attributes", rule, "distance_limit", "max_meters"],
        message: say`the leg to ${target()} is ${excess} m longer than it may be`,
        ...at(itinerary, position),
        ...byMeters(excess),
      });
    }
  });
}

/** In whole metres, as limits are. Zero or less within the limit. */
export function metersOver(meters: number, limit: bigint | undefined): number {
  return limit === undefined ? 0 : Math.ceil(meters - Number(limit) - METER_TOLERANCE);
}
