import type { Waypoint } from "@tourwright/proto";
import { EARTH_RADIUS_METERS } from "@tourwright/proto/internal";

export interface Point {
  readonly latitude: number;
  readonly longitude: number;
}

const RADIANS = Math.PI / 180;

export function pointOf(location: Point | undefined, waypoint: Waypoint | undefined): Point | undefined {
  return location ?? (waypoint?.locationType.case === "location" ? waypoint.locationType.value.latLng : undefined);
}

export function metersBetween(from: Point, to: Point): number {
  const north = Math.sin(((to.latitude - from.latitude) * RADIANS) / 2);
  const east = Math.sin(((to.longitude - from.longitude) * RADIANS) / 2);
  const square = north ** 2 + Math.cos(from.latitude * RADIANS) * Math.cos(to.latitude * RADIANS) * east ** 2;
  return 2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, Math.sqrt(square)));
}
