import { SECONDS_PER_DAY } from "@tourwright/proto/internal";
import { offsetsOf } from "@tourwright/roads/internal/portable";
import type { Span } from "./traffic.js";

export const HOUR = 3600;
const WEEK = 7 * SECONDS_PER_DAY;
/** 1 January 1970 was a Thursday. */
const WEEK_AT_EPOCH = 3 * SECONDS_PER_DAY;

/** Hours by the local clock that come round every week. */
export interface WeeklyHours {
  /** 0 is Monday, and 6 is Sunday. */
  readonly weekdays: readonly number[];
  /** Seconds after midnight. */
  readonly from: number;
  /** Up to but not including. If it is not after `from`, it lies in the next day. */
  readonly to: number;
}

export interface WeeklyRow extends WeeklyHours {
  readonly multiple: number;
}

const MONDAY_TO_FRIDAY = [0, 1, 2, 3, 4];

/** Two rush hours on working days. It is what a city is often like, and was measured nowhere. */
export const TYPICAL_WEEK: readonly WeeklyRow[] = [
  { weekdays: MONDAY_TO_FRIDAY, from: 7.5 * HOUR, to: 9.5 * HOUR, multiple: 1.5 },
  { weekdays: MONDAY_TO_FRIDAY, from: 16.5 * HOUR, to: 19 * HOUR, multiple: 1.5 },
];

/** In seconds since Monday began. Sunday night may run past the end of the week. */
export function stretchesOf({ weekdays, from, to }: WeeklyHours): Span[] {
  return weekdays.map((day) => ({
    start: day * SECONDS_PER_DAY + from,
    end: day * SECONDS_PER_DAY + to + (to > from ? 0 : SECONDS_PER_DAY),
  }));
}

export function withinWeek(seconds: number): number {
  return ((seconds % WEEK) + WEEK) % WEEK;
}

/**
 * The rows that hold at the start of the span, and after each change within it. They hold whenever the local clock
 * shows their hours, so an hour that the clocks repeat counts twice, and one that they skip not at all.
 */
export function* weeklyChanges<Row extends WeeklyHours>(
  rows: readonly Row[],
  timeZone: string,
  span: Span,
): Generator<{ start: number; rows: Row[] }> {
  const offsetAt = offsetsOf(timeZone);
  const stretches = rows.map(stretchesOf);
  const edges = [...new Set(stretches.flat().flatMap(({ start, end }) => [start, end].map(withinWeek)))];
  let before: Row[] | undefined;
  for (let now = span.start; now < span.end || !before; ) {
    const offset = offsetAt(now);
    const clock = withinWeek(now + offset + WEEK_AT_EPOCH);
    const holding = rows.filter((_, row) =>
      stretches[row].some(({ start, end }) => withinWeek(clock - start) < end - start),
    );
    if (before?.length !== holding.length || before.some((row, at) => row !== holding[at])) {
      yield { start: now, rows: holding };
    }
    before = holding;
    // Clocks never change twice in a day.
    const next =
      now + edges.reduce((least, edge) => Math.min(least, withinWeek(edge - clock) || WEEK), SECONDS_PER_DAY);
    now = offsetAt(next) === offset ? next : firstChange(offsetAt, now, next);
  }
}

function firstChange(offsetAt: (instant: number) => number, from: number, to: number): number {
  const offset = offsetAt(from);
  let [before, after] = [from, to];
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (offsetAt(middle) === offset) before = middle;
    else after = middle;
  }
  return after;
}

/**
 * The periods that rows make of a span in Unix seconds. Each differs from the one before, and outside the rows the
 * multiple is 1. Where rows overlap, the last one holds. Throws `RangeError` for an unknown zone.
 */
export function weeklyPeriods(
  rows: readonly WeeklyRow[],
  timeZone: string,
  span: Span,
): { start: number; multiple: number }[] {
  const periods: { start: number; multiple: number }[] = [];
  for (const { start, rows: holding } of weeklyChanges(rows, timeZone, span)) {
    const multiple = holding.at(-1)?.multiple ?? 1;
    if (multiple !== (periods.at(-1)?.multiple ?? 1)) periods.push({ start, multiple });
  }
  return periods;
}
