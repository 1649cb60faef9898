import type { Plan } from "../../plan/plan.js";
import type { StepParameters } from "../../tuning.js";
import type { Neighbours } from "../neighbours.js";
import { stepParametersOf } from "../step-parameters.js";

/** The vehicles worth offering a shipment to: those that this step has ruined, then those of its neighbours. */
export class NearRoutes {
  size = 0;
  readonly members: Int32Array;
  /** At `vehicle + 1`: 1 unless it is listed. Slot 0 stands for "no vehicle" and stays 0. */
  private readonly unlisted: Uint8Array;
  private readonly near: StepParameters["nearVisits"];

  constructor(
    private readonly plan: Plan,
    private readonly neighbours: Neighbours,
  ) {
    const vehicles = plan.problem.fleet.typeOf.length;
    this.near = stepParametersOf(plan.problem).nearVisits;
    this.members = new Int32Array(vehicles + 1);
    this.unlisted = new Uint8Array(vehicles + 1).fill(1, 1);
  }

  readonly only = (vehicle: number): void => {
    this.members[0] = vehicle;
    this.size = 1;
  };

  readonly find = (shipment: number): void => {
    const { members, unlisted, neighbours, near } = this;
    const { owners, touched, routes, problem } = this.plan;
    const { firstNode, paired } = problem.shipments;
    const { lists, stride } = neighbours;
    let size = 0;
    for (let at = 0; at < touched.size; at++) {
      const vehicle = touched.members[at];
      if (routes[vehicle].size === 2) continue;
      members[size++] = vehicle;
      unlisted[vehicle + 1] = 0;
    }
    for (let node = firstNode[shipment]; node < firstNode[shipment + 1]; node++) {
      const count = Math.min(neighbours.prepare(node), paired[shipment] === 1 ? near.paired : near.single);
      // No branches here: the processor could not predict them.
      for (let at = node * stride, until = at + count; at < until; at++) {
        const vehicle = owners[lists[at]];
        members[size] = vehicle;
        size += unlisted[vehicle + 1];
        unlisted[vehicle + 1] = 0;
      }
    }
    for (let at = 0; at < size; at++) unlisted[members[at] + 1] = 1;
    this.size = size;
  };
}
