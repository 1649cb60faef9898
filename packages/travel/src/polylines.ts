import { create } from "@bufbuild/protobuf";
import {
  type OptimizeToursRequest,
  type ShipmentRoute,
  type ShipmentRoute_EncodedPolyline,
  ShipmentRoute_EncodedPolylineSchema,
  type ShipmentRoute_Transition,
  ShipmentRoute_TransitionSchema,
} from "@tourwright/proto";
import { encodePolyline } from "./polyline-codec.js";
import type { Place, Point } from "./road-engine.js";
import type { Sites } from "./sites.js";

/** The way that a vehicle takes between two places. */
export type Tracer = (
  vehicle: number,
  from: Place,
  to: Place,
  transition?: ShipmentRoute_Transition,
) => Promise<readonly Point[]>;

export const traceStraight: Tracer = async (_vehicle, from, to) => [from, to];

/** Fills in the polylines that the request asks for, on the routes that are driven. */
export async function addPolylines(
  request: OptimizeToursRequest,
  sites: Sites,
  routes: readonly ShipmentRoute[],
  trace: Tracer,
): Promise<void> {
  if (!request.populatePolylines && !request.populateTransitionPolylines) return;
  const polyline = (points: readonly Point[]): ShipmentRoute_EncodedPolyline =>
    create(ShipmentRoute_EncodedPolylineSchema, { points: encodePolyline(points) });
  const endsOf = transitionEnds(request, sites);
  const driven = routes.filter((route) => route.visits.length > 0 || route.transitions.length > 0);
  await Promise.all(
    driven.map(async (route) => {
      const ways = await Promise.all(
        endsOf(route).map(([from, to], index) =>
          from && to
            ? trace(route.vehicleIndex, from, to, route.transitions[index])
            : [from ?? to].filter((place) => place !== undefined),
        ),
      );
      if (request.populatePolylines) route.routePolyline = polyline(ways.flat());
      if (!request.populateTransitionPolylines) return;
      ways.forEach((way, index) => {
        route.transitions[index] ??= create(ShipmentRoute_TransitionSchema);
        route.transitions[index].routePolyline = polyline(way);
      });
    }),
  );
}

type Ends = [from: Place | undefined, to: Place | undefined];

function transitionEnds(request: OptimizeToursRequest, { places, indices }: Sites): (route: ShipmentRoute) => Ends[] {
  const shipments = request.model?.shipments ?? [];
  const firstVisit = [0];
  shipments.forEach((shipment, index) => {
    firstVisit.push(firstVisit[index] + shipment.pickups.length + shipment.deliveries.length);
  });
  return (route) => {
    const visits = route.visits.map(
      ({ shipmentIndex, isPickup, visitRequestIndex }) =>
        firstVisit[shipmentIndex] + (isPickup ? 0 : shipments[shipmentIndex].pickups.length) + visitRequestIndex,
    );
    const sources = [indices.vehicleStart[route.vehicleIndex], ...visits.map((visit) => indices.visitDeparture[visit])];
    const targets = [...visits.map((visit) => indices.visitArrival[visit]), indices.vehicleEnd[route.vehicleIndex]];
    return sources.map((source, index) => [places[source], places[targets[index]]]);
  };
}
