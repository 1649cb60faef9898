import { isHubStop } from "../../compile/hubs.js";
import type { Plan } from "../../plan/plan.js";
import type { Route } from "../../route/route.js";
import { copyInto, type Resequencer } from "./resequencer.js";

/** Two vehicles exchange their routes. */
export class SwapVehicles {
  constructor(
    private readonly plan: Plan,
    private readonly resequencer: Resequencer,
  ) {}

  /** The two vehicles exchange their visits, whether or not they suit them. */
  readonly apply = (a: number, b: number): boolean => {
    const routeA = this.plan.routes[a];
    const routeB = this.plan.routes[b];
    if (isHeld(routeA) || isHeld(routeB)) return false;
    const countA = this.copyVisits(this.resequencer.one, routeB);
    const countB = this.copyVisits(this.resequencer.other, routeA);
    this.resequencer.rebuild(a, this.resequencer.one, countA);
    this.resequencer.rebuild(b, this.resequencer.other, countB);
    return true;
  };

  /** Stops at hubs at either end are left out, so that the new vehicle gets those nearest to it. */
  private readonly copyVisits = (list: Int32Array, route: Route): number => {
    const { hubs } = this.plan.problem;
    const from = isHubStop(hubs, route.nodes[1]) ? 2 : 1;
    return copyInto(list, 0, route, from, route.size - (isHubStop(hubs, route.nodes[route.size - 2]) ? 2 : 1));
  };
}

function isHeld({ type }: Route): boolean {
  return type.closed || type.frozen.length > 0;
}
