import { hasSymmetricLegs } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import { type Solution, visitsPerRoute } from "../plan/solution.js";
import { isForbidden } from "../rules/rules.js";
import { REORDERING } from "../tuning.js";

/** Whether a route may take its visits in any order, at the cost of its legs, which are the same both ways. */
export function allowsReordering(problem: Problem): boolean {
  const { uses, loads, fleet } = problem;
  if (isForbidden(problem, "reordering") || fleet.types.some((type) => type.frozen.length > 0)) return false;
  return hasSymmetricLegs(problem) && !uses.times && !uses.pairs && !uses.trips && loads.mixed.length === 0;
}

/** A lone route has nothing else to gain, unless it can choose its visits. Several are reordered once they have set. */
export function isTimeToReorder({ nodes }: Problem, plan: Solution, progress: number, round: number): boolean {
  if (visitsPerRoute(plan) < REORDERING.fewestVisits) return false;
  if (plan.routes[0].visits.length === nodes.visitCount) return progress > REORDERING.loneRouteFrom;
  return progress > REORDERING.from && round % REORDERING.roundsApart === 0;
}
