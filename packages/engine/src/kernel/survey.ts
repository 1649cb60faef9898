import { routeOf, type Solution } from "../plan/solution.js";
import type { Pricer } from "../route/pricer.js";

/** What the present routes tell of a subproblem. */
export interface Survey {
  /** The largest shares that a route takes of its limits on distance and travel, and of its vehicle's day. */
  travelShare: number;
  dayShare: number;
  secondsPerVisit: number;
  /** Of the first load type: what is aboard and cannot be left out. */
  leastCapacity: number;
}

export function surveyOf(pricer: Pricer, { routes }: Solution): Survey {
  const survey = { travelShare: 0, dayShare: 0, secondsPerVisit: 1, leastCapacity: 0 };
  const visits = routes.reduce((sum, route) => sum + route.visits.length, 1);
  for (const record of routes) {
    const route = routeOf(pricer.problem, pricer.editor, record);
    const { type } = route;
    survey.travelShare = Math.max(survey.travelShare, route.meters / type.distance.max, route.travel / type.travel.max);
    survey.dayShare = Math.max(survey.dayShare, route.work / pricer.longestWork(type));
    survey.secondsPerVisit += route.work / visits;
    if (!pricer.problem.uses.penalties) survey.leastCapacity += Math.abs(route.net[0] ?? 0);
    pricer.editor.release(route);
  }
  return survey;
}
