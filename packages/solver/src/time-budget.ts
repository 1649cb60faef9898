import { type OptimizeToursRequest, OptimizeToursRequest_SearchMode as SearchMode } from "@tourwright/proto";

/** How long `CONSUME_ALL_AVAILABLE_TIME` runs when the request has no timeout. */
const DEFAULT_TIMEOUT_MS = 30_000;

/** Milliseconds from the end of the search to the last byte of JSON: checking, reporting and writing. */
const ANSWER_MS = { base: 40, perVisit: 0.045, perVisitAndLoadType: 0.015, perVehicle: 0.01 };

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
  const { shipments = [], vehicles = [] } = request.model ?? {};
  const visits = shipments.reduce(
    (sum, { pickups, deliveries }) => sum + Math.sign(pickups.length) + Math.sign(deliveries.length),
    0,
  );
  const loadTypes = vehicles.reduce((most, { loadLimits }) => Math.max(most, Object.keys(loadLimits).length), 0);
  const perVisit = ANSWER_MS.perVisit + loadTypes * ANSWER_MS.perVisitAndLoadType;
  const reserve = ANSWER_MS.base + visits * perVisit + vehicles.length * ANSWER_MS.perVehicle + 1000 * polylineSeconds;
  // A search too short to place every visit leaves little to report.
  return due - Math.min(reserve, Math.max(0, due - Date.now()) / 2);
}
