import { isAllowed, serviceOf } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { Route } from "../route/route.js";
import type { Plan } from "./plan.js";

/** Moves that change many visits' routes or order at once, which removing and inserting a few cannot. None prices the result. */
export class Rewiring {
  private readonly problem: Problem;
  private readonly one: Int32Array;
  private readonly other: Int32Array;

  constructor(private readonly plan: Plan) {
    this.problem = plan.problem;
    this.one = new Int32Array(plan.problem.nodes.visitCount);
    this.other = new Int32Array(plan.problem.nodes.visitCount);
  }

  /** What the legs would add if the two routes exchanged what follows these gaps; Infinity if either would be late. */
  readonly tailSwapEstimate = (a: number, gapA: number, b: number, gapB: number): number => {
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
    if (hasTail && head.clockIsFresh && tail.clockIsFresh) {
      if (head.clock.ready[headGap] + arcs.seconds + arcs.delay > tail.clock.due[tailGap + 1]) return Infinity;
    }
    if (this.problem.uses.duration) {
      const before = head.legSpan[headGap] - serviceOf(this.problem.nodes, type, head.nodes[headGap]);
      cost += type.duration.rate * (arcs.seconds + arcs.delay - before);
    }
    if (!hasTail) return headGap === 0 ? (head.size > 2 ? -type.fixedCost : 0) : cost;
    if (tail.type === type) return cost;
    arcs.measure(type, tail.nodes[tail.size - 2], type.end);
    return cost + arcs.cost - tail.legCost[tail.size - 2];
  };

  /** False, with nothing changed, if that would part a pair, overload a vehicle or give it a forbidden shipment. */
  readonly swapTails = (a: number, gapA: number, b: number, gapB: number, slack: number): boolean => {
    const routeA = this.plan.routes[a];
    const routeB = this.plan.routes[b];
    if (!this.isClearAt(routeA, gapA) || !this.isClearAt(routeB, gapB)) return false;
    const countA = copyInto(this.one, copyInto(this.one, 0, routeA, 1, gapA + 1), routeB, gapB + 1, routeB.size - 1);
    if (!this.suits(routeA, this.one, countA, slack, routeB)) return false;
    const countB = copyInto(
      this.other,
      copyInto(this.other, 0, routeB, 1, gapB + 1),
      routeA,
      gapA + 1,
      routeA.size - 1,
    );
    if (!this.suits(routeB, this.other, countB, slack, routeA)) return false;
    this.rebuild(a, this.one, countA);
    this.rebuild(b, this.other, countB);
    return true;
  };

  /** What the legs would add if the two routes were joined head to head and tail to tail, were legs the same both ways. */
  readonly foldEstimate = (a: number, gapA: number, b: number, gapB: number): number => {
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
  readonly fold = (a: number, gapA: number, b: number, gapB: number, slack: number): boolean => {
    const { one, other } = this;
    const routeA = this.plan.routes[a];
    const routeB = this.plan.routes[b];
    if (a === b) {
      const low = Math.min(gapA, gapB);
      const high = Math.max(gapA, gapB);
      const count = copyInto(one, copyInto(one, 0, routeA, 1, low + 1), routeA, high, low);
      this.rebuild(a, one, copyInto(one, count, routeA, high + 1, routeA.size - 1));
      return true;
    }
    const countA = copyInto(one, copyInto(one, 0, routeA, 1, gapA + 1), routeB, gapB, 0);
    if (!this.suits(routeA, one, countA, slack, routeB)) return false;
    const countB = copyInto(
      other,
      copyInto(other, 0, routeA, routeA.size - 2, gapA),
      routeB,
      gapB + 1,
      routeB.size - 1,
    );
    if (!this.suits(routeB, other, countB, slack, routeA)) return false;
    this.rebuild(a, one, countA);
    this.rebuild(b, other, countB);
    return true;
  };

  /** The two vehicles exchange their visits, whether or not they suit them. */
  readonly swapVehicles = (a: number, b: number): boolean => {
    const routeA = this.plan.routes[a];
    const routeB = this.plan.routes[b];
    if (isHeld(routeA) || isHeld(routeB)) return false;
    const countA = copyInto(this.one, 0, routeB, 1, routeB.size - 1);
    const countB = copyInto(this.other, 0, routeA, 1, routeA.size - 1);
    this.rebuild(a, this.one, countA);
    this.rebuild(b, this.other, countB);
    return true;
  };

  /** Whether no paired shipment is aboard in this gap. */
  private readonly isClearAt = (route: Route, gap: number): boolean => {
    const { nodes, shipments, uses } = this.problem;
    if (!uses.pairs) return true;
    let aboard = 0;
    for (let at = 1; at <= gap; at++) {
      const node = route.nodes[at];
      if (shipments.paired[nodes.shipment[node]] === 1) aboard += nodes.isPickup[node] === 1 ? 1 : -1;
    }
    return aboard === 0;
  };

  /** `slack` is how much may be paid for more overload than this route and its partner have now. */
  private readonly suits = (
    { type, overload }: Route,
    visits: Int32Array,
    count: number,
    slack: number,
    partner: Route,
  ): boolean => {
    const { capacity } = this.plan.pricer;
    const { loads, fleet, nodes } = this.problem;
    for (let load = 0; load < loads.count; load++) {
      let net = 0;
      for (let at = 0; at < count; at++) net += loads.demand[visits[at] * loads.count + load];
      const over = capacity.overload(type, load, net) - overload - partner.overload;
      if (over > 0 && over * capacity.overloadPrice >= slack) return false;
    }
    if (fleet.allowedBits.length === 0) return true;
    for (let at = 0; at < count; at++) if (!isAllowed(fleet, nodes.shipment[visits[at]], type.index)) return false;
    return true;
  };

  private readonly rebuild = (vehicle: number, visits: Int32Array, count: number): void => {
    const { plan } = this;
    plan.replace(
      vehicle,
      plan.pricer.editor.assign(plan.writable(vehicle), plan.routes[vehicle].type, visits, count),
      1,
    );
  };
}

function isHeld({ type }: Route): boolean {
  return type.closed || type.frozen.length > 0;
}

/** Appends the stops from `from` up to or down to `until`, which is left out, and returns the new count. */
function copyInto(list: Int32Array, count: number, { nodes }: Route, from: number, until: number): number {
  let length = count;
  if (from < until) for (let at = from; at < until; at++) list[length++] = nodes[at];
  else for (let at = from; at > until; at--) list[length++] = nodes[at];
  return length;
}
