import { squaredDistance } from "../compile/kd-tree.js";
import { totalAmounts, UNREACHABLE } from "../compile/lookups.js";
import type { Problem, VehicleType } from "../compile/problem.js";
import { greatest } from "../compile/values.js";
import { Pricer } from "../route/pricer.js";
import type { Rule } from "../rules/rule.js";
import { rulesOf } from "../rules/rules.js";
import type { InsertionOrder } from "./insertion-order.js";
import { insertionOrderOf } from "./insertion-order.js";
import { LegRows } from "./leg-rows.js";
import { Neighbours } from "./neighbours.js";
import { resourceUseOf } from "./resource-use.js";
import { KERNEL } from "./tuning.js";

/** What a thread works out once for all its jobs on a problem. */
export class Groundwork {
  readonly pricer: Pricer;
  readonly neighbours: Neighbours;
  readonly order: InsertionOrder;
  readonly legRows: LegRows;
  readonly rules: readonly Rule[];
  /** Whether windows and pairs leave any hope for a stretch driven backwards. */
  readonly mayReverse: boolean;
  /** By load type: one over the average visit's amount. */
  readonly loadWeights: Float64Array;
  /** No visit and the leg that follows it take longer. */
  readonly longestStep: number;
  private knownResourceUse: Float64Array | undefined;
  private readonly emptyCosts = new Map<VehicleType, number | undefined>();

  constructor(readonly problem: Problem) {
    const { nodes, uses, horizon } = problem;
    this.pricer = new Pricer(problem);
    this.neighbours = new Neighbours(problem);
    this.order = insertionOrderOf(problem, this.pricer.arcs);
    this.legRows = new LegRows(problem, this.pricer.arcs);
    this.rules = rulesOf(problem);
    const windows = nodes.closes.filter(
      (closes, node) => node < nodes.visitCount && closes - nodes.opens[node] < horizon,
    );
    this.mayReverse = !uses.pairs && windows.length < nodes.visitCount * KERNEL.mostWindowsToReverse;
    this.loadWeights = totalAmounts(problem).map((total) => nodes.visitCount / (total + 1));
    this.longestStep = longestStepOf(problem);
  }

  get resourceUse(): Float64Array {
    this.knownResourceUse ??= resourceUseOf(this.problem);
    return this.knownResourceUse;
  }

  /** What a vehicle pays to drive with no visit; undefined if it does not, or may not. */
  emptyRouteCost(type: VehicleType): number | undefined {
    if (!type.usedIfEmpty || this.emptyCosts.has(type)) return this.emptyCosts.get(type);
    const { pricer } = this;
    const route = pricer.editor.build(type, []);
    this.emptyCosts.set(type, pricer.price(route, type.vehicle) ? route.cost : undefined);
    pricer.editor.release(route);
    return this.emptyCosts.get(type);
  }
}

function longestStepOf({ sites, nodes, fleet, hubs, transitions }: Problem): number {
  let square = 0;
  for (let site = 0; site < sites.count; site++) square = Math.max(square, squaredDistance(sites.points, 0, site));
  // No chord is longer than two from the first site, and no arc is longer than half of pi times its chord.
  const sphereShare = Math.min(1, Math.sqrt(square));
  const seconds = sites.profiles.map(
    ({ legs, longestSeconds }) => longestSeconds * (legs.kind === "sphere" ? sphereShare : 1),
  );
  const delays = transitions?.rules.map((rule) => (rule.distance.max < Infinity ? UNREACHABLE : rule.delay)) ?? [];
  return (
    greatest(fleet.types.map((type) => seconds[type.profile] * type.multiple + 1 + 2 * greatest(type.extraService))) +
    delays.reduce((sum, delay) => sum + delay, greatest(nodes.service) + greatest(hubs.ends.service))
  );
}
