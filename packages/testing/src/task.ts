import type { OptimizeToursRequest } from "@tourwright/proto";
import { resolveTravel } from "@tourwright/travel/internal";

/** A request with nothing injected, as the engine and the checker take it. */
export async function taskOf(request: OptimizeToursRequest, { keepDeliveriesAndReturnsApart = false } = {}) {
  if (!request.model) throw new Error("the request has no model");
  return {
    model: request.model,
    travel: (await resolveTravel(request)).travel,
    keepDeliveriesAndReturnsApart,
    frozenRoutes: [],
    boundShipments: new Map<number, number>(),
    excludedShipments: new Set<number>(),
    firstRoutes: [],
  };
}
