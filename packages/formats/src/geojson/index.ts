import polyline from "@mapbox/polyline";
import type { OptimizeToursRequest, OptimizeToursResponse, ShipmentRoute } from "@tourwright/proto";
import { type Stop, skippedStops, stopsOf, vehicleName } from "../stops.js";

type Position = [longitude: number, latitude: number];

/** The part of RFC 7946 that a plan needs. */
export interface GeoJson {
  type: "FeatureCollection";
  features: {
    type: "Feature";
    /** Null where the request has no coordinates. */
    geometry: { type: "Point"; coordinates: Position } | { type: "LineString"; coordinates: Position[] } | null;
    properties: Record<string, string | number | undefined>;
  }[];
}

type Feature = GeoJson["features"][number];

/** A line for each route, and a point for each start, visit, end and skipped visit. */
export function toGeoJson(request: OptimizeToursRequest, response: OptimizeToursResponse): GeoJson {
  const routes = response.routes.flatMap((route): Feature[] => {
    const stops = stopsOf(request, route).filter(({ type }) => type !== "break");
    if (stops.length === 0) return [];
    const vehicle = { vehicleIndex: route.vehicleIndex, vehicle: vehicleName(request, route) };
    const coordinates = pathOf(route, stops);
    const line: Feature = {
      type: "Feature",
      geometry: coordinates.length > 1 ? { type: "LineString", coordinates } : null,
      properties: {
        type: "route",
        ...vehicle,
        start: stamp(stops[0].start),
        end: stamp(stops.at(-1)?.start),
        visits: route.visits.length,
        meters: route.metrics?.travelDistanceMeters,
        cost: route.routeTotalCost,
      },
    };
    // An open route has no start or end to show.
    const shown = stops.filter((stop) => stop.location || stop.number);
    return [line, ...shown.map((stop) => pointOf(stop, vehicle))];
  });
  return {
    type: "FeatureCollection",
    features: [...routes, ...skippedStops(request, response).map((stop) => pointOf(stop))],
  };
}

function stamp(unixSeconds?: number): string | undefined {
  return unixSeconds === undefined ? undefined : new Date(unixSeconds * 1000).toISOString().replace(".000", "");
}

function positionsOf(...places: Stop["location"][]): Position[] {
  return places.flatMap((place): Position[] => (place ? [[place.longitude, place.latitude]] : []));
}

function pointOf(stop: Stop, vehicle: Feature["properties"] = {}): Feature {
  const { type, number, shipmentIndex, shipment, visit } = stop;
  const [coordinates] = positionsOf(stop.location);
  return {
    type: "Feature",
    geometry: coordinates ? { type: "Point", coordinates } : null,
    properties: {
      type,
      ...vehicle,
      stop: number,
      shipmentIndex,
      shipment,
      visit,
      start: stamp(stop.start),
      end: stamp(stop.end),
    },
  };
}

/** Along the roads where the response has polylines, and straight where it has none. */
function pathOf(route: ShipmentRoute, stops: readonly Stop[]): Position[] {
  const decode = (points: string): Position[] => polyline.decode(points).map(([lat, lng]) => [lng, lat]);
  if (route.routePolyline?.points) return decode(route.routePolyline.points);
  const path = stops.slice(1).flatMap((stop, index) => {
    const points = route.transitions[index]?.routePolyline?.points;
    return points ? decode(points) : positionsOf(stops[index].departure ?? stops[index].location, stop.location);
  });
  return path.filter(([lng, lat], index) => lng !== path[index - 1]?.[0] || lat !== path[index - 1]?.[1]);
}
