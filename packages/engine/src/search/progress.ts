import { type Problem, Standing } from "../compile/problem.js";
import type { SearchOptions } from "../contract.js";
import { OWED_WEIGHT, type Solution, scoreOf } from "../plan/solution.js";
import { scheduledRoutes, timedRoutes } from "../plan/timed-routes.js";
import type { Scheduler } from "../route/scheduler.js";
import { DEADLINES } from "../tuning.js";

/** Tells the caller of the best plan so far, in the response's own terms. */
export class ProgressReports {
  private dueAt = -Infinity;
  private readonly excluded: number[];

  constructor(
    private readonly problem: Problem,
    private readonly scheduler: () => Scheduler,
    private readonly listener: SearchOptions["onProgress"],
  ) {
    const { standing } = problem.shipments;
    this.excluded = [...standing.keys()].filter((shipment) => standing[shipment] === Standing.excluded);
  }

  /** Reports that take long to make come less often. */
  sendIfDue(solution: () => Solution, steps: number): void {
    const began = Date.now();
    if (!this.listener || began < this.dueAt) return;
    this.send(solution(), steps);
    this.dueAt = Date.now() + Math.max(DEADLINES.betweenReports, (Date.now() - began) / DEADLINES.reportingShare);
  }

  send(solution: Solution, steps: number): void {
    if (!this.listener) return;
    const { problem } = this;
    const { missing, cost } = scoreOf(problem, {
      routes: solution.routes,
      absent: [...solution.absent, ...this.excluded],
    });
    if (missing >= OWED_WEIGHT) return;
    const ties = solution.routes.reduce((sum, route) => sum + route.tieCost, 0);
    this.listener({
      cost: Math.max(0, Math.round((cost - ties) * 1e6) / 1e6),
      skippedMandatory: missing,
      steps,
      routes: () => {
        const scheduler = this.scheduler();
        const routes = scheduledRoutes(problem, scheduler, solution);
        const timed = timedRoutes(problem, routes);
        for (const route of routes.values()) scheduler.pricer.editor.release(route);
        return timed;
      },
    });
  }
}
