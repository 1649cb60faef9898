import { clone } from "@bufbuild/protobuf";
import { unusedRoute } from "@tourwright/checker/internal";
import { type ShipmentRoute, ShipmentRouteSchema } from "@tourwright/proto";
import type { Job } from "../prepare.js";
import { Matcher } from "./matching.js";

/** A copy of each of `refreshDetailsRoutes` at the index of its vehicle, ready for new polylines. */
export function routesToRefresh({ request, problem: { model } }: Job): ShipmentRoute[] {
  const routes = model.vehicles.map(({ label }, vehicle) => unusedRoute(vehicle, label));
  for (const { route } of new Matcher(request, model).routes(request.refreshDetailsRoutes)) {
    routes[route.vehicleIndex] = clone(ShipmentRouteSchema, route);
  }
  return routes;
}
