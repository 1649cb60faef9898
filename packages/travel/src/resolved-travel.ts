import type { OptimizeToursValidationError, ShipmentRoute } from "@tourwright/proto";
import type { Point, RoadEngine } from "./road-engine.js";
import type { TrafficOptions } from "./traffic/table.js";
import type { Travel } from "./travel.js";

export interface TravelOptions {
  /** Used when the request has no matrices and does not ask for geodesic distances. */
  readonly roads?: RoadEngine;
  /** The coordinates of each `placeId`. */
  readonly places?: ReadonlyMap<string, Point>;
  /** What `considerRoadTraffic` gets, from `openTravel`. */
  readonly traffic?: TrafficOptions;
  readonly signal?: AbortSignal;
  /** When to give up on the road engine, on the clock of `Date.now()`. */
  readonly deadline?: number;
}

export interface ResolveOptions extends TravelOptions {
  /** Only `addPolylines` will be used, so the road engine is not asked for legs and `travel` is an estimate. */
  readonly polylinesOnly?: boolean;
}

export interface ResolvedTravel {
  readonly travel: Travel;
  /** What the request asked for and did not get. */
  readonly warnings: OptimizeToursValidationError[];
  /** Shipments that no road leads to. They must stay unserved, also on a route with no start and no end. */
  readonly unreachableShipments: ReadonlySet<number>;
  /** How much of the time to leave for `addPolylines`. */
  readonly polylineSeconds: number;
  /** Fills in the polylines that the request asks for, and gives a warning for each that it could not draw. */
  addPolylines(routes: ShipmentRoute[]): Promise<OptimizeToursValidationError[]>;
}
