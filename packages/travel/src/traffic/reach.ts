import type { ShipmentModel, TimeWindow } from "@tourwright/proto";
import { SECONDS_PER_DAY, wholeSeconds } from "@tourwright/proto/internal";
import { globalSpan, type Span } from "./traffic.js";

/**
 * The part of the global span in which vehicles can be on the road. Where all visits have windows, it ends a day after
 * the last could be left, which is taken to be enough for the way home.
 */
export function reachOf(model: ShipmentModel): Span {
  const whole = globalSpan(model);
  function closeOf(windows: readonly TimeWindow[]): number {
    const time = windows.at(-1)?.endTime;
    return time ? wholeSeconds(time) : whole.end;
  }
  let [start, end, lastVisit] = [whole.end, whole.start, whole.start];
  for (const { ignore, startTimeWindows, endTimeWindows } of model.vehicles) {
    if (ignore) continue;
    const opening = startTimeWindows[0]?.startTime;
    start = Math.min(start, opening ? wholeSeconds(opening) : whole.start);
    end = Math.max(end, closeOf(endTimeWindows));
    lastVisit = Math.max(lastVisit, opening ? wholeSeconds(opening) : whole.start);
  }
  for (const { ignore, pickups, deliveries } of model.shipments) {
    for (const { timeWindows, duration } of ignore ? [] : [...pickups, ...deliveries]) {
      lastVisit = Math.max(lastVisit, closeOf(timeWindows) + (duration ? wholeSeconds(duration) : 0));
    }
  }
  start = Math.max(start, whole.start);
  return { start, end: Math.max(start, Math.min(end, lastVisit + SECONDS_PER_DAY, whole.end)) };
}
