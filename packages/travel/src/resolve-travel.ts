import { create } from "@bufbuild/protobuf";
import { type OptimizeToursRequest, type ShipmentModel, ShipmentModelSchema } from "@tourwright/proto";
import { findingAt } from "./findings.js";
import { addPolylines, traceStraight } from "./polylines.js";
import type { ResolvedTravel, ResolveOptions } from "./resolved-travel.js";
import { roadTravel } from "./road-travel.js";
import { findSites, type Sites } from "./sites.js";
import { ESTIMATE_NOTICE, estimatedTravel, geodesicTravel } from "./sphere-travel.js";
import { taggedTravel } from "./tagged-travel.js";
import { forecastOf } from "./traffic/forecast.js";
import { inForecast } from "./traffic/in-forecast.js";
import { requestPeriods } from "./traffic/request-periods.js";
import { unhonouredFields } from "./unhonoured.js";

const WITHOUT_ROADS = { unreachableShipments: new Set<number>(), polylineSeconds: 0 };

/** Finds every leg of a valid request. Throws `TravelRequestError` and `TravelUnavailableError`. */
export async function resolveTravel(
  request: OptimizeToursRequest,
  options: ResolveOptions = {},
): Promise<ResolvedTravel> {
  const model = request.model ?? create(ShipmentModelSchema);
  const hasMatrices = model.durationDistanceMatrices.length > 0;
  const roads = request.useGeodesicDistances ? undefined : options.roads;
  const sites = hasMatrices ? undefined : findSites(model, options.places, roads?.honoursUTurns);
  if (sites && roads) return roadTravel(request, model, sites, roads, options);
  const resolved = withoutRoads(request, model, sites);
  if (options.polylinesOnly) return resolved;
  const forecast = await forecastOf(request, model, sites?.places ?? [], options.traffic);
  const count = resolved.travel.profiles.length;
  const periods = forecast.isOwn
    ? requestPeriods(model, count)
    : forecast.periods.map(({ start, multiple }) => ({ start, multiples: new Array<number>(count).fill(multiple) }));
  return {
    ...resolved,
    travel: inForecast(resolved.travel, periods, forecast, model),
    warnings: [...forecast.warnings, ...resolved.warnings],
  };
}

function withoutRoads(request: OptimizeToursRequest, model: ShipmentModel, sites: Sites | undefined): ResolvedTravel {
  if (!sites) {
    return {
      travel: taggedTravel(model),
      warnings: unhonouredFields(request, { name: "the request's own matrices" }),
      addPolylines: async () => [],
      ...WITHOUT_ROADS,
    };
  }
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
      ...(sites.places.length > 1 ? [findingAt(["use_geodesic_distances"], ESTIMATE_NOTICE)] : []),
      ...unhonouredFields(request, {
        name: "estimated travel",
        profileOf: () => ({ walking: true, twoWheeler: true }),
      }),
    ],
    addPolylines: addStraightPolylines,
    ...WITHOUT_ROADS,
  };
}
