// Arithmetic on days, which are counted from 1 January 1970. Months and weekdays count from 0, and Monday is first.
export const SECONDS_PER_DAY = 86_400;
const MS_PER_DAY = 1000 * SECONDS_PER_DAY;

export function dayOf(year: number, month: number, dayOfMonth: number): number {
  return Date.UTC(year, month, dayOfMonth) / MS_PER_DAY;
}

export function yearOf(day: number): number {
  return new Date(day * MS_PER_DAY).getUTCFullYear();
}

export function monthOf(day: number): number {
  return new Date(day * MS_PER_DAY).getUTCMonth();
}

export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** As in ISO 8601, where a week belongs to the year of its Thursday. */
export function weekOf(day: number): number {
  const thursday = day - weekdayOf(day) + 3;
  return Math.floor((thursday - dayOf(yearOf(thursday), 0, 1)) / 7) + 1;
}

/** The first Sunday of a month has `nth` 1, and the last -1. */
export function nthWeekday(year: number, month: number, weekday: number, nth: number): number {
  const earliest = nth > 0 ? dayOf(year, month, 7 * nth - 6) : dayOf(year, month + 1, 7 * nth + 1);
  return earliest + ((weekday - weekdayOf(earliest) + 7) % 7);
}

/** The Western church's: the Sunday after the full moon that Gauss's rule finds. */
export function easterOf(year: number): number {
  const century = Math.floor(year / 100);
  const shift = 15 + Math.floor((3 * century + 3) / 4) - Math.floor((8 * century + 13) / 25);
  const age = (19 * (year % 19) + shift) % 30;
  const fullMoon = dayOf(year, 2, 21 + age - Math.floor((age + Math.floor((year % 19) / 11)) / 29));
  return fullMoon + 7 - ((weekdayOf(fullMoon) + 1) % 7);
}
