import type { OptimizeToursResponse } from "@tourwright/proto";
import { finding } from "@tourwright/proto/internal";
import { capped } from "@tourwright/validator/internal";
import type { Job } from "./prepare.js";

/** Says that shipments were skipped for want of time, which the API has no reason code for. */
export function withUntriedWarning(
  { request }: Job,
  response: OptimizeToursResponse,
  wasStopped: boolean,
): OptimizeToursResponse {
  if (response.skippedShipments.every(({ reasons }) => reasons.length > 0)) return response;
  const [cause, cure] = wasStopped
    ? ["The search was stopped", "Let it run for longer."]
    : ["The time ran out", "Set a longer timeout, and a later deadline if the call has one."];
  const message = `${cause} before every shipment had been tried, so skipped ones may well fit. ${cure}`;
  // First, so that no cap drops it.
  const warnings = [finding("REQUEST_OPTIONS_ERROR", message, ["timeout"]), ...response.validationErrors];
  return { ...response, validationErrors: capped(request, warnings) };
}
