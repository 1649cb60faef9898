import type { OptimizeToursValidationError, ShipmentModel } from "@tourwright/proto";
import { finding } from "./findings.js";
import type { RoadConditions, RoadProfile } from "./road-engine.js";

const DEFAULT_GLOBAL_END_SECONDS = 31_536_000n;
const UNDATED =
  "The map has conditions on dates or hours, and the model has no date, so they are read from 1 January 1970. Set global_start_time and global_end_time.";

export function spanOf({ globalStartTime, globalEndTime }: ShipmentModel): NonNullable<RoadProfile["span"]> {
  const [start, end] = [globalStartTime?.seconds ?? 0n, globalEndTime?.seconds ?? DEFAULT_GLOBAL_END_SECONDS];
  return { start: Number(start), end: Number(end) };
}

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
  return [...messages].map((message) => finding(["global_start_time"], message));
}
