import type { VehicleType } from "../compile/problem.js";
import type { Plan } from "./plan.js";

/**
 * Whether a vehicle like this one stands idle at the hub, and could drive a further trip from there at no more cost.
 * Short routes are quicker to search, so the search then does not reload.
 */
export function hasSpareAt({ problem, fleetUsage }: Plan, type: VehicleType, stop: number): boolean {
  const { ofNode } = problem.sites;
  return (
    type.fixedCost === 0 &&
    ofNode[type.start] === ofNode[stop] &&
    ofNode[type.end] === ofNode[stop] &&
    fleetUsage.canOpen &&
    fleetUsage.idleTypes.has(type.index)
  );
}
