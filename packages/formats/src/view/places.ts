import type { Shipment, Shipment_VisitRequest, ShipmentModel, Vehicle, Waypoint } from "@tourwright/proto";
import type { LatLng } from "@tourwright/proto/google/type/latlng_pb";
import type { Point, Sites } from "./plan.js";

function pointOf(location: LatLng | undefined, waypoint: Waypoint | undefined): Point | undefined {
  const at = location ?? (waypoint?.locationType.case === "location" ? waypoint.locationType.value.latLng : undefined);
  // A request that is being edited may hold any number here.
  return at && Math.abs(at.latitude) <= 90 && Math.abs(at.longitude) <= 180 ? [at.latitude, at.longitude] : undefined;
}

export function arrivalOf(visit: Shipment_VisitRequest): Point | undefined {
  return pointOf(visit.arrivalLocation, visit.arrivalWaypoint);
}

export function departureOf(visit: Shipment_VisitRequest): Point | undefined {
  return pointOf(visit.departureLocation, visit.departureWaypoint);
}

export function endsOf(vehicle: Vehicle): [start: Point | undefined, end: Point | undefined] {
  return [pointOf(vehicle.startLocation, vehicle.startWaypoint), pointOf(vehicle.endLocation, vehicle.endWaypoint)];
}

export function pointsOf(shipment: Shipment): Point[] {
  return [...shipment.pickups, ...shipment.deliveries].map(arrivalOf).filter((point) => point !== undefined);
}

export function sitesOf(model: ShipmentModel | undefined): Sites {
  return {
    stops: model?.shipments.flatMap(pointsOf) ?? [],
    depots: model?.vehicles.flatMap(endsOf).filter((point) => point !== undefined) ?? [],
  };
}
