import { SECONDS_PER_DAY } from "@tourwright/proto/internal";
import type { Problem } from "../compile/problem.js";
import { SIMPLIFY } from "../tuning.js";

/** The shifts of a fleet, grouped into days that do not overlap. */
export interface WorkingDays {
  /** By vehicle type. */
  readonly dayOf: readonly number[];
  /** By day: how much later than the first it lies. */
  readonly offsets: readonly number[];
  /** The times that hold every shift, once it is moved to the first day. */
  readonly opens: number;
  readonly closes: number;
}

/** The ways in which days may repeat: by the calendar, or by when their first shifts begin. None if there is one day. */
export function workingDaysOf({ fleet, nodes }: Problem): WorkingDays[] {
  const shifts = fleet.types.map(({ index, start, end }) => ({
    index,
    opens: nodes.opens[start],
    closes: nodes.closes[end],
  }));
  const dayOf: number[] = [];
  const begins: number[] = [];
  let lastEnd = -Infinity;
  for (const { index, opens, closes } of shifts.toSorted((a, b) => a.opens - b.opens)) {
    if (opens >= lastEnd) begins.push(opens);
    dayOf[index] = begins.length - 1;
    lastEnd = Math.max(lastEnd, closes);
  }
  if (begins.length < 2 || begins.length > SIMPLIFY.mostDays) return [];
  const byShifts = begins.map((begin) => begin - begins[0]);
  return [byShifts.map((offset) => SECONDS_PER_DAY * Math.round(offset / SECONDS_PER_DAY)), byShifts]
    .map((offsets) => ({
      dayOf,
      offsets,
      opens: shifts.reduce((first, shift) => Math.min(first, shift.opens - offsets[dayOf[shift.index]]), Infinity),
      closes: shifts.reduce((last, shift) => Math.max(last, shift.closes - offsets[dayOf[shift.index]]), 0),
    }))
    .filter(({ opens, offsets }) => opens >= 0 && new Set(offsets).size === offsets.length);
}
