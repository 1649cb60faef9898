import type { Solution, Subproblem } from "../plan/solution.js";
import { timerMayRefuse } from "../timing/exactness.js";
import { reportFault } from "./fault.js";
import type { Groundwork } from "./groundwork.js";
import { LoadedPlan } from "./loaded-plan.js";
import { KERNEL, KERNEL_STEPS } from "./tuning.js";
import { neighbourWriter } from "./write-model.js";

/** How hard an insertion looks: at every route if none nearby will do, only nearby, or only beside the last insertions. */
export type Pace = "careful" | "hasty" | "rushed";

/** A plan in the kernel, into which absent shipments are inserted one by one. */
export class Insertions {
  /** In the kernel's units. */
  work = 0;
  readonly absent: Set<number>;
  private readonly loaded: LoadedPlan;
  private readonly isUsable: boolean;
  private readonly numberOf: Int32Array;
  private readonly writeList: (visit: number, nodes: Int32Array) => void;
  /** The nodes that were inserted last, the latest first. */
  private readonly recent = new Int32Array(KERNEL.recentVisits);
  private pace: Pace | undefined;

  constructor(
    private readonly groundwork: Groundwork,
    private readonly start: Subproblem,
    seed: number,
  ) {
    const { problem } = groundwork;
    const purpose = { seed, hasTrips: problem.uses.trips, hasWholeFleet: true, nearsEndOfDay: true, isForSteps: false };
    this.loaded = new LoadedPlan(groundwork, start, purpose);
    const { machine, layout } = this.loaded;
    machine.set({
      ...KERNEL_STEPS.plain,
      isSeeking: false,
      settlesForBounds: false,
      priceMobility: 0,
      latenessWeight: 1,
    });
    // Under windows, the stops next to a visit in time need not be its neighbours.
    machine.set({ everywhereRate: problem.uses.times && layout.visits.length <= KERNEL.mostVisitsScannedWhole });
    this.absent = new Set(start.absent);
    this.numberOf = new Int32Array(problem.shipments.count);
    for (const [at, shipment] of layout.shipments.entries()) this.numberOf[shipment] = at;
    this.writeList = neighbourWriter(machine, layout);
    const refused = this.loaded.begin();
    if (refused) reportFault("the kernel refuses a route that the pricer holds to be feasible", refused);
    this.isUsable = !refused;
  }

  /** Inserts the shipment if that adds less than `limit`, or else `onCredit` on any idle vehicle. */
  insert(shipment: number, limit: number, onCredit: boolean, pace: Pace): boolean {
    const isInserted = this.offer(shipment, limit, onCredit, pace, true);
    if (isInserted) this.absent.delete(shipment);
    return isInserted;
  }

  fits(shipment: number): boolean {
    return this.offer(shipment, Infinity, false, "careful", false);
  }

  /** The plan as it stands. Nothing can be inserted after this. */
  finish(): Solution {
    const solution = this.isUsable ? this.loaded.reader.read("present") : undefined;
    this.loaded.release();
    return solution ?? { routes: this.start.routes, absent: this.start.absent };
  }

  private offer(shipment: number, limit: number, onCredit: boolean, pace: Pace, keeps: boolean): boolean {
    if (!this.isUsable) return false;
    const { recent } = this;
    const { machine, layout } = this.loaded;
    const at = this.numberOf[shipment];
    if (pace !== this.pace) {
      const settlesForBounds = pace !== "careful" && !timerMayRefuse(this.groundwork.problem);
      machine.set({ ...KERNEL_STEPS.inserting[pace], settlesForBounds });
    }
    this.pace = pace;
    for (let visit = layout.firstVisit[at]; visit < layout.firstVisit[at + 1]; visit++)
      this.writeList(visit, pace === "rushed" ? recent : this.groundwork.neighbours.of(layout.visits[visit]));
    const fits = machine.call.insertAbsent(at, limit, onCredit, keeps) !== 0;
    this.work += machine.get("work");
    for (let visit = layout.firstVisit[at]; fits && visit < layout.firstVisit[at + 1]; visit++)
      recent.copyWithin(1, 0)[0] = layout.visits[visit];
    return fits;
  }
}
