import { checkedKernel } from "#platform";
import type { RouteRecord } from "../plan/solution.js";

let hasWarned = false;

/**
 * The kernel and the pricer disagree about a route, so one of them is wrong. A test fails. A user is warned once, and
 * the search goes on from the last plan on which they agreed.
 */
export function reportFault(what: string, { vehicle, visits }: Pick<RouteRecord, "vehicle" | "visits">): void {
  const message = `${what}: vehicle ${vehicle} with visits ${visits.join(" ")}`;
  if (checkedKernel) throw new Error(message);
  if (!hasWarned)
    console.warn(`Tourwright met a fault in its search, and has set that work aside. Please report it. ${message}`);
  hasWarned = true;
}
