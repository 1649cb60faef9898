import {
  type OptimizeToursRequest,
  OptimizeToursRequest_SearchMode as SearchMode,
  type ShipmentModel,
  OptimizeToursRequest_SolvingMode as SolvingMode,
  Vehicle_TravelMode,
} from "@tourwright/proto";
import type { Field } from "../report.js";
import { isWellFormed } from "../time.js";
import { checkEnum, isNonNegative } from "../values.js";

export function checkOptions(request: OptimizeToursRequest, model: ShipmentModel, root: Field): void {
  const { timeout, solvingMode, maxValidationErrors } = request;
  if (timeout && (timeout.seconds < 0n || timeout.nanos < 0 || !isWellFormed(timeout))) {
    const value = `${Number(timeout.seconds) + timeout.nanos / 1e9}s`;
    root.field("timeout").error("REQUEST_OPTIONS_ERROR", 'Use a positive duration, such as "30s".', value);
  }
  checkEnum(solvingMode, SolvingMode, root.field("solving_mode"), "REQUEST_OPTIONS_INVALID_SOLVING_MODE");
  checkEnum(request.searchMode, SearchMode, root.field("search_mode"), "REQUEST_OPTIONS_ERROR");
  if (solvingMode === SolvingMode.TRANSFORM_AND_RETURN_REQUEST && model.objectives.length === 0) {
    const message = "This mode turns objectives into costs. Add objectives to the model, or use another mode.";
    root.field("solving_mode").error("REQUEST_OPTIONS_INVALID_SOLVING_MODE", message, SolvingMode[solvingMode]);
  }
  if (maxValidationErrors !== undefined && maxValidationErrors <= 0) {
    const message = "Use 1 or more, or leave it out for 100.";
    root
      .field("max_validation_errors")
      .error("REQUEST_OPTIONS_INVALID_MAX_VALIDATION_ERRORS", message, maxValidationErrors);
  }
  checkGeodesic(request, model, root);
  if (request.considerRoadTraffic) checkTraffic(model, root);
}

function checkGeodesic(request: OptimizeToursRequest, model: ShipmentModel, root: Field): void {
  const speed = request.geodesicMetersPerSecond;
  const speedAt = root.field("geodesic_meters_per_second");
  const switchAt = root.field("use_geodesic_distances");
  if (speed !== undefined && !isNonNegative(speed)) {
    speedAt.error("REQUEST_OPTIONS_INVALID_GEODESIC_METERS_PER_SECOND", "Use a finite speed of 1 or more.", speed);
  } else if (!request.useGeodesicDistances) {
    if (speed) speedAt.warn("REQUEST_OPTIONS_ERROR", "This has no effect until use_geodesic_distances is true.", speed);
  } else if (speed === undefined) {
    const message = "Set geodesic_meters_per_second too: 10 is 36 km/h.";
    switchAt.error("REQUEST_OPTIONS_MISSING_GEODESIC_METERS_PER_SECOND", message, undefined, speedAt);
  } else if (speed < 1) {
    speedAt.error("REQUEST_OPTIONS_GEODESIC_METERS_PER_SECOND_TOO_SMALL", "Use a speed of 1 or more.", speed);
  }
  if (request.useGeodesicDistances && model.durationDistanceMatrices.length > 0) {
    const message = "Travel comes from matrices or from geodesic distances, not both. Remove one of them.";
    switchAt.error("REQUEST_OPTIONS_ERROR", message, true, root.field("duration_distance_matrices"));
  }
}

function checkTraffic(model: ShipmentModel, root: Field): void {
  const at = root.field("consider_road_traffic");
  if (!model.globalStartTime) {
    const message = "Google needs a date to look up traffic. Set global_start_time, or turn traffic off.";
    at.tolerate("REQUEST_OPTIONS_TRAFFIC_ENABLED_WITHOUT_GLOBAL_START_TIME", message, true);
  }
  if (model.precedenceRules.length > 0) {
    const message = "Google does not combine traffic with precedence_rules. Turn traffic off.";
    at.tolerate("REQUEST_OPTIONS_TRAFFIC_ENABLED_WITH_PRECEDENCES", message, true, root.field("precedence_rules"));
  }
  const walker = model.vehicles.findIndex((vehicle) => vehicle.travelMode === Vehicle_TravelMode.WALKING);
  if (walker >= 0) {
    const message = "Google does not combine traffic with walking. Turn traffic off, or drive.";
    const modeAt = root.field("vehicles", walker).field("travel_mode");
    modeAt.tolerate("REQUEST_OPTIONS_TRAVEL_MODE_INCOMPATIBLE_WITH_TRAFFIC", message, "WALKING", at);
  }
}
