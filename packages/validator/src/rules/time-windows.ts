import type { TimeWindow } from "@tourwright/proto";
import type { DisplayName } from "@tourwright/proto/internal";
import type { Field } from "../report.js";
import { checkTime, type Horizon, timeText } from "../time.js";
import { checkCost, checkPair } from "../values.js";

const SINGLE = "A soft time needs a single window. Keep one window, or remove the soft time and its cost.";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The hard bounds of each window, in order, or undefined if they are at fault. No windows means the whole horizon. */
export function checkTimeWindows(windows: readonly TimeWindow[], horizon: Horizon, list: Field): Span[] | undefined {
  if (windows.length === 0) return [horizon];
  const spans: Span[] = [];
  let previous: Span | undefined;
  for (let index = 0; index < windows.length; index++) {
    const window = windows[index];
    const at = list.at(index);
    const span = checkHardBounds(window, horizon, at);
    if (hasSoftPart(window)) {
      checkSoftStart(window, span, horizon, at, windows.length);
      checkSoftEnd(window, span, horizon, at, windows.length);
    }
    if (span && previous && span.start <= previous.end) {
      at.error(
        "TIME_WINDOW_OVERLAPPING_ADJACENT_OR_EARLIER_THAN_PREVIOUS",
        "Each window must start after the one before it has ended. Sort the windows, and merge those that touch.",
        `${timeText(span.start)}, ${timeText(previous.end)}`,
        list.at(index - 1),
      );
    } else if (span) spans.push(span);
    previous = span;
  }
  return spans.length === windows.length ? spans : undefined;
}

function hasSoftPart(window: TimeWindow): boolean {
  const { softStartTime, softEndTime, costPerHourBeforeSoftStartTime, costPerHourAfterSoftEndTime } = window;
  return (softStartTime ?? softEndTime ?? costPerHourBeforeSoftStartTime ?? costPerHourAfterSoftEndTime) !== undefined;
}

/** The bound in seconds, or undefined if it is unset or at fault. */
function checkBound(time: TimeWindow["startTime"], horizon: Horizon, at: Field, code: DisplayName): number | undefined {
  const seconds = checkTime(time, at, code);
  if (seconds === undefined || (seconds >= horizon.start && seconds <= horizon.end)) return seconds;
  const message = `The model runs from ${horizon.text}. Move this time inside, or widen the global times.`;
  at.error("TIME_WINDOW_OUTSIDE_GLOBAL_TIME_WINDOW", message, timeText(seconds));
  return undefined;
}

function checkHardBounds({ startTime, endTime }: TimeWindow, horizon: Horizon, at: Field): Span | undefined {
  const start = startTime
    ? checkBound(startTime, horizon, at.field("start_time"), "TIME_WINDOW_INVALID_START_TIME")
    : horizon.start;
  const end = endTime
    ? checkBound(endTime, horizon, at.field("end_time"), "TIME_WINDOW_INVALID_END_TIME")
    : horizon.end;
  if (start === undefined || end === undefined) return undefined;
  if (start <= end) return { start, end };
  const message = "The window ends before it starts. Set end_time at or after start_time.";
  at.error("TIME_WINDOW_START_TIME_AFTER_END_TIME", message, `${timeText(start)}, ${timeText(end)}`);
  return undefined;
}

function checkSoftStart(
  window: TimeWindow,
  span: Span | undefined,
  horizon: Horizon,
  at: Field,
  windows: number,
): void {
  const cost = window.costPerHourBeforeSoftStartTime;
  const timeAt = at.field("soft_start_time");
  const costAt = at.field("cost_per_hour_before_soft_start_time");
  checkCost(cost, costAt, "TIME_WINDOW_INVALID_COST_PER_HOUR_BEFORE_SOFT_START_TIME");
  checkPair(
    at,
    [timeAt.name, !!window.softStartTime, "TIME_WINDOW_SOFT_START_TIME_WITHOUT_COST_BEFORE_SOFT_START_TIME"],
    [costAt.name, cost !== undefined, "TIME_WINDOW_COST_BEFORE_SOFT_START_TIME_WITHOUT_SOFT_START_TIME"],
  );
  if (cost !== undefined && windows > 1) {
    costAt.error("TIME_WINDOW_COST_BEFORE_SOFT_START_TIME_SET_AND_MULTIPLE_WINDOWS", SINGLE, cost);
  }
  const time = checkBound(window.softStartTime, horizon, timeAt, "TIME_WINDOW_INVALID_SOFT_START_TIME");
  if (time === undefined || !span) return;
  if (time < span.start) {
    timeAt.error("TIME_WINDOW_START_TIME_AFTER_SOFT_START_TIME", "Move this to start_time or later.", timeText(time));
  } else if (time > span.end) {
    const message = "Every time in the window counts as early. Move this to end_time or earlier.";
    timeAt.tolerate("TIME_WINDOW_SOFT_START_TIME_AFTER_END_TIME", message, timeText(time));
  }
}

function checkSoftEnd(window: TimeWindow, span: Span | undefined, horizon: Horizon, at: Field, windows: number): void {
  const cost = window.costPerHourAfterSoftEndTime;
  const timeAt = at.field("soft_end_time");
  const costAt = at.field("cost_per_hour_after_soft_end_time");
  checkCost(cost, costAt, "TIME_WINDOW_INVALID_COST_PER_HOUR_AFTER_SOFT_END_TIME");
  checkPair(
    at,
    [timeAt.name, !!window.softEndTime, "TIME_WINDOW_SOFT_END_TIME_WITHOUT_COST_AFTER_SOFT_END_TIME"],
    [costAt.name, cost !== undefined, "TIME_WINDOW_COST_AFTER_SOFT_END_TIME_WITHOUT_SOFT_END_TIME"],
  );
  if (cost !== undefined && windows > 1) {
    costAt.error("TIME_WINDOW_COST_AFTER_SOFT_END_TIME_SET_AND_MULTIPLE_WINDOWS", SINGLE, cost);
  }
  const time = checkBound(window.softEndTime, horizon, timeAt, "TIME_WINDOW_INVALID_SOFT_END_TIME");
  if (time === undefined || !span) return;
  if (time > span.end) {
    timeAt.error("TIME_WINDOW_SOFT_END_TIME_AFTER_END_TIME", "Move this to end_time or earlier.", timeText(time));
  } else if (time < span.start) {
    const message = "Every time in the window counts as late. Move this to start_time or later.";
    timeAt.tolerate("TIME_WINDOW_START_TIME_AFTER_SOFT_END_TIME", message, timeText(time));
  }
}
