import { duration, say, shipmentName, Words } from "@tourwright/checker/internal";
import {
  type OptimizeToursResponse,
  OptimizeToursRequest_SearchMode as SearchMode,
  OptimizeToursRequest_SolvingMode as SolvingMode,
} from "@tourwright/proto";
import { refusal } from "./edit.js";
import { lockedRequest } from "./locked-request.js";
import { tiesRoutesTogether } from "./parts.js";
import { adopted, isBetter, type Priced, type Score, scoreOf, steadied } from "./priced.js";
import type { EditPricer } from "./pricer.js";

export interface SolveOptions<Plan> {
  /** Search for this long, whatever the request's own `timeout` and `search_mode` are. */
  readonly seconds?: number;
  /** Ends the search early, with the best plan so far. */
  readonly signal?: AbortSignal;
  /** Gets the cost of the best plan so far. Building that plan takes a pass over every route. */
  readonly onProgress?: (progress: { readonly cost: number; plan(): Plan }) => void;
}

const NO_PLAN: Score = { skippedMandatory: Infinity, cost: Infinity };

/** Searches on from a plan, under its locks. It gives that very plan back unless it finds a better one. */
export async function improve(pricer: EditPricer, plan: Priced, options: SolveOptions<Priced>): Promise<Priced> {
  const { seconds, signal, onProgress } = options;
  const { request, locks } = pricer;
  const { model } = request;
  if (request.solvingMode !== SolvingMode.DEFAULT_SOLVE || request.refreshDetailsRoutes.length > 0) {
    const field = request.solvingMode === SolvingMode.DEFAULT_SOLVE ? "refresh_details_routes" : "solving_mode";
    throw refusal(say`With ${field} set, the request asks for no plan. Remove that field to solve it here.`);
  }
  function adopt(response: OptimizeToursResponse): Priced {
    const found = adopted(model, response, plan.forecast);
    return tiesRoutesTogether(request) ? found : steadied(model, plan, found, pricer.violationsOf);
  }
  function lostLocks(found: Priced): number[] {
    const skipped = new Set(found.response.skippedShipments.map(({ index }) => index));
    const missed = new Set(pricer.violationsOf(found).map(({ shipmentIndex }) => shipmentIndex));
    return locks.stops.map(({ shipment }) => shipment).filter((each) => skipped.has(each) || missed.has(each));
  }

  const isRival = pricer.violationsOf(plan).length === 0 && plan.given.some((route) => route.vehicleStartTime);
  const rival = isRival ? scoreOf(plan) : NO_PLAN;
  let best = { score: rival, plan: (): Priced => plan };
  const response = await pricer.solver.solve(
    {
      ...lockedRequest(pricer, plan),
      // The plan is drawn when it is priced, below.
      populatePolylines: false,
      populateTransitionPolylines: false,
      ...(seconds && { timeout: duration(Math.ceil(seconds)), searchMode: SearchMode.CONSUME_ALL_AVAILABLE_TIME }),
    },
    (step) => {
      // With locked stops the solver's own figures are those of other penalties.
      const found = locks.stops.length > 0 ? adopt(step.response()) : undefined;
      const score = found ? scoreOf(found) : step;
      if (isBetter(score, best.score) && !(found && lostLocks(found).length > 0)) {
        best = { score, plan: () => found ?? adopt(step.response()) };
      }
      if (best.score !== NO_PLAN) onProgress?.({ cost: best.score.cost, plan: best.plan });
    },
    signal,
  );
  if (!response) return plan;
  const found = adopt(response);
  const lost = lostLocks(found).map((shipment) => shipmentName({ model }, shipment));
  if (lost.length > 0 && !isRival && !signal?.aborted) {
    throw refusal(
      say`No plan was found that keeps these locked stops: ${Words.joined(lost, ", ")}. Unlock or move them.`,
    );
  }
  if (lost.length > 0 || !isBetter(scoreOf(found), rival)) return plan;
  const priced = await pricer.price(found.given);
  const told = new Set(response.validationErrors.map(({ errorMessage }) => errorMessage));
  const untold = priced.response.validationErrors.filter(({ errorMessage }) => !told.has(errorMessage));
  return { ...priced, response: { ...priced.response, validationErrors: [...response.validationErrors, ...untold] } };
}
