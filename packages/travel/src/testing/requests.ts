import { create, fromJson } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema, ShipmentRouteSchema } from "@tourwright/proto";
import { legMeters, legSeconds } from "../legs.js";

export const requestOf = (json) => fromJson(OptimizeToursRequestSchema, json);

export const deliveryAt = (point) => ({ deliveries: [{ arrivalLocation: point }] });

export const routeOf = (vehicleIndex, ...shipments) =>
  create(ShipmentRouteSchema, { vehicleIndex, visits: shipments.map((shipmentIndex) => ({ shipmentIndex })) });

export function leg(travel, vehicle, source, target) {
  const legs = travel.profiles[travel.vehicleProfile[vehicle]];
  return { seconds: legSeconds(legs, source, target, 1), meters: legMeters(legs, source, target) };
}

/** From the vehicle's start to a visit. */
export const legOut = (travel, vehicle, visit) =>
  leg(travel, vehicle, travel.vehicleStart[vehicle], travel.visitArrival[visit]);

/** From a visit to the vehicle's end. */
export const legHome = (travel, vehicle, visit) =>
  leg(travel, vehicle, travel.visitDeparture[visit], travel.vehicleEnd[vehicle]);

export function pathOfFinding(finding) {
  const names = [];
  for (let field = finding.fields[0]; field; field = field.subField) {
    names.push(field.indexOrKey.case ? `${field.name}[${field.indexOrKey.value}]` : field.name);
  }
  return names.join(".");
}
