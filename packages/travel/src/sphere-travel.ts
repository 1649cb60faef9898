import { type OptimizeToursRequest, type Vehicle, Vehicle_TravelMode } from "@tourwright/proto";
import type { Point } from "./road-engine.js";
import { sharedFloats, sharedIntegers } from "./shared-arrays.js";
import type { Sites } from "./sites.js";
import type { SphereLegs, Travel } from "./travel.js";

const DETOUR_FACTOR = 1.3;
const DRIVING_KILOMETERS_PER_HOUR = 40;
const WALKING_KILOMETERS_PER_HOUR = 5;

export const ESTIMATE_NOTICE: string =
  `Travel is an estimate: ${DETOUR_FACTOR} times the straight line, at ${DRIVING_KILOMETERS_PER_HOUR} km/h driving and ` +
  `${WALKING_KILOMETERS_PER_HOUR} km/h walking. For real roads, give matrices or a road engine (--osm, --valhalla or --osrm).`;

export function walks(vehicle: Vehicle): boolean {
  return vehicle.travelMode === Vehicle_TravelMode.WALKING;
}

export function isTwoWheeler(vehicle: Vehicle): boolean {
  return vehicle.travelMode === Vehicle_TravelMode.TWO_WHEELER;
}

export function geodesicTravel(request: OptimizeToursRequest, vehicles: readonly Vehicle[], sites: Sites): Travel {
  return {
    ...sites.indices,
    profiles: [sphereLegs(sites.places, request.geodesicMetersPerSecond ?? 1)],
    vehicleProfile: sharedIntegers(vehicles.map(() => 0)),
  };
}

export function estimatedTravel(vehicles: readonly Vehicle[], sites: Sites): Travel {
  const straight = sphereLegs(sites.places, 1);
  const modes = vehicles.length > 0 ? [...new Set(vehicles.map(walks))] : [false];
  return {
    ...sites.indices,
    profiles: modes.map((walking) => ({
      ...straight,
      detourFactor: DETOUR_FACTOR,
      metersPerSecond: (walking ? WALKING_KILOMETERS_PER_HOUR : DRIVING_KILOMETERS_PER_HOUR) / 3.6,
    })),
    vehicleProfile: sharedIntegers(vehicles.map((vehicle) => modes.indexOf(walks(vehicle)))),
  };
}

function sphereLegs(places: readonly Point[], metersPerSecond: number): SphereLegs {
  const points = sharedFloats(3 * places.length);
  places.forEach((place, index) => {
    const latitude = (place.latitude * Math.PI) / 180;
    const longitude = (place.longitude * Math.PI) / 180;
    points[3 * index] = Math.cos(latitude) * Math.cos(longitude);
    points[3 * index + 1] = Math.cos(latitude) * Math.sin(longitude);
    points[3 * index + 2] = Math.sin(latitude);
  });
  return { kind: "sphere", points, detourFactor: 1, metersPerSecond };
}
