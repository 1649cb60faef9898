import type { Route } from "../route/route.js";
import type { IndexSet } from "./index-set.js";
import type { Subproblem } from "./solution.js";

/** When a subproblem's plan begins and ends, without a look at every route after every change. */
export class GlobalSpan {
  /** The answer of `measure`. */
  start = 0.5;
  end = 0.5;
  /** The same over the routes that the step has not touched, and a vehicle that reaches each end of it, or -1. */
  private restStart = 0.5;
  private restEnd = 0.5;
  private first = -1;
  private last = -1;

  constructor(
    private readonly routes: readonly Route[],
    private readonly touched: IndexSet,
  ) {}

  /** Looks at every route that the step has not touched. */
  survey(subproblem: Subproblem): void {
    this.restStart = subproblem.spanStart;
    this.restEnd = subproblem.spanEnd;
    this.first = this.last = -1;
    for (const vehicle of subproblem.vehicles) if (!this.touched.has(vehicle)) this.include(vehicle);
  }

  /** To be called as a step ends, with its routes kept or put back. */
  settle(subproblem: Subproblem): void {
    this.refresh(subproblem);
    for (let at = 0; at < this.touched.size; at++) this.include(this.touched.members[at]);
  }

  measure(subproblem: Subproblem, untouchedOnly: boolean): void {
    this.refresh(subproblem);
    this.start = this.restStart;
    this.end = this.restEnd;
    for (let at = 0; at < this.touched.size && !untouchedOnly; at++) {
      const route = this.routes[this.touched.members[at]];
      if (!route.scheduled) continue;
      this.start = Math.min(this.start, route.startTime);
      this.end = Math.max(this.end, route.endTime);
    }
  }

  private refresh(subproblem: Subproblem): void {
    const { first, last, touched } = this;
    if ((first >= 0 && touched.has(first)) || (last >= 0 && touched.has(last))) this.survey(subproblem);
  }

  private include(vehicle: number): void {
    const route = this.routes[vehicle];
    if (!route.scheduled) return;
    if (route.startTime < this.restStart) {
      this.restStart = route.startTime;
      this.first = vehicle;
    }
    if (route.endTime > this.restEnd) {
      this.restEnd = route.endTime;
      this.last = vehicle;
    }
  }
}
