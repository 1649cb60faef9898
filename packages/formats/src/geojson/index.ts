import type { OptimizeToursRequest, OptimizeToursResponse } from "@tourwright/proto";
import { buildPlan } from "../view/build-plan.js";
import { type GeoJson, geoJsonOf } from "./features.js";

export type { GeoJson };

/** A line for each route, and a point for each start, visit, end and skipped visit. */
export function toGeoJson(request: OptimizeToursRequest, response: OptimizeToursResponse): GeoJson {
  return geoJsonOf(buildPlan({ request, response }));
}
