import type { OptimizeToursRequest } from "@tourwright/proto";
import type { RequestOptions } from "@tourwright/solver";
import type { Validation } from "@tourwright/validator";
import type { Command } from "commander";
import { addImportFlags, type ImportFlags } from "./import-flags.js";
import type { Input } from "./input.js";
import { addLegCacheFlag, addTravelFlags, type TravelFlags, withTravel } from "./travel-flags.js";

/** How to understand a request. `solve`, `check` and `explain` have to agree on it. */
export interface RequestFlags extends TravelFlags, ImportFlags {
  readonly strict?: boolean;
  readonly keepDeliveriesAndReturnsApart?: boolean;
}

export function addRequestFlags(command: Command): Command {
  return addLegCacheFlag(addTravelFlags(addImportFlags(command)))
    .option("--strict", "refuse all that Google's service refuses")
    .option("--keep-deliveries-and-returns-apart", "load every delivery-only shipment at the start");
}

export async function withRequestOptions<T>(
  input: Input,
  flags: RequestFlags,
  use: (options: RequestOptions) => Promise<T>,
): Promise<T> {
  const { strict, keepDeliveriesAndReturnsApart = input.keepDeliveriesAndReturnsApart } = flags;
  return withTravel(flags, (travel) => use({ ...travel, strict, keepDeliveriesAndReturnsApart }));
}

/** For whatever shows a plan: naming a table asks for traffic as the field does. */
export function asUnderstood(request: OptimizeToursRequest, flags: RequestFlags): OptimizeToursRequest {
  return flags.traffic === undefined ? request : { ...request, considerRoadTraffic: true };
}

/** Finds what a solve under these flags would, without opening a road engine. */
export async function validateRequest(request: OptimizeToursRequest, flags: RequestFlags): Promise<Validation> {
  const { validate } = await import("@tourwright/validator");
  return withTravel({ places: flags.places }, async ({ places = new Map() }) =>
    validate(request, { strict: flags.strict, places }),
  );
}
