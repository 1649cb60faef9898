import type { OptimizeToursResponse } from "@tourwright/proto";
import { explain } from "@tourwright/solver";
import type { Input } from "../input.js";
import { type RequestFlags, withRequestOptions } from "../request-flags.js";
import { planTables } from "./plan-tables.js";

/** A plan's tables. A response has reasons only for a shipment that no plan could serve, so the others are explained. */
export async function planText(input: Input, response: OptimizeToursResponse, flags: RequestFlags): Promise<string> {
  const { request } = input;
  const { explanations } = response.skippedShipments.some(({ reasons }) => reasons.length === 0)
    ? await withRequestOptions(input, flags, (options) => explain(request, response, options))
    : { explanations: [] };
  return planTables({ request, response, explanations }, flags.timezone);
}
