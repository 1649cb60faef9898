// Where a rule ties routes together, those of different plans may not go together, or only at other times.
import { type RouteRecord, recordOf, routeOf } from "../plan/solution.js";
import type { Route } from "../route/route.js";
import type { Scheduler } from "../route/scheduler.js";
import { NEVER } from "../rules/kernel-view.js";
import type { Claim, Rule } from "../rules/rule.js";
import { rulesOf } from "../rules/rules.js";
import { tiedGroups } from "../timing/tied-routes.js";
import { grant } from "./cover-problem.js";

const NO_CLAIMS: readonly Claim[] = [];

export class TiedColumns {
  /** Each rule that makes claims, with the cover's numbers for its ties. */
  private readonly claimants: readonly (readonly [Rule, Map<number, number>])[];
  private tieCount = 0;

  constructor(private readonly scheduler: Scheduler) {
    this.claimants = rulesOf(scheduler.pricer.problem).flatMap((rule) => (rule.claims ? [[rule, new Map()]] : []));
  }

  claimsOf(record: RouteRecord | undefined, keepsTimes: boolean): readonly Claim[] {
    if (!record || this.claimants.length === 0) return NO_CLAIMS;
    const { problem, editor } = this.scheduler.pricer;
    const route = routeOf(problem, editor, record);
    const claims = this.claimants.flatMap(([rule, numbers]) =>
      (rule.claims?.(problem, route, keepsTimes) ?? []).map((claim) => {
        if (!numbers.has(claim.tie)) numbers.set(claim.tie, this.tieCount++);
        return { ...claim, tie: numbers.get(claim.tie) as number };
      }),
    );
    editor.release(route);
    return claims;
  }

  /** The range that these routes leave each tie that has been claimed so far. */
  rangesBeside(records: readonly RouteRecord[]): Int32Array {
    const claims = records.flatMap((record) => this.claimsOf(record, false));
    const ranges = new Int32Array(2 * this.tieCount).map((_, cell) => (cell & 1 ? NEVER : -NEVER));
    for (const claim of claims) grant(claim, ranges);
    return ranges;
  }

  /** The routes with times that keep their ties. Undefined if none are found by the time `until`. */
  timedTogether(records: readonly RouteRecord[], until: number): readonly RouteRecord[] | undefined {
    if (this.tieCount === 0) return records;
    const { scheduler } = this;
    const { problem, editor } = scheduler.pricer;
    const routes = records.map((record) => routeOf(problem, editor, record));
    const groups = tiedGroups(problem, new Map(routes.entries()));
    const routesOf = (group: readonly number[]): Route[] => group.map((at) => routes[at]);
    const timed = groups.every((group) => scheduler.together(routesOf(group), until)) ? [...records] : undefined;
    for (const at of groups.flat()) if (timed) timed[at] = recordOf(problem, routes[at], records[at].vehicle);
    for (const route of routes) editor.release(route);
    return timed;
  }
}
