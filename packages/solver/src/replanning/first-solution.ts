import { planBreaches, report, tourOf } from "@tourwright/checker/internal";
import type { OptimizeToursResponse } from "@tourwright/proto";
import { timesOf } from "../given-plan/read-plan.js";
import type { Job } from "../prepare.js";
import { stopOf } from "./injection.js";
import { Matcher } from "./matching.js";

/**
 * The search starts from the injected order of visits and finds its own times. Where many routes are tied together those
 * need not be the cheapest, so the first solution as it was given may still be the better answer.
 */
export function noWorseThanFirstSolution(job: Job, found: OptimizeToursResponse): OptimizeToursResponse {
  const { request, problem } = job;
  const { precedenceRules, globalDurationCostPerHour, vehicles } = problem.model;
  if (request.injectedFirstSolutionRoutes.length === 0) return found;
  if (precedenceRules.length === 0 && globalDurationCostPerHour === 0) return found;
  const timed = new Matcher(request, problem.model)
    .routes(request.injectedFirstSolutionRoutes)
    .filter(({ route }) => route.visits.length > 0 || vehicles[route.vehicleIndex].usedIfRouteIsEmpty)
    .map(({ route }) => timesOf({ vehicle: route.vehicleIndex, stops: route.visits.map(stopOf) }, route));
  const tours = timed.flatMap((route) => (route ? tourOf(problem, route) : []));
  const used = new Set(tours.map((tour) => tour.vehicle));
  const isWhole =
    tours.length === timed.length && vehicles.every((vehicle, at) => !vehicle.usedIfRouteIsEmpty || used.has(at));
  if (!isWhole || planBreaches(problem, tours).length > 0) return found;
  const given = report(job, tours);
  const [givenSkips, foundSkips] = [given, found].map(({ metrics }) => metrics?.skippedMandatoryShipmentCount ?? 0);
  const saving = (found.metrics?.totalCost ?? 0) - (given.metrics?.totalCost ?? 0);
  return givenSkips < foundSkips || (givenSkips === foundSkips && saving > 1e-6) ? given : found;
}
