import { create } from "@bufbuild/protobuf";
import { idleBreaches, itineraryOf, type Problem, planBreaches } from "@tourwright/checker/internal";
import type { OptimizeToursRequest, OptimizeToursResponse } from "@tourwright/proto";
import { finding } from "@tourwright/proto/internal";
import { type EvaluateResponse, EvaluateResponseSchema } from "@tourwright/proto/tourwright/v1/plan_pb";
import { forecastOf } from "./forecast.js";
import { completePlan } from "./given-plan/complete-plan.js";
import { type GivenRoute, readPlan } from "./given-plan/read-plan.js";
import { reportWithIdleWarnings } from "./idle-vehicles.js";
import { draw, prepare, type RequestOptions } from "./prepare.js";
import { violationOf } from "./violation.js";

const TRUSTED_TRAVEL =
  "With no matrices, geodesic distances or road engine, the legs that the plan reports are taken as true. " +
  "Only routes whose transitions are missing or out of step with their visits are held against the estimate.";

/**
 * Lists the hard rules that a plan breaks, and works out its durations, loads and costs anew. A route that lacks any
 * of its times is given the cheapest ones. Throws `InvalidRequestError` and `TravelUnavailableError`.
 */
export async function evaluate(
  request: OptimizeToursRequest,
  plan: OptimizeToursResponse,
  options: RequestOptions = {},
): Promise<EvaluateResponse> {
  const job = await prepare(request, options);
  const routes = readPlan(job, plan).map((route) => heldToTraffic(job.problem, route));
  // An estimate would find fault with every plan that was made on real roads.
  const trustTravel =
    !options.roads && !request.useGeodesicDistances && !request.model?.durationDistanceMatrices.length;
  const tours = completePlan(job.problem, routes, trustTravel);
  const response = reportWithIdleWarnings(job, tours);
  if (trustTravel && routes.some((route) => route.measured)) {
    response.validationErrors = [finding("UNSPECIFIED", TRUSTED_TRAVEL), ...response.validationErrors];
  }
  return create(EvaluateResponseSchema, {
    response: await draw(job, response),
    violations: [...planBreaches(job.problem, tours), ...idleBreaches(job.problem, tours)].map(violationOf),
    forecast: forecastOf(job.problem),
  });
}

/** A route with our own distances was planned on our own legs, so its times can be held against the traffic. */
function heldToTraffic(problem: Problem, route: GivenRoute): GivenRoute {
  const { measured } = route;
  if (!measured || !problem.task.travel.traffic) return route;
  const isOurs = itineraryOf(problem, route).legs.every(
    ({ meters }, at) => Math.abs(meters - measured.legs[at].meters) < 1,
  );
  return isOurs ? { ...route, measured: undefined } : route;
}
