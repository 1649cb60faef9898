// What goes into the engine and what comes out. Times are whole Unix seconds; indices are the request's own.
import type { ShipmentModel } from "@tourwright/proto";
import type { Travel } from "@tourwright/travel/internal";

export interface Stop {
  readonly shipment: number;
  readonly isPickup: boolean;
  /** The index among the shipment's pickups or deliveries. */
  readonly alternative: number;
}

export interface RouteOrder {
  readonly vehicle: number;
  readonly stops: readonly Stop[];
}

export interface TimedBreak {
  readonly start: number;
  readonly duration: number;
}

export interface TimedRoute extends RouteOrder {
  readonly start: number;
  readonly end: number;
  /** When each stop begins. */
  readonly times: readonly number[];
  /** One per break request, also those before the start or after the end. */
  readonly breaks: readonly TimedBreak[];
}

/** The part of a route that re-planning may not change. */
export interface FrozenRoute extends RouteOrder {
  /** The route begins with exactly `stops`. The first `times.length` of them also keep these times. */
  readonly times: readonly number[];
  readonly start?: number;
  readonly end?: number;
  /** No stop may follow `stops`. */
  readonly closed: boolean;
}

/** A valid model, with injected solutions and objectives already resolved. */
export interface Task {
  readonly model: ShipmentModel;
  readonly travel: Travel;
  /** Load every delivery-only shipment at the start, so that no return can stand in for it. */
  readonly keepDeliveriesAndReturnsApart: boolean;
  /** A frozen pickup whose delivery is not frozen is still delivered, by the same vehicle. */
  readonly frozenRoutes: readonly FrozenRoute[];
  /** Shipment to the only vehicle that may serve it. */
  readonly boundShipments: ReadonlyMap<number, number>;
  /** Shipments that must stay unserved, beside the ignored ones. */
  readonly excludedShipments: ReadonlySet<number>;
  /** Where the search starts. The result is no worse if this is feasible; what is not feasible is dropped. */
  readonly firstRoutes: readonly RouteOrder[];
}

export interface SearchProgress {
  /** The cost of the best plan so far, penalties included. */
  readonly cost: number;
  readonly skippedMandatory: number;
  /** Over all threads. */
  readonly steps: number;
  /** Times the best plan so far. It costs a pass over every route, so call it only when the plan is wanted. */
  readonly routes: () => TimedRoute[];
}

export interface SearchOptions {
  /** When to stop, on the clock of `Date.now()`. May be Infinity unless `useAllTime` is set. */
  readonly deadline: number;
  /** Search until the deadline, rather than for a budget of steps. */
  readonly useAllTime: boolean;
  /** Replaces the default budget of steps. */
  readonly iterations?: number;
  /** Defaults to all cores. With a budget of steps, the plan does not depend on it. */
  readonly threads?: number;
  readonly seed: number;
  /** Ends the search early, with the best plan so far. */
  readonly signal?: AbortSignal;
  /** Called for the first plan, about ten times a second after it, and at the end. */
  readonly onProgress?: (progress: SearchProgress) => void;
}

/** The frozen part of this vehicle's route cannot be kept. */
export class FrozenRouteError extends Error {
  constructor(readonly vehicle: number) {
    super(`the frozen part of the route of vehicle ${vehicle} breaks a rule`);
  }
}
