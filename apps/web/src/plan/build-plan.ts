import { create } from "@bufbuild/protobuf";
import { loadUnitOf } from "@tourwright/formats/load-units";
import {
  type OptimizeToursRequest,
  type OptimizeToursResponse,
  type ShipmentModel,
  ShipmentModelSchema,
  type SkippedShipment,
  SkippedShipment_Reason_Code,
} from "@tourwright/proto";
import type { Explanation, Insertion, Violation } from "@tourwright/proto/tourwright/v1/plan_pb";
import { buildRoute, costsOf } from "./build-route.js";
import { shipmentName, vehicleName } from "./names.js";
import { pointsOf } from "./places.js";
import { type Plan, type Skipped, spanOf } from "./plan.js";
import { periodsWithin } from "./traffic.js";
import { plainly } from "./wording.js";

export interface PlanSources {
  readonly request: OptimizeToursRequest;
  /** As the solver or `evaluate` gives it, so that its indices fit the request. */
  readonly response: OptimizeToursResponse;
  readonly violations?: readonly Violation[];
  readonly explanations?: readonly Explanation[];
}

const TRAFFIC_DOES_NOT_FIT =
  "traffic was added after this route's times were set, and some legs no longer fit (has_traffic_infeasibilities).";

function hasTraffic({ model, considerRoadTraffic }: OptimizeToursRequest, { routes }: OptimizeToursResponse): boolean {
  if (model?.tourwright?.traffic?.periods.length) return true;
  return (
    considerRoadTraffic && routes.some(({ transitions }) => transitions.some((leg) => !leg.trafficInfoUnavailable))
  );
}

function reasonsOf(skipped: SkippedShipment): string {
  const reasons = skipped.reasons.map(({ code, exampleExceededCapacityType: type }) => {
    const words = (SkippedShipment_Reason_Code[code] ?? `reason ${code}`).toLowerCase().replaceAll("_", " ");
    return type ? `${words} (${loadUnitOf(type).name})` : words;
  });
  return reasons.join("; ");
}

function describeInsertion(model: ShipmentModel, insertion: Insertion): string {
  const obstacles = insertion.violations.map((violation) => plainly(violation.message)).join("; ");
  const outcome = obstacles || `would add ${(insertion.addedCost ?? 0).toFixed(2)} to the cost`;
  return `${vehicleName(model, insertion.vehicleIndex)}: ${outcome}`;
}

function buildSkipped(model: ShipmentModel, skipped: SkippedShipment, explanation: Explanation | undefined): Skipped {
  const shipment = model.shipments[skipped.index];
  return {
    shipment: skipped.index,
    name: shipmentName(model, skipped.index),
    penalty: shipment.penaltyCost,
    points: pointsOf(shipment),
    summary: plainly(explanation?.summary ?? "") || reasonsOf(skipped),
    details: explanation?.insertions.map((insertion) => describeInsertion(model, insertion)) ?? [],
  };
}

export function buildPlan(
  { request, response, violations = [], explanations = [] }: PlanSources,
  routeOf: typeof buildRoute = buildRoute,
): Plan {
  const model = request.model ?? create(ShipmentModelSchema);
  const explanationOf = new Map(explanations.map((explanation) => [explanation.shipmentIndex, explanation]));
  const routes = response.routes.filter((route) => route.transitions.length > 0).map((r) => routeOf(model, r));
  return {
    label: request.label,
    vehicleCount: model.vehicles.length,
    routes,
    traffic: hasTraffic(request, response) ? periodsWithin(model, spanOf(routes)) : undefined,
    served: new Set(routes.flatMap((route) => route.visits.map((visit) => visit.shipment))).size,
    skipped: response.skippedShipments.map((skipped) => buildSkipped(model, skipped, explanationOf.get(skipped.index))),
    brokenRules: violations.map(({ rule, message, vehicleIndex, visitIndex }) => ({
      rule,
      message: plainly(message),
      vehicle: vehicleIndex,
      visit: visitIndex,
    })),
    warnings: [
      ...new Set(response.validationErrors.map((warning) => warning.errorMessage)),
      ...response.routes
        .filter((route) => route.hasTrafficInfeasibilities)
        .map((route) => `${vehicleName(model, route.vehicleIndex)}: ${TRAFFIC_DOES_NOT_FIT}`),
    ],
    cost: response.metrics?.totalCost ?? 0,
    costs: costsOf(response.metrics?.costs ?? {}),
  };
}
