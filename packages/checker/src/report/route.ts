// Messages are written as literals here, because `create` would take most of the time of a large report.
import type { ShipmentRoute, ShipmentRoute_Transition, ShipmentRoute_Visit } from "@tourwright/proto";
import type { Problem } from "../model/problem.js";
import { duration, timestamp } from "../model/time.js";
import { routeCosts } from "./costs.js";
import { loadMap, vehicleLoad } from "./load-map.js";
import { aggregatedMetrics, type TracedTour, vehicleFullness } from "./metrics.js";

export function unusedRoute(vehicleIndex: number, vehicleLabel: string): ShipmentRoute {
  return {
    $typeName: "google.maps.routeoptimization.v1.ShipmentRoute",
    vehicleIndex,
    vehicleLabel,
    visits: [],
    transitions: [],
    breaks: [],
    hasTrafficInfeasibilities: false,
    routeCosts: {},
    routeTotalCost: 0,
  };
}

export function usedRoute(problem: Problem, tour: TracedTour, lacksTraffic: boolean): ShipmentRoute {
  const costs = routeCosts(problem, tour);
  return {
    ...unusedRoute(tour.vehicle, problem.model.vehicles[tour.vehicle].label),
    vehicleStartTime: timestamp(tour.start),
    vehicleEndTime: timestamp(tour.end),
    visits: tour.stops.map((_, position) => visitAt(problem, tour, position)),
    transitions: tour.legs.map((_, position) => transitionAt(tour, position, lacksTraffic)),
    breaks: tour.breaks.map((pause) => ({
      $typeName: "google.maps.routeoptimization.v1.ShipmentRoute.Break",
      startTime: timestamp(pause.start),
      duration: duration(pause.duration),
    })),
    metrics: aggregatedMetrics(problem, [tour]),
    vehicleFullness: vehicleFullness(problem, tour),
    routeCosts: costs.byField,
    routeTotalCost: costs.total,
  };
}

function visitAt(problem: Problem, tour: TracedTour, position: number): ShipmentRoute_Visit {
  const stop = tour.stops[position];
  const pickup = tour.pickupPositions[position];
  const taken = tour.times[position] - (pickup < 0 ? tour.start : tour.times[pickup]);
  return {
    $typeName: "google.maps.routeoptimization.v1.ShipmentRoute.Visit",
    shipmentIndex: stop.shipment,
    isPickup: stop.isPickup,
    visitRequestIndex: stop.alternative,
    startTime: timestamp(tour.times[position]),
    loadDemands: loadMap(tour.loads, ({ levels }) => ({
      $typeName: "google.maps.routeoptimization.v1.Shipment.Load",
      amount: levels[position + 1] - levels[position],
    })),
    // A matrix may make the way round shorter than the direct leg.
    detour: duration(Math.max(0, taken - tour.directSeconds[position])),
    shipmentLabel: problem.model.shipments[stop.shipment].label,
    visitLabel: problem.visit(stop).label,
  };
}

function transitionAt(tour: TracedTour, position: number, lacksTraffic: boolean): ShipmentRoute_Transition {
  const { seconds, meters, delay } = tour.legs[position];
  const { from, until, rest, wait } = tour.gaps[position];
  return {
    $typeName: "google.maps.routeoptimization.v1.ShipmentRoute.Transition",
    travelDuration: duration(seconds),
    travelDistanceMeters: meters,
    trafficInfoUnavailable: lacksTraffic,
    delayDuration: delay > 0 ? duration(delay) : undefined,
    breakDuration: rest > 0 ? duration(rest) : undefined,
    waitDuration: duration(wait),
    totalDuration: duration(until - from),
    startTime: timestamp(from),
    routeToken: "",
    vehicleLoads: loadMap(tour.loads, ({ levels }) => vehicleLoad(levels[position])),
  };
}
