// A part of a request: a few routes and their shipments. Pricing only that keeps an edit quick, and its matrix small.
import { create } from "@bufbuild/protobuf";
import { type OptimizeToursRequest, type ShipmentModel, ShipmentSchema, type Vehicle } from "@tourwright/proto";

export type FullRequest = OptimizeToursRequest & { readonly model: ShipmentModel };

/** Whether a route's cost or soundness may depend on the other routes. */
export function tiesRoutesTogether({ model, injectedSolutionConstraint }: FullRequest): boolean {
  return (
    model.precedenceRules.length > 0 ||
    // These allow no shipment to be ignored.
    model.shipmentTypeRequirements.length > 0 ||
    model.globalDurationCostPerHour > 0 ||
    model.maxActiveVehicles !== undefined ||
    // Whether one may stay home depends on what the other routes can spare.
    model.vehicles.some((vehicle) => vehicle.usedIfRouteIsEmpty) ||
    injectedSolutionConstraint !== undefined
  );
}

export function withoutVehicles(request: FullRequest, isGone: (vehicle: number) => boolean): FullRequest {
  const vehicles = request.model.vehicles.map(
    (vehicle, index): Vehicle => (isGone(index) ? { ...vehicle, ignore: true, usedIfRouteIsEmpty: false } : vehicle),
  );
  return { ...request, model: { ...request.model, vehicles } };
}

/** The rest is ignored and not removed, so that indices stay as they are, in messages too. */
export function partOf(
  request: FullRequest,
  vehicles: ReadonlySet<number>,
  shipments: ReadonlySet<number>,
): FullRequest {
  const { model } = withoutVehicles(request, (vehicle) => !vehicles.has(vehicle));
  // An ignored shipment's place would still get its legs, so all of them stand at one that is needed anyway.
  const { pickups, deliveries } = model.shipments[[...shipments][0]];
  const { arrivalLocation, arrivalWaypoint, tags } = pickups[0] ?? deliveries[0];
  const standIn = create(ShipmentSchema, { ignore: true, deliveries: [{ arrivalLocation, arrivalWaypoint, tags }] });
  const kept = model.shipments
    .slice(0, Math.max(...shipments) + 1)
    .map((shipment, index) => (shipments.has(index) ? shipment : standIn));
  return { ...request, injectedFirstSolutionRoutes: [], model: { ...model, shipments: kept } };
}
