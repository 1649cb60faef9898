import { type OptimizeToursRequest, OptimizeToursRequest_SearchMode as SearchMode } from "@tourwright/proto";

/** How long `CONSUME_ALL_AVAILABLE_TIME` runs when the request has no timeout. */
const DEFAULT_TIMEOUT_MS = 30_000;

/** Milliseconds from the end of the search to the last byte of JSON: checking, reporting and writing. */
const ANSWER_MS = { base: 40, perVisit: 0.019, perVisitAndLoadType: 0.004, perVehicle: 0.02, perSkippedShipment: 0.01 };

/** The first visits take longer, while the code for them is still being compiled. */
const WARMING_UP = { visits: 15_000, millisecondsPerVisit: 0.016 };

/** A busy machine takes this much longer. */
const SAFETY_FACTOR = 1.8;

export function usesAllTime(request: OptimizeToursRequest, iterations: number | undefined): boolean {
  return request.searchMode === SearchMode.CONSUME_ALL_AVAILABLE_TIME && iterations === undefined;
}

/** When the answer is due, on the clock of `Date.now()`; Infinity if the search has only a budget of steps. */
export function answerDeadline(
  request: OptimizeToursRequest,
  options: { startedAt?: number; deadline?: number; iterations?: number },
): number {
  const { startedAt = Date.now(), deadline = Infinity, iterations } = options;
  const timeout = request.timeout ? Number(request.timeout.seconds) * 1000 + request.timeout.nanos / 1e6 : 0;
  const fallback = usesAllTime(request, iterations) ? DEFAULT_TIMEOUT_MS : Infinity;
  return Math.min(deadline, startedAt + (timeout > 0 ? timeout : fallback));
}

/** When the search has to stop for the answer to be out by `due`. */
export function searchDeadline(request: OptimizeToursRequest, due: number, polylineSeconds: number): number {
  const { fixed, ifServed } = answerMilliseconds(request);
  const ample = ANSWER_MS.base + 1000 * polylineSeconds + SAFETY_FACTOR * (fixed + ifServed);
  return Math.min(due - atMostHalf(ample, due), firstPlanDeadline(request, due, polylineSeconds)(1));
}

/** The same for a first plan, by the share of the shipments that it serves. Stopping it early costs more than a margin is worth. */
export function firstPlanDeadline(
  request: OptimizeToursRequest,
  due: number,
  polylineSeconds: number,
): (servedShare: number) => number {
  const { fixed, ifServed, ifSkipped } = answerMilliseconds(request);
  const latest = due - atMostHalf(ANSWER_MS.base + 1000 * polylineSeconds, due) - fixed;
  return (servedShare) => latest - servedShare * ifServed - (1 - servedShare) * ifSkipped;
}

function answerMilliseconds({ model }: OptimizeToursRequest): { fixed: number; ifServed: number; ifSkipped: number } {
  const { shipments = [], vehicles = [] } = model ?? {};
  const visits = shipments.reduce(
    (sum, { pickups, deliveries }) => sum + Math.sign(pickups.length) + Math.sign(deliveries.length),
    0,
  );
  const loadTypes = vehicles.reduce((most, { loadLimits }) => Math.max(most, Object.keys(loadLimits).length), 0);
  return {
    fixed: vehicles.length * ANSWER_MS.perVehicle,
    ifServed:
      Math.min(visits, WARMING_UP.visits) * WARMING_UP.millisecondsPerVisit +
      visits * (ANSWER_MS.perVisit + loadTypes * ANSWER_MS.perVisitAndLoadType),
    ifSkipped: shipments.length * ANSWER_MS.perSkippedShipment,
  };
}

/** Of the time that is left, so that a short timeout still gets a search. */
function atMostHalf(milliseconds: number, due: number): number {
  return Math.min(milliseconds, Math.max(0, due - Date.now()) / 2);
}
