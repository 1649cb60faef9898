import type { OptimizeToursRequest, ShipmentModel, ShipmentRoute, SkippedShipment } from "@tourwright/proto";

/** An injected route in the indices of today's model. */
export interface MatchedRoute {
  readonly route: ShipmentRoute;
  /** Where the route and each of its remaining visits stand in the request. */
  readonly origin: { readonly route: number; readonly visits: readonly number[] };
}

/** Maps an earlier solution onto the request's model, by index or by label. What no longer exists is dropped. */
export class Matcher {
  private readonly byLabel?: Record<"vehicles" | "shipments", ReadonlyMap<string, number>>;

  constructor(request: OptimizeToursRequest, model: ShipmentModel) {
    if (!request.interpretInjectedSolutionsUsingLabels) return;
    this.byLabel = { vehicles: indexOfLabels(model.vehicles), shipments: indexOfLabels(model.shipments) };
  }

  routes(routes: readonly ShipmentRoute[]): MatchedRoute[] {
    return routes.flatMap((route, index): MatchedRoute[] => {
      if (!this.byLabel) return [{ route, origin: { route: index, visits: [...route.visits.keys()] } }];
      const { vehicles, shipments } = this.byLabel;
      const vehicleIndex = vehicles.get(route.vehicleLabel);
      if (vehicleIndex === undefined) return [];
      const kept = route.visits.flatMap((visit, position) => {
        const shipmentIndex = shipments.get(visit.shipmentLabel);
        return shipmentIndex === undefined ? [] : [{ position, visit: { ...visit, shipmentIndex } }];
      });
      const visits = kept.map(({ visit }) => visit);
      const transitions = visits.length === route.visits.length ? route.transitions : [];
      const origin = { route: index, visits: kept.map(({ position }) => position) };
      return [{ route: { ...route, vehicleIndex, visits, transitions }, origin }];
    });
  }

  skipped(skipped: readonly SkippedShipment[]): number[] {
    return skipped.flatMap(({ index, label }) => (this.byLabel ? (this.byLabel.shipments.get(label) ?? []) : index));
  }
}

function indexOfLabels(items: readonly { label: string }[]): Map<string, number> {
  return new Map(items.flatMap(({ label }, index) => (label ? [[label, index]] : [])));
}
