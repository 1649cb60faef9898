import type { RouteView } from "./route-view.js";

/** A rule that depends on the order of a route's visits, but not on their times. */
export interface Rule {
  /** What the rule charges for the route; Infinity if it forbids it. */
  cost(route: RouteView): number;
  /**
   * The least that adding this visit and its shipment could add, wherever it goes; Infinity if it can go nowhere.
   * It only saves the search from trying in vain.
   */
  entryCost?(route: RouteView, node: number): number;
  /** Whether a shipment can lose its place when another leaves. `entryCost` then also tells which. */
  readonly dependsOnOthers?: boolean;
}
