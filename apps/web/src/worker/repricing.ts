// After a stop is moved, only the routes that changed are checked again. That also keeps their matrix small.
import { create } from "@bufbuild/protobuf";
import {
  type OptimizeToursRequest,
  OptimizeToursResponse_MetricsSchema,
  OptimizeToursResponseSchema,
  type Shipment,
  type ShipmentModel,
  type ShipmentRoute,
  ShipmentSchema,
} from "@tourwright/proto";
import type { PlanSources } from "../plan/build-plan.js";
import type { Backend } from "./backend.js";

const PENALTY_KEY = "model.shipments.penalty_cost";

export interface Priced extends PlanSources {
  /** Its metrics then hold only the costs. */
  readonly isPatched?: boolean;
}

/** Routes that have all their times keep them. */
export async function priceWhole(
  request: OptimizeToursRequest,
  routes: readonly ShipmentRoute[],
  backend: Pick<Backend, "evaluate">,
): Promise<Priced> {
  const given = create(OptimizeToursResponseSchema, { routes: [...routes] });
  const { response = given, violations } = await backend.evaluate(request, given);
  return { request, response, violations };
}

/** `routes` has one for each vehicle. The request differs from the earlier one at most in the `retimed` shipments. */
export async function reprice(
  earlier: Priced,
  routes: readonly ShipmentRoute[],
  backend: Pick<Backend, "evaluate">,
  { request, retimed }: { request: OptimizeToursRequest; retimed?: ReadonlySet<number> } = earlier,
): Promise<Priced> {
  const { response, violations = [] } = earlier;
  const old = new Map(response.routes.map((route) => [route.vehicleIndex, route]));
  const changed = routes.filter(
    (route) =>
      signatureOf(route) !== signatureOf(old.get(route.vehicleIndex)) ||
      route.visits.some(({ shipmentIndex }) => retimed?.has(shipmentIndex)),
  );
  if (changed.length === 0) return { ...earlier, request };
  const vehicles = new Set(changed.map(({ vehicleIndex }) => vehicleIndex));
  if (!request.model || tiesRoutesTogether(request, request.model)) return priceWhole(request, routes, backend);

  const touched = changed.flatMap((route) => [...route.visits, ...(old.get(route.vehicleIndex)?.visits ?? [])]);
  const shipments = new Set(touched.map(({ shipmentIndex }) => shipmentIndex));
  const part = await priceWhole({ ...request, model: partOf(request.model, vehicles, shipments) }, changed, backend);
  const fresh = new Map(part.response.routes.map((route) => [route.vehicleIndex, route]));
  const allRoutes = routes.map(
    (route) => (vehicles.has(route.vehicleIndex) ? fresh : old).get(route.vehicleIndex) ?? route,
  );
  const skippedShipments = [
    ...response.skippedShipments.filter(({ index }) => !shipments.has(index)),
    ...part.response.skippedShipments.filter(({ index }) => shipments.has(index)),
  ].sort((a, b) => a.index - b.index);
  const penalties = skippedShipments.map(({ index }) => ({
    [PENALTY_KEY]: request.model?.shipments[index].penaltyCost ?? 0,
  }));
  const costs = summed([...allRoutes.map(({ routeCosts }) => routeCosts), ...penalties]);
  const totalCost = Object.values(costs).reduce((total, cost) => total + cost, 0);
  const metrics = create(OptimizeToursResponse_MetricsSchema, { costs, totalCost });
  const standing = violations.filter(
    ({ vehicleIndex = -1, shipmentIndex = -1 }) => !vehicles.has(vehicleIndex) && !shipments.has(shipmentIndex),
  );
  return {
    request,
    response: { ...response, routes: allRoutes, skippedShipments, metrics },
    violations: [...standing, ...(part.violations ?? [])].sort(
      (a, b) => (a.vehicleIndex ?? -1) - (b.vehicleIndex ?? -1),
    ),
    isPatched: true,
  };
}

function signatureOf(route: ShipmentRoute | undefined): string {
  return route?.visits.map((visit) => [visit.shipmentIndex, visit.isPickup, visit.visitRequestIndex]).join() ?? "";
}

function tiesRoutesTogether(request: OptimizeToursRequest, model: ShipmentModel): boolean {
  return (
    model.precedenceRules.length > 0 ||
    // These allow no shipment to be ignored.
    model.shipmentTypeRequirements.length > 0 ||
    model.globalDurationCostPerHour > 0 ||
    model.maxActiveVehicles !== undefined ||
    // Whether one may stay home depends on what the other routes can spare.
    model.vehicles.some((vehicle) => vehicle.usedIfRouteIsEmpty) ||
    model.objectives.length > 0 ||
    request.injectedSolutionConstraint !== undefined ||
    request.injectedFirstSolutionRoutes.length > 0
  );
}

/** The rest is ignored and not removed, so that indices stay as they are, in messages too. */
function partOf(model: ShipmentModel, vehicles: ReadonlySet<number>, shipments: ReadonlySet<number>): ShipmentModel {
  // An ignored shipment's place would still get its legs, so all of them stand at one that is needed anyway.
  const { pickups, deliveries } = model.shipments[[...shipments][0]];
  const { arrivalLocation, arrivalWaypoint, tags } = pickups[0] ?? deliveries[0];
  const standIn: Shipment = create(ShipmentSchema, {
    ignore: true,
    deliveries: [{ arrivalLocation, arrivalWaypoint, tags }],
  });
  return {
    ...model,
    vehicles: model.vehicles.map((vehicle, index) =>
      vehicles.has(index) ? vehicle : { ...vehicle, ignore: true, usedIfRouteIsEmpty: false },
    ),
    shipments: model.shipments
      .slice(0, Math.max(...shipments) + 1)
      .map((shipment, index) => (shipments.has(index) ? shipment : standIn)),
  };
}

function summed(parts: readonly Record<string, number>[]): Record<string, number> {
  const sums: Record<string, number> = {};
  for (const [key, cost] of parts.flatMap(Object.entries)) if (cost !== 0) sums[key] = (sums[key] ?? 0) + cost;
  return sums;
}
