import type { Plan } from "../../plan/plan.js";
import { copyInto, type Resequencer } from "./resequencer.js";

/** Replaces two legs by the two that reverse what lies between them, in one route or across two. */
export class TwoOpt {
  constructor(
    private readonly plan: Plan,
    private readonly resequencer: Resequencer,
  ) {}

  /** What the legs would add if the two routes were joined head to head and tail to tail, were legs the same both ways. */
  readonly estimate = (a: number, gapA: number, b: number, gapB: number): number => {
    const { arcs } = this.plan.pricer;
    const routeA = this.plan.routes[a];
    const routeB = this.plan.routes[b];
    if (routeA.type.frozen.length + routeB.type.frozen.length > 0) return Infinity;
    arcs.measure(routeA.type, routeA.nodes[gapA], routeB.nodes[gapB]);
    const heads = arcs.cost;
    arcs.measure(routeA.type, routeA.nodes[gapA + 1], routeB.nodes[gapB + 1]);
    return heads + arcs.cost - routeA.legCost[gapA] - routeB.legCost[gapB];
  };

  /** Joins two routes head to head and tail to tail, or reverses the stretch between two gaps of one. Not for pairs. */
  readonly apply = (a: number, gapA: number, b: number, gapB: number, slack: number): boolean => {
    const { one, other } = this.resequencer;
    const routeA = this.plan.routes[a];
    const routeB = this.plan.routes[b];
    if (a === b) {
      const low = Math.min(gapA, gapB);
      const high = Math.max(gapA, gapB);
      const count = copyInto(one, copyInto(one, 0, routeA, 1, low + 1), routeA, high, low);
      const total = copyInto(one, count, routeA, high + 1, routeA.size - 1);
      if (routeA.hubStops.count > 1 && !this.resequencer.suits(routeA, one, total, slack, routeA)) return false;
      this.resequencer.rebuild(a, one, total);
      return true;
    }
    const countA = copyInto(one, copyInto(one, 0, routeA, 1, gapA + 1), routeB, gapB, 0);
    if (!this.resequencer.suits(routeA, one, countA, slack, routeB)) return false;
    const countB = copyInto(
      other,
      copyInto(other, 0, routeA, routeA.size - 2, gapA),
      routeB,
      gapB + 1,
      routeB.size - 1,
    );
    if (!this.resequencer.suits(routeB, other, countB, slack, routeA)) return false;
    this.resequencer.rebuild(a, one, countA);
    this.resequencer.rebuild(b, other, countB);
    return true;
  };
}
