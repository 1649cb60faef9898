import type { Plan } from "../../plan/plan.js";
import type { Route } from "../../route/route.js";
import { serviceAt } from "../../timing/sequence.js";
import { copyInto, type Resequencer } from "./resequencer.js";

/** Two routes exchange what follows a gap in each: 2-opt* (Potvin and Rousseau 1995). */
export class SwapTails {
  constructor(
    private readonly plan: Plan,
    private readonly resequencer: Resequencer,
  ) {}

  /** What the legs would add if the two routes exchanged what follows these gaps; Infinity if either would be late. */
  readonly estimate = (a: number, gapA: number, b: number, gapB: number): number => {
    const { routes } = this.plan;
    const there = this.joinCost(routes[a], gapA, routes[b], gapB);
    if (there === Infinity) return there;
    return there + this.joinCost(routes[b], gapB, routes[a], gapA) - routes[a].legCost[gapA] - routes[b].legCost[gapB];
  };

  private readonly joinCost = (head: Route, headGap: number, tail: Route, tailGap: number): number => {
    const { arcs } = this.plan.pricer;
    const { type } = head;
    if (type.closed || headGap < type.frozen.length) return Infinity;
    const hasTail = tailGap < tail.size - 2;
    arcs.measure(type, head.nodes[headGap], hasTail ? tail.nodes[tailGap + 1] : type.end);
    let cost = arcs.cost;
    if (hasTail && head.timeSummaryIsFresh && tail.timeSummaryIsFresh) {
      if (head.timeSummary.ready[headGap] + arcs.seconds + arcs.delay > tail.timeSummary.due[tailGap + 1])
        return Infinity;
    }
    if (this.plan.problem.uses.duration) {
      const before = head.legSpan[headGap] - serviceAt(this.plan.problem.nodes, head, headGap);
      cost += type.duration.rate * (arcs.seconds + arcs.delay - before);
    }
    if (!hasTail) return headGap === 0 ? (head.size > 2 ? -type.fixedCost : 0) : cost;
    if (tail.type === type) return cost;
    arcs.measure(type, tail.nodes[tail.size - 2], type.end);
    return cost + arcs.cost - tail.legCost[tail.size - 2];
  };

  /** False, with nothing changed, if that would part a pair, overload a vehicle or give it a forbidden shipment. */
  readonly apply = (a: number, gapA: number, b: number, gapB: number, slack: number): boolean => {
    const routeA = this.plan.routes[a];
    const routeB = this.plan.routes[b];
    if (!this.resequencer.isClearAt(routeA, gapA) || !this.resequencer.isClearAt(routeB, gapB)) return false;
    const countA = copyInto(
      this.resequencer.one,
      copyInto(this.resequencer.one, 0, routeA, 1, gapA + 1),
      routeB,
      gapB + 1,
      routeB.size - 1,
    );
    if (!this.resequencer.suits(routeA, this.resequencer.one, countA, slack, routeB)) return false;
    const countB = copyInto(
      this.resequencer.other,
      copyInto(this.resequencer.other, 0, routeB, 1, gapB + 1),
      routeA,
      gapA + 1,
      routeA.size - 1,
    );
    if (!this.resequencer.suits(routeB, this.resequencer.other, countB, slack, routeA)) return false;
    this.resequencer.rebuild(a, this.resequencer.one, countA);
    this.resequencer.rebuild(b, this.resequencer.other, countB);
    return true;
  };
}
