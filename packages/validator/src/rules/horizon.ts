import type { ShipmentModel } from "@tourwright/proto";
import { SECONDS_PER_YEAR } from "@tourwright/proto/internal";
import type { Field } from "../report.js";
import { checkTime, type Horizon, timeText } from "../time.js";

const OPEN: Horizon = { start: 0, end: Infinity, text: "" };

export function checkHorizon({ globalStartTime, globalEndTime }: ShipmentModel, root: Field): Horizon {
  const startAt = root.field("global_start_time");
  const endAt = root.field("global_end_time");
  const start = globalStartTime
    ? checkTime(globalStartTime, startAt, "SHIPMENT_MODEL_GLOBAL_START_TIME_NEGATIVE_OR_NAN")
    : 0;
  const end = globalEndTime
    ? checkTime(globalEndTime, endAt, "SHIPMENT_MODEL_GLOBAL_END_TIME_TOO_LARGE_OR_NAN")
    : SECONDS_PER_YEAR;
  if (start === undefined || end === undefined) return OPEN;

  const text =
    `${timeText(start)}${globalStartTime ? "" : " (the default, as global_start_time is unset)"} to ` +
    `${timeText(end)}${globalEndTime ? "" : " (the default, as global_end_time is unset)"}`;
  const value = `${timeText(start)}, ${timeText(end)}`;
  if (start > end) {
    const message = `The model runs from ${text}. Set global_end_time later than global_start_time.`;
    startAt.error("SHIPMENT_MODEL_GLOBAL_START_TIME_AFTER_GLOBAL_END_TIME", message, value, endAt);
    return OPEN;
  }
  if (end - start > SECONDS_PER_YEAR) {
    const message = `The model runs from ${text}. Set the two times at most 365 days apart.`;
    endAt.error("SHIPMENT_MODEL_GLOBAL_DURATION_TOO_LONG", message, value, startAt);
    return OPEN;
  }
  return { start, end, text };
}
