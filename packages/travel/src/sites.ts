import type { ShipmentModel, Waypoint } from "@tourwright/proto";
import type { Path } from "@tourwright/proto/internal";
import { TravelRequestError } from "./errors.js";
import { findingAt } from "./findings.js";
import { type Place, type Point, placeKey } from "./road-engine.js";
import { sharedIntegers } from "./shared-arrays.js";
import { NOWHERE, type Travel } from "./travel.js";

/** One of the four fields that say where something happens. */
export interface LocationField {
  readonly role: "start" | "end" | "arrival" | "departure";
  /** The vehicle or the visit request. */
  readonly owner: Path;
  readonly location?: Point;
  readonly waypoint?: Waypoint;
  /** Set on an arrival that is also the departure. */
  readonly avoidUTurns?: boolean;
}

/** The distinct places of a model, and which of them each vehicle and visit uses. */
export interface Sites {
  readonly places: readonly Place[];
  readonly indices: Omit<Travel, "profiles" | "vehicleProfile">;
}

/** Calls back for every start, end, arrival and departure, set or not, in the order in which `Travel` numbers them. */
export function forEachLocation(model: ShipmentModel, callback: (field: LocationField) => void): void {
  model.vehicles.forEach((vehicle, index) => {
    const owner = ["vehicles", index];
    callback({ role: "start", owner, location: vehicle.startLocation, waypoint: vehicle.startWaypoint });
    callback({ role: "end", owner, location: vehicle.endLocation, waypoint: vehicle.endWaypoint });
  });
  model.shipments.forEach((shipment, index) => {
    for (const side of ["pickups", "deliveries"] as const) {
      shipment[side].forEach((visit, alternative) => {
        const owner = ["shipments", index, side, alternative];
        const { arrivalLocation: location, arrivalWaypoint: waypoint } = visit;
        const avoidUTurns = visit.avoidUTurns && !visit.departureLocation && !visit.departureWaypoint;
        callback({ role: "arrival", owner, location, waypoint, avoidUTurns });
        callback({ role: "departure", owner, location: visit.departureLocation, waypoint: visit.departureWaypoint });
      });
    }
  });
}

export function pathOf(field: LocationField): Path {
  return [...field.owner, `${field.role}_${field.location ? "location" : "waypoint"}`];
}

export function findSites(
  model: ShipmentModel,
  lookup: ReadonlyMap<string, Point> | undefined,
  honoursUTurns = false,
): Sites {
  const places: Place[] = [];
  const known = new Map<string, number>();
  const unknownIds: LocationField[] = [];
  const byRole: Record<LocationField["role"], number[]> = { start: [], end: [], arrival: [], departure: [] };

  function indexOf(field: LocationField): number {
    const point = placeOf(field, lookup);
    if (!point) {
      if (field.waypoint?.locationType.case === "placeId") unknownIds.push(field);
      return field.role === "departure" ? byRole.arrival[byRole.arrival.length - 1] : NOWHERE;
    }
    const place = honoursUTurns && field.avoidUTurns ? { ...point, avoidUTurns: true } : point;
    const key = placeKey(place);
    let index = known.get(key);
    if (index === undefined) {
      index = places.push(place) - 1;
      known.set(key, index);
    }
    return index;
  }

  forEachLocation(model, (field) => byRole[field.role].push(indexOf(field)));
  if (unknownIds.length > 0) throw unknownIdError(unknownIds, lookup !== undefined);
  return {
    places,
    indices: {
      vehicleStart: sharedIntegers(byRole.start),
      vehicleEnd: sharedIntegers(byRole.end),
      visitArrival: sharedIntegers(byRole.arrival),
      visitDeparture: sharedIntegers(byRole.departure),
    },
  };
}

function placeOf({ location, waypoint }: LocationField, lookup?: ReadonlyMap<string, Point>): Place | undefined {
  if (location) return { latitude: location.latitude, longitude: location.longitude };
  if (!waypoint) return undefined;
  const { locationType: type, sideOfRoad } = waypoint;
  const point = type.case === "placeId" ? lookup?.get(type.value) : type.value?.latLng;
  const heading = type.case === "location" ? type.value.heading : undefined;
  return point && { latitude: point.latitude, longitude: point.longitude, heading, sideOfRoad };
}

function unknownIdError(fields: readonly LocationField[], hasLookup: boolean): TravelRequestError {
  const advice = hasLookup
    ? "is not among the known places. Add it to them, or give coordinates instead."
    : "cannot be looked up, since only Google knows where it is. Give coordinates instead, or a file of places (--places).";
  return new TravelRequestError(
    fields.map((field) => {
      const id = String(field.waypoint?.locationType.value);
      return findingAt([...pathOf(field), "place_id"], `The placeId ${JSON.stringify(id)} ${advice}`, id);
    }),
  );
}
