// Routes as the editor hands them to a solver: an order of visits, with its times or without.
import { create } from "@bufbuild/protobuf";
import { unusedRoute } from "@tourwright/checker/internal";
import {
  type OptimizeToursResponse,
  OptimizeToursResponseSchema,
  type ShipmentRoute,
  ShipmentRoute_VisitSchema,
  type ShipmentRoute_Visit as Visit,
} from "@tourwright/proto";

export function planOf(routes: readonly ShipmentRoute[]): OptimizeToursResponse {
  return create(OptimizeToursResponseSchema, { routes: [...routes] });
}

export function visitOf(shipmentIndex: number, isPickup: boolean, visitRequestIndex: number = 0): Visit {
  return create(ShipmentRoute_VisitSchema, { shipmentIndex, isPickup, visitRequestIndex });
}

/** The vehicle's route through these visits, yet to be timed. */
export function untimed(route: ShipmentRoute, visits: readonly Visit[] = route.visits): ShipmentRoute {
  return {
    ...unusedRoute(route.vehicleIndex, route.vehicleLabel),
    visits: visits.map((visit) => ({ ...visit, startTime: undefined, detour: undefined, loadDemands: {} })),
  };
}

/** Without its legs, which `evaluate` might otherwise take on trust. */
export function timesOnly(route: ShipmentRoute): ShipmentRoute {
  const { vehicleStartTime, vehicleEndTime, visits, breaks } = route;
  return { ...unusedRoute(route.vehicleIndex, route.vehicleLabel), vehicleStartTime, vehicleEndTime, visits, breaks };
}

export function isSameOrder(one: readonly Visit[], other: readonly Visit[]): boolean {
  return (
    one.length === other.length &&
    one.every(
      ({ shipmentIndex, isPickup, visitRequestIndex }, at) =>
        shipmentIndex === other[at].shipmentIndex &&
        isPickup === other[at].isPickup &&
        visitRequestIndex === other[at].visitRequestIndex,
    )
  );
}

export function without(visits: readonly Visit[], shipment: number): Visit[] {
  return visits.filter(({ shipmentIndex }) => shipmentIndex !== shipment);
}

/** Puts one of the visits at a position among the others, or as near as keeps a pickup before its delivery. */
export function withVisitAt(visits: readonly Visit[], moved: Visit, position: number): Visit[] {
  const others = visits.filter((visit) => visit !== moved);
  const partner = others.findIndex(({ shipmentIndex }) => shipmentIndex === moved.shipmentIndex);
  const [earliest, latest] = moved.isPickup ? [0, partner < 0 ? others.length : partner] : [partner + 1, others.length];
  return others.toSpliced(Math.max(earliest, Math.min(latest, position)), 0, moved);
}
