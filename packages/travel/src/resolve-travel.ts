import { create } from "@bufbuild/protobuf";
import { type OptimizeToursRequest, type ShipmentModel, ShipmentModelSchema } from "@tourwright/proto";
import { finding } from "./findings.js";
import { addPolylines, traceStraight } from "./polylines.js";
import type { ResolvedTravel, ResolveOptions } from "./resolved-travel.js";
import { roadTravel } from "./road-travel.js";
import { findSites } from "./sites.js";
import { ESTIMATE_NOTICE, estimatedTravel, geodesicTravel } from "./sphere-travel.js";
import { taggedTravel } from "./tagged-travel.js";
import { requestPeriods } from "./traffic/request-periods.js";
import { globalSpan, withTraffic } from "./traffic/traffic.js";
import { unhonouredFields } from "./unhonoured.js";

const WITHOUT_ROADS = { unreachableShipments: new Set<number>(), polylineSeconds: 0 };

/** Finds every leg of a valid request. Throws `TravelRequestError` and `TravelUnavailableError`. */
export async function resolveTravel(
  request: OptimizeToursRequest,
  options: ResolveOptions = {},
): Promise<ResolvedTravel> {
  const model = request.model ?? create(ShipmentModelSchema);
  const resolved = await withoutTraffic(request, model, options);
  if (options.polylinesOnly) return resolved;
  const periods = requestPeriods(model, resolved.travel.profiles.length);
  return { ...resolved, travel: withTraffic(resolved.travel, periods, globalSpan(model)) };
}

async function withoutTraffic(
  request: OptimizeToursRequest,
  model: ShipmentModel,
  options: ResolveOptions,
): Promise<ResolvedTravel> {
  if (model.durationDistanceMatrices.length > 0) {
    return {
      travel: taggedTravel(model),
      warnings: unhonouredFields(request, { name: "the request's own matrices" }),
      addPolylines: async () => [],
      ...WITHOUT_ROADS,
    };
  }
  const roads = request.useGeodesicDistances ? undefined : options.roads;
  const sites = findSites(model, options.places, roads?.honoursUTurns);
  if (roads) return roadTravel(request, model, sites, roads, options);
  const addStraightPolylines: ResolvedTravel["addPolylines"] = async (routes) => {
    await addPolylines(request, sites, routes, traceStraight);
    return [];
  };
  if (request.useGeodesicDistances) {
    return {
      travel: geodesicTravel(request, model.vehicles, sites),
      warnings: unhonouredFields(request, { name: "geodesic distances" }),
      addPolylines: addStraightPolylines,
      ...WITHOUT_ROADS,
    };
  }
  return {
    travel: estimatedTravel(model.vehicles, sites),
    warnings: [
      ...(sites.places.length > 1 ? [finding(["use_geodesic_distances"], ESTIMATE_NOTICE)] : []),
      ...unhonouredFields(request, {
        name: "estimated travel",
        profileOf: () => ({ walking: true, twoWheeler: true }),
      }),
    ],
    addPolylines: addStraightPolylines,
    ...WITHOUT_ROADS,
  };
}
