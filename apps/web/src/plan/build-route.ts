import type { Duration, Timestamp } from "@bufbuild/protobuf/wkt";
import { loadUnitOf } from "@tourwright/formats/load-units";
import type { Shipment_VisitRequest, ShipmentModel, ShipmentRoute, TimeWindow, Vehicle } from "@tourwright/proto";
import { decodePolyline } from "@tourwright/travel/internal";
import { activitiesOf } from "./activities.js";
import { shipmentName, vehicleName } from "./names.js";
import { arrivalOf, departureOf, endsOf } from "./places.js";
import type { Cost, Load, Point, Route, Visit, Window } from "./plan.js";
import { effectOf, periodsWithin } from "./traffic.js";

function seconds(value: Duration | Timestamp | undefined): number {
  return Number(value?.seconds ?? 0);
}

function windowOf(window: TimeWindow): Window {
  return {
    start: window.startTime && seconds(window.startTime),
    end: window.endTime && seconds(window.endTime),
    softStart: window.softStartTime && seconds(window.softStartTime),
    softEnd: window.softEndTime && seconds(window.softEndTime),
  };
}

/** Dearest first. */
export function costsOf(costs: Record<string, number>): Cost[] {
  return Object.entries(costs)
    .map(([key, amount]) => ({ key, amount }))
    .sort((a, b) => b.amount - a.amount);
}

function loadsOf(vehicle: Vehicle, route: ShipmentRoute): Load[] {
  const types = new Set(route.transitions.flatMap((transition) => Object.keys(transition.vehicleLoads)));
  return [...types].sort().map((type) => {
    const limit = vehicle.loadLimits[type]?.maxLoad;
    const { name, scale } = loadUnitOf(type);
    return {
      type: name,
      limit: limit === undefined ? undefined : Number(limit) / scale,
      amounts: route.transitions.map((transition) => Number(transition.vehicleLoads[type]?.amount ?? 0) / scale),
    };
  });
}

function decode(polyline: string): Point[] {
  return decodePolyline(polyline, 5).map(({ latitude, longitude }) => [latitude, longitude]);
}

function pathOf(vehicle: Vehicle, route: ShipmentRoute, requests: readonly Shipment_VisitRequest[]): Point[] {
  if (route.routePolyline?.points) return decode(route.routePolyline.points);
  const [start, end] = endsOf(vehicle);
  const leg = (index: number): Point[] => decode(route.transitions[index]?.routePolyline?.points ?? "");
  const middle = requests.flatMap((request, index) => [...leg(index), arrivalOf(request), departureOf(request)]);
  return [start, ...middle, ...leg(requests.length), end].filter((point) => point !== undefined);
}

export function buildRoute(model: ShipmentModel, route: ShipmentRoute): Route {
  const vehicle = model.vehicles[route.vehicleIndex];
  const start = seconds(route.vehicleStartTime);
  const end = seconds(route.vehicleEndTime);
  const requests = route.visits.map((visit) => {
    const shipment = model.shipments[visit.shipmentIndex];
    return (visit.isPickup ? shipment.pickups : shipment.deliveries)[visit.visitRequestIndex];
  });
  const visits = route.visits.map((visit, index): Visit => {
    const request = requests[index];
    const leg = route.transitions[index];
    const name = shipmentName(model, visit.shipmentIndex);
    return {
      shipment: visit.shipmentIndex,
      name,
      place: request.label && request.label !== name ? request.label : undefined,
      isPickup: visit.isPickup,
      point: arrivalOf(request),
      start: seconds(visit.startTime),
      end: seconds(route.transitions[index + 1]?.startTime ?? visit.startTime),
      windows: request.timeWindows.map(windowOf),
      meters: leg?.travelDistanceMeters ?? 0,
      travelSeconds: seconds(leg?.travelDuration),
      waitSeconds: seconds(leg?.waitDuration),
    };
  });
  const breaks = route.breaks.map((pause) => ({
    start: seconds(pause.startTime),
    end: seconds(pause.startTime) + seconds(pause.duration),
  }));
  const legs = route.transitions.map((leg, index) => {
    const gap = { start: visits[index - 1]?.end ?? start, end: visits[index]?.start ?? end };
    return activitiesOf(gap, seconds(leg.travelDuration), seconds(leg.delayDuration), breaks);
  });
  const activities = legs.flat();
  const periods = periodsWithin(model, { start, end });
  const [startPoint, endPoint] = endsOf(vehicle);
  return {
    vehicle: route.vehicleIndex,
    name: vehicleName(model, route.vehicleIndex),
    start,
    end,
    startPoint,
    endPoint,
    path: pathOf(vehicle, route, requests),
    visits: visits.map((visit, index) => ({ ...visit, traffic: effectOf(periods, legs[index] ?? []) })),
    activities,
    traffic: effectOf(periods, activities),
    loads: loadsOf(vehicle, route),
    meters: route.metrics?.travelDistanceMeters ?? 0,
    cost: route.routeTotalCost,
    costs: costsOf(route.routeCosts),
  };
}
