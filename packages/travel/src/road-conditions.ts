import type { OptimizeToursValidationError, ShipmentModel } from "@tourwright/proto";
import { findingAt } from "./findings.js";
import type { RoadConditions } from "./road-engine.js";

const UNDATED =
  "The map has conditions on dates or hours, and the model has no date, so they are read from 1 January 1970. Set global_start_time and global_end_time.";

/** What the engine could not read of the map's conditions, and what it assumed. */
export function conditionWarnings(
  model: ShipmentModel,
  found: readonly RoadConditions[],
): OptimizeToursValidationError[] {
  const messages = new Set<string>();
  for (const { dependsOnTime, notices } of found) {
    if (dependsOnTime && !model.globalStartTime) messages.add(UNDATED);
    for (const notice of notices) messages.add(notice);
  }
  return [...messages].map((message) => findingAt(["global_start_time"], message));
}
