import { dayLength } from "../compile/lookups.js";
import type { Solution } from "../plan/solution.js";
import type { Pricer } from "../route/pricer.js";
import { loadProfileOf } from "../rules/route-view.js";

/** What the present routes tell of a subproblem. */
export interface Survey {
  /** The largest share that a route takes of its vehicle's day. */
  dayShare: number;
  secondsPerVisit: number;
  /** Of the first load type: what is aboard and cannot be left out. */
  leastCapacity: number;
}

export function surveyOf({ problem, editor }: Pricer, { routes }: Solution): Survey {
  const { fleet, nodes, loads, uses } = problem;
  const survey = { dayShare: 0, secondsPerVisit: 1, leastCapacity: 0 };
  const visits = routes.reduce((sum, route) => sum + route.visits.length, 1);
  for (const record of routes) {
    if (record.visits.length === 0) continue;
    const route = editor.build(fleet.types[fleet.typeOf[record.vehicle]], record.visits);
    survey.dayShare = Math.max(survey.dayShare, route.work / dayLength(nodes, route.type));
    survey.secondsPerVisit += route.work / visits;
    if (!uses.penalties && loads.count > 0) survey.leastCapacity += Math.abs(loadProfileOf(problem, route, 0).net);
    editor.release(route);
  }
  return survey;
}
