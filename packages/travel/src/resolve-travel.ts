import { create } from "@bufbuild/protobuf";
import {
  type OptimizeToursRequest,
  type OptimizeToursValidationError,
  ShipmentModelSchema,
  type ShipmentRoute,
} from "@tourwright/proto";
import { finding } from "./findings.js";
import { addPolylines, traceStraight } from "./polylines.js";
import type { Point, RoadEngine } from "./road-engine.js";
import { findSites } from "./sites.js";
import { ESTIMATE_NOTICE, estimatedTravel, geodesicTravel } from "./sphere-travel.js";
import { taggedTravel } from "./tagged-travel.js";
import type { Travel } from "./travel.js";
import { unhonouredFields } from "./unhonoured.js";

export interface TravelOptions {
  /** Used when the request has no matrices and does not ask for geodesic distances. */
  readonly roads?: RoadEngine;
  /** The coordinates of each `placeId`. */
  readonly places?: ReadonlyMap<string, Point>;
  readonly signal?: AbortSignal;
  /** When to give up on the road engine, on the clock of `Date.now()`. */
  readonly deadline?: number;
}

export interface ResolvedTravel {
  readonly travel: Travel;
  /** What the request asked for and did not get. */
  readonly warnings: OptimizeToursValidationError[];
  /** Fills in the polylines that the request asks for. */
  addPolylines(routes: ShipmentRoute[]): Promise<void>;
}

/** Finds every leg of a valid request. Throws `TravelRequestError` and `TravelUnavailableError`. */
export async function resolveTravel(
  request: OptimizeToursRequest,
  options: TravelOptions = {},
): Promise<ResolvedTravel> {
  const model = request.model ?? create(ShipmentModelSchema);
  if (model.durationDistanceMatrices.length > 0) {
    return {
      travel: taggedTravel(model),
      warnings: unhonouredFields(request, { name: "the request's own matrices", honours: [] }),
      addPolylines: async () => {},
    };
  }
  const sites = findSites(model, options.places);
  const addStraightPolylines = (routes: ShipmentRoute[]): Promise<void> =>
    addPolylines(request, sites, routes, traceStraight);
  if (request.useGeodesicDistances) {
    return {
      travel: geodesicTravel(request, model.vehicles, sites),
      warnings: unhonouredFields(request, { name: "geodesic distances", honours: [] }),
      addPolylines: addStraightPolylines,
    };
  }
  return {
    travel: estimatedTravel(model.vehicles, sites),
    warnings: [
      ...(sites.places.length > 1 ? [finding(["use_geodesic_distances"], ESTIMATE_NOTICE)] : []),
      ...unhonouredFields(request, { name: "estimated travel", honours: ["walking"] }),
    ],
    addPolylines: addStraightPolylines,
  };
}
