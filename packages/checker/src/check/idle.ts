import { itineraryOf } from "../model/itinerary.js";
import type { RouteOrder } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { closestTiming } from "../rough-timing/closest-timing.js";
import type { Breach } from "./breach.js";
import { orderBreaches } from "./check.js";
import { vehicleName } from "./wording.js";

/** A vehicle that is used even if empty may stay home only when its own limits rule out the empty route. */
export function idleBreaches(problem: Problem, driven: readonly RouteOrder[]): Breach[] {
  const used = new Set(driven.map((order) => order.vehicle));
  return problem.model.vehicles.flatMap(({ usedIfRouteIsEmpty }, vehicle) => {
    if (!usedIfRouteIsEmpty || used.has(vehicle)) return [];
    const itinerary = itineraryOf(problem, { vehicle, stops: [] });
    if (orderBreaches(problem, itinerary).length + closestTiming(problem, itinerary).breaches.length > 0) return [];
    const message = `${vehicleName(problem, vehicle)} has to drive even with no visits, and has no route`;
    return [{ path: ["vehicles", vehicle, "used_if_route_is_empty"], message, vehicle }];
  });
}
