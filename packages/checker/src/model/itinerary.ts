import { type LoadProfile, loadProfiles } from "./loads.js";
import type { RouteOrder, Stop, TimedRoute } from "./plan.js";
import type { Problem } from "./problem.js";
import { seconds } from "./time.js";
import { drivingSeconds } from "./traffic.js";

export interface Leg {
  /** If no road leads there, the leg counts as nothing and the check reports it. */
  readonly drivable: boolean;
  readonly seconds: number;
  readonly meters: number;
  readonly delay: number;
  /** Indices into the model's `transitionAttributes`. */
  readonly attributes: readonly number[];
}

/** All that follows from a route's order, whatever its times. In traffic, its legs are as fast as they ever are. */
export interface Itinerary extends RouteOrder {
  /** One before each stop, and one to the vehicle's end. */
  readonly legs: readonly Leg[];
  readonly services: readonly number[];
  /** By stop: the position of its pickup if it delivers one, else -1. */
  readonly pickupPositions: readonly number[];
  /** By stop: the least time to it without traffic, from the start of its pickup, or else from the vehicle's start. */
  readonly directSeconds: readonly number[];
  readonly loads: readonly LoadProfile[];
  readonly travelSeconds: number;
  readonly meters: number;
}

export type Tour = Itinerary & TimedRoute;

/** Travel that someone else measured for this very order, to be used in place of the task's. */
export interface MeasuredTravel {
  readonly legs: readonly { readonly seconds: number; readonly meters: number }[];
  readonly directSeconds: readonly (number | undefined)[];
}

export function itineraryOf(problem: Problem, { vehicle, stops }: RouteOrder, measured?: MeasuredTravel): Itinerary {
  const legs: Leg[] = [];
  for (let position = 0; position <= stops.length; position++) {
    const from = position > 0 ? stops[position - 1] : undefined;
    legs.push(legBetween(problem, vehicle, from, stops.at(position), measured?.legs[position]));
  }
  const services = stops.map((stop) => problem.serviceSeconds(vehicle, stop));
  const pickedUpAt = new Map<number, number>();
  const pickupPositions = stops.map(({ shipment, isPickup }, position) => {
    if (isPickup) pickedUpAt.set(shipment, position);
    return isPickup ? -1 : (pickedUpAt.get(shipment) ?? -1);
  });
  const directSeconds = pickupPositions.map(
    (pickup, position) =>
      measured?.directSeconds[position] ??
      (pickup < 0
        ? problem.travelSeconds(vehicle, undefined, stops[position])
        : services[pickup] + problem.travelSeconds(vehicle, stops[pickup], stops[position])),
  );
  return {
    vehicle,
    stops,
    legs,
    services,
    pickupPositions,
    directSeconds,
    loads: loadProfiles(problem, { vehicle, stops }),
    travelSeconds: legs.reduce((sum, leg) => sum + leg.seconds, 0),
    meters: legs.reduce((sum, leg) => sum + leg.meters, 0),
  };
}

export function tourOf(problem: Problem, route: TimedRoute, measured?: MeasuredTravel): Tour {
  const tour = { ...route, ...itineraryOf(problem, route, measured) };
  return measured ? tour : inTraffic(problem, tour);
}

/** With the time that each leg takes when the tour drives it. */
export function inTraffic(problem: Problem, tour: Tour): Tour {
  if (!problem.task.travel.traffic) return tour;
  const { vehicle, stops, start, times, services, breaks } = tour;
  const legs = tour.legs.map((leg, position): Leg => {
    const since = position === 0 ? start : times[position - 1] + services[position - 1];
    const driven = drivingSeconds(problem, vehicle, [stops[position - 1], stops[position]], since, breaks);
    return driven < Infinity ? { ...leg, seconds: driven } : { ...leg, drivable: false, seconds: 0 };
  });
  return { ...tour, legs, travelSeconds: legs.reduce((sum, leg) => sum + leg.seconds, 0) };
}

function legBetween(
  problem: Problem,
  vehicle: number,
  from: Stop | undefined,
  to: Stop | undefined,
  measured: MeasuredTravel["legs"][number] | undefined,
): Leg {
  const { vehicles, transitionAttributes } = problem.model;
  const attributes = problem.transitions.matching(
    from ? problem.visit(from).tags : vehicles[vehicle].startTags,
    to ? problem.visit(to).tags : vehicles[vehicle].endTags,
  );
  const travel = measured?.seconds ?? problem.fastestSeconds(vehicle, from, to);
  const drivable = travel < Infinity;
  return {
    drivable,
    seconds: drivable ? travel : 0,
    meters: drivable ? (measured?.meters ?? problem.travelMeters(vehicle, from, to)) : 0,
    delay: attributes.reduce((sum, index) => sum + seconds(transitionAttributes[index].delay), 0),
    attributes,
  };
}
