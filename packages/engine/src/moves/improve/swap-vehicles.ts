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
    const countA = copyInto(this.resequencer.one, 0, routeB, 1, routeB.size - 1);
    const countB = copyInto(this.resequencer.other, 0, routeA, 1, routeA.size - 1);
    this.resequencer.rebuild(a, this.resequencer.one, countA);
    this.resequencer.rebuild(b, this.resequencer.other, countB);
    return true;
  };
}

function isHeld({ type }: Route): boolean {
  return type.closed || type.frozen.length > 0;
}
