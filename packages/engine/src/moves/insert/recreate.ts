import type { Problem } from "../../compile/problem.js";
import type { Plan } from "../../plan/plan.js";
import { missingWeight } from "../../plan/solution.js";
import type { StepParameters } from "../../tuning.js";
import type { Random } from "../random.js";
import type { Removals } from "../ruin/removals.js";
import { stepParametersOf } from "../step-parameters.js";
import type { Inserter } from "./inserter.js";
import type { InsertionOrder } from "./insertion-order.js";
import { resourceUseOf } from "./resource-use.js";

/** The second half of a step: it puts the removed shipments back, and judges whether the result is good enough. */
export class Recreate {
  /** If set, leaving a mandatory shipment out is the lesser evil when it has been absent less often than another. */
  absences: Float64Array | undefined;
  /** What a step gains by leaving out a mandatory shipment of average resource use in place of a tiny one. */
  resourcePrice = 0.5;
  /** If finite, a mandatory shipment counts as an optional one with this penalty. */
  dropPrice = Infinity;
  private readonly problem: Problem;
  private readonly parameters: StepParameters;
  private readonly resourceUse: Float64Array;

  constructor(
    private readonly plan: Plan,
    private readonly removals: Removals,
    private readonly order: InsertionOrder,
    private readonly inserter: Inserter,
    private readonly random: Random,
  ) {
    this.problem = plan.problem;
    this.parameters = stepParametersOf(plan.problem);
    this.resourceUse = resourceUseOf(plan.problem);
    this.absences = undefined;
    this.resourcePrice = 0;
  }

  /**
   * Inserts the pool, and gives up as soon as the plan is sure to cost more than `allowed` extra. A `generous` step serves optional shipments at a
   * loss, in case they pay together. Unless `vehicle` is -1, the first shipment starts a route, on that vehicle if it can.
   */
  readonly run = (allowed: number, generous: boolean, vehicle: number): boolean => {
    const { plan, inserter, random, absences } = this;
    const { pool } = this.removals;
    let allowance = allowed;
    // How many mandatory shipments may stay out, and how often those may have been absent.
    let spare = 0;
    let spareAbsences = 0;
    for (const shipment of pool) {
      if (!plan.absent.has(shipment)) continue;
      const weight = this.weightOf(shipment);
      spare += weight;
      if (weight === 0) allowance += this.penaltyOf(shipment);
      else if (absences) spareAbsences += absences[shipment];
      else allowance -= this.resourcePrice * this.resourceUse[shipment];
    }
    this.order.sort(pool);
    inserter.everywhere = random.chance(this.parameters.everywhereRate);
    const generosity = generous ? 1 / random.unit() : 1;
    for (let at = 0; at < pool.length; at++) {
      const shipment = pool[at];
      const weight = this.weightOf(shipment);
      const change = plan.routeCostChange();
      const left = spare > 0 || spareAbsences > 0 ? Infinity : allowance - change;
      if (left < 0 || change === Infinity) return false;
      if (at === 0 && vehicle >= 0 && (inserter.openWith(shipment, vehicle) || inserter.open(shipment))) continue;
      if (inserter.insert(shipment, weight > 0 ? left : Math.min(left, this.penaltyOf(shipment) * generosity)))
        continue;
      if (weight === 0) allowance -= this.penaltyOf(shipment);
      else if (absences) spareAbsences -= absences[shipment];
      else allowance += this.resourcePrice * this.resourceUse[shipment];
      spare -= weight;
      if (spare < 0 && (spareAbsences <= 0 || weight > 1)) return false;
    }
    const change = this.removals.retimeLoosened() ? plan.routeCostChange() : Infinity;
    if (change === Infinity) return false;
    return spare > 0 || spareAbsences > 0 || (spareAbsences === 0 && change <= allowance);
  };

  private readonly weightOf = (shipment: number): number => {
    const weight = missingWeight(this.problem, shipment);
    return weight === 1 && this.dropPrice < Infinity ? 0 : weight;
  };

  private readonly penaltyOf = (shipment: number): number => {
    const penalty = this.problem.shipments.penalty[shipment];
    return penalty === Infinity
      ? this.dropPrice - Math.min(this.dropPrice / 2, this.resourcePrice * this.resourceUse[shipment])
      : penalty;
  };
}
