import { create, type MessageInitShape } from "@bufbuild/protobuf";
import { type Problem, say, unservedShipments, vehicleName, Words } from "@tourwright/checker/internal";
import type { OptimizeToursRequest, OptimizeToursResponse } from "@tourwright/proto";
import {
  type ExplainResponse,
  ExplainResponseSchema,
  type InsertionSchema,
  Explanation_Verdict as Verdict,
} from "@tourwright/proto/tourwright/v1/plan_pb";
import { completePlan } from "../given-plan/complete-plan.js";
import { readPlan } from "../given-plan/read-plan.js";
import { type Job, prepare, type RequestOptions } from "../prepare.js";
import { phrasesOf, violationOf } from "../violation.js";
import { type Attempt, InsertionSearch } from "./insertion-search.js";

/** In stops checked: what all skipped shipments share, and the bounds on each one's share. */
const BUDGET = { total: 150_000, least: 700, most: 100_000 };

/**
 * Says why each shipment that a plan leaves out is not in it, by trying to add it to the routes as they are.
 * Throws `InvalidRequestError` and `TravelUnavailableError`.
 */
export async function explain(
  request: OptimizeToursRequest,
  plan: OptimizeToursResponse,
  options: RequestOptions = {},
): Promise<ExplainResponse> {
  const job = await prepare(request, options);
  const { problem } = job;
  const tours = completePlan(problem, readPlan(job, plan), false);
  const unserved = unservedShipments(problem, tours);
  if (unserved.length === 0) return create(ExplainResponseSchema);
  const search = new InsertionSearch(problem, tours);
  const searched = unserved.filter((shipment) => !exclusion(job, shipment)).length;
  const budget = Math.min(BUDGET.most, Math.max(BUDGET.least, BUDGET.total / searched));
  const explanations = unserved.map((shipmentIndex) => {
    const { label, penaltyCost } = problem.model.shipments[shipmentIndex];
    const excluded = exclusion(job, shipmentIndex);
    const { summary, ...found } = excluded
      ? { verdict: Verdict.EXCLUDED, summary: excluded }
      : judge(problem, penaltyCost, search.closest(shipmentIndex, budget));
    return {
      shipmentIndex,
      shipmentLabel: label,
      penaltyCost,
      summary: `${summary}`,
      phrases: phrasesOf(summary),
      ...found,
    };
  });
  return create(ExplainResponseSchema, { explanations });
}

function exclusion({ problem, injection }: Job, shipment: number): Words | undefined {
  const { shipments, vehicles } = problem.model;
  const strandedOn = injection.strandedShipments.get(shipment);
  if (shipments[shipment].ignore) return say`The request ignores it.`;
  if (strandedOn !== undefined)
    return say`The injected solution ties it to ${vehicleName(problem, strandedOn)}, which is ignored.`;
  if (injection.excludedShipments.has(shipment)) return say`The injected solution keeps it skipped.`;
  if (vehicles.length === 0) return say`The model has no vehicles.`;
  // Roads are followed from the vehicles, so with none of those they lead nowhere.
  if (vehicles.every(({ ignore }) => ignore)) return say`No vehicle is available.`;
  const allowed = shipments[shipment].allowedVehicleIndices;
  if (allowed.length > 0 && allowed.every((vehicle) => vehicles[vehicle].ignore))
    return say`No vehicle that may serve it is available.`;
  return problem.unreachableShipments.has(shipment) ? say`No road leads to it.` : undefined;
}

function judge(
  problem: Problem,
  penalty: number | undefined,
  attempts: readonly Attempt[],
): { verdict: Verdict; summary: Words; insertions: MessageInitShape<typeof InsertionSchema>[] } {
  const insertions = attempts.map((attempt) => insertionOf(problem, attempt));
  const [{ host, breaches, addedCost }] = attempts;
  const vehicle = vehicleName(problem, host.itinerary.vehicle);
  if (addedCost === undefined) {
    const reasons = breaches.map(({ message }) => {
      const [{ subject }, ...rest] = message.pieces;
      const isOfHost = subject?.case === "vehicleIndex" && subject.value === host.itinerary.vehicle;
      return isOfHost ? say`the vehicle${new Words(rest)}` : message;
    });
    const summary = say`It comes closest on ${vehicle}, where ${Words.joined(reasons, ", and ")}.`;
    return { verdict: Verdict.BLOCKED, summary, insertions };
  }
  const against = penalty === undefined ? "" : ` against a penalty of ${money(penalty)}`;
  const price = say`Serving it on ${vehicle} would cost ${money(addedCost)}${against}`;
  return addedCost >= (penalty ?? Infinity) - 1e-6
    ? { verdict: Verdict.NOT_WORTH_IT, summary: say`${price}.`, insertions }
    : { verdict: Verdict.FITS, summary: say`${price}, and break no rule: this plan can be improved.`, insertions };
}

function insertionOf(
  problem: Problem,
  { host, placement, breaches, addedCost }: Attempt,
): MessageInitShape<typeof InsertionSchema> {
  const { vehicle } = host.itinerary;
  const sides = placement.slots.map(({ stop, position }, earlier) => [
    stop.isPickup ? "pickup" : "delivery",
    { visitIndex: position + earlier, visitRequestIndex: stop.alternative },
  ]);
  return {
    vehicleIndex: vehicle,
    vehicleLabel: problem.model.vehicles[vehicle].label,
    violations: breaches.map(violationOf),
    addedCost,
    ...Object.fromEntries(sides),
  };
}

function money(amount: number): string {
  return `${Number(amount.toFixed(2))}`;
}
