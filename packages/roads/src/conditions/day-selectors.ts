// The part of a rule that picks days: https://wiki.openstreetmap.org/wiki/Key:opening_hours/specification
import { dayOf, easterOf, monthOf, nthWeekday, weekdayOf, weekOf, yearOf } from "./days.js";
import type { Reader } from "./reader.js";

export type DayTest = (day: number, latitude: number) => boolean;

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
/** The first of its three months, north of the equator. */
const SEASONS: Record<string, number> = { spring: 2, summer: 5, autumn: 8, fall: 8, winter: 11 };
const DAY_OF_MONTH = /^(0?[1-9]|[12]\d|3[01])(?!\d|:\d)\.?/;
const YEAR = /^(?:19|2\d)\d\d(?![\d:])/;

/** A day must pass all of them. None if the rule names no days. */
export function readDaySelectors(reader: Reader): DayTest[] {
  const years = reader.list(() => readYears(reader));
  const context = {};
  const dates = reader.list(() => readSeason(reader) ?? readDateRange(reader, context));
  const weeks = reader.attempt(() => reader.take(/^week/) && someOf(reader.list(() => readWeeks(reader))));
  reader.take(/^:/);
  const weekdays = reader.list(() => readHoliday(reader) ?? readWeekdays(reader));
  // With no comma between them, as in `SH Mo-Fr`, both must hold.
  const narrower = reader.list(() => readWeekdays(reader));
  return [someOf(years), someOf(dates), weeks, someOf(weekdays), someOf(narrower)].filter((test) => test !== undefined);
}

function someOf(tests: readonly DayTest[]): DayTest | undefined {
  return tests.length > 0 ? (day, latitude) => tests.some((test) => test(day, latitude)) : undefined;
}

function readName(reader: Reader, names: readonly string[], shortest: number): number | undefined {
  return reader.attempt(() => {
    const [word = ""] = reader.take(/^[a-z]+/) ?? [];
    const index = word.length < shortest ? -1 : names.findIndex((name) => name.startsWith(word));
    return index < 0 ? undefined : index;
  });
}

function isWithinCycle(value: number, first: number, last: number): boolean {
  return first <= last ? first <= value && value <= last : value >= first || value <= last;
}

function readYears(reader: Reader): DayTest | undefined {
  const [first] = reader.take(YEAR) ?? [];
  const [range, last = first, step = 1] = reader.take(/^-\s*(\d{4})(?:\/(\d+))?|^\+/) ?? [];
  // A single year before a date is part of that date.
  if (!first || (!range && (reader.take(/^-|^easter/) || readName(reader, MONTHS, 3) !== undefined))) return undefined;
  return (day) => {
    const since = yearOf(day) - Number(first);
    return since >= 0 && since % Number(step) === 0 && (range === "+" || yearOf(day) <= Number(last));
  };
}

function readSeason(reader: Reader): DayTest | undefined {
  const [season] = reader.take(/^(spring|summer|autumn|fall|winter)\b/) ?? [];
  if (!season) return undefined;
  return (day, latitude) => (monthOf(day) - SEASONS[season] + (latitude < 0 ? 18 : 12)) % 12 < 3;
}

/** A day, or a whole month. */
interface Dated {
  readonly year?: number;
  /** Only if it is a numbered day. */
  readonly month?: number;
  daysIn(year: number): [first: number, last: number];
}

/** `context` carries a year on through a list, as in `2027 Jan,Mar`. */
function readDateRange(reader: Reader, context: { year?: number }): DayTest | undefined {
  const from = readDate(reader);
  if (!from) return undefined;
  const isOpenEnded = reader.take(/^\+/) !== undefined;
  const to = reader.take(/^-/) ? (reader.attempt(() => readDate(reader)) ?? readLastDay(reader, from)) : from;
  if (!to) return undefined;
  const rangeFrom = (year: number): [number, number] => {
    const [[first], [, last]] = [from.daysIn(year), to.daysIn(to.year ?? year)];
    if (isOpenEnded) return [first, from.year ? Number.POSITIVE_INFINITY : dayOf(year, 11, 31)];
    return [first, last < first && !to.year ? to.daysIn(year + 1)[1] : last];
  };
  const yearOfEnd = to.year && (from.daysIn(to.year)[0] > to.daysIn(to.year)[1] ? to.year - 1 : to.year);
  const fixedYear = from.year ?? yearOfEnd ?? context.year;
  context.year = to.year ?? fixedYear;
  return (day) =>
    (fixedYear ? [fixedYear] : [yearOf(day) - 1, yearOf(day)])
      .map(rangeFrom)
      .some(([first, last]) => first <= day && day <= last);
}

/** The end of `Dec 24-26`. */
function readLastDay(reader: Reader, { month }: Dated): Dated | undefined {
  const [, dayOfMonth] = reader.take(DAY_OF_MONTH) ?? [];
  return month === undefined || !dayOfMonth ? undefined : numberedDay(month, Number(dayOfMonth));
}

/** In a month that is too short, it lies between the last day and the next. */
function numberedDay(month: number, dayOfMonth: number): Dated {
  return {
    month,
    daysIn(year) {
      const [day, nextMonth] = [dayOf(year, month, dayOfMonth), dayOf(year, month + 1, 1)];
      return day < nextMonth ? [day, day] : [nextMonth - 0.5, nextMonth - 0.5];
    },
  };
}

function readDate(reader: Reader): Dated | undefined {
  const iso = reader.take(/^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(?![\d:])/);
  if (iso) return { ...numberedDay(Number(iso[2]) - 1, Number(iso[3])), year: Number(iso[1]) };
  const yearBefore = reader.take(YEAR);
  const date = readDayOfYear(reader);
  if (!date) return undefined;
  const year = yearBefore ?? reader.take(YEAR);
  const offset = readOffset(reader);
  return {
    year: year && Number(year[0]),
    month: date.month,
    daysIn: (each) => date.daysIn(each).map((day) => day + offset) as [number, number],
  };
}

function readDayOfYear(reader: Reader): Dated | undefined {
  if (reader.take(/^easter/)) return { daysIn: (year) => [easterOf(year), easterOf(year)] };
  const dayBefore = reader.take(DAY_OF_MONTH);
  const month = readName(reader, MONTHS, 3);
  if (month === undefined) return undefined;
  const [, dayOfMonth] = dayBefore ?? reader.take(DAY_OF_MONTH) ?? [];
  if (dayOfMonth) return numberedDay(month, Number(dayOfMonth));
  const movable = reader.attempt((): Dated | undefined => {
    const [weekday, nth] = [readName(reader, WEEKDAYS, 2), reader.take(/^\[(-?[1-5])\]/)];
    if (weekday === undefined || !nth) return undefined;
    const dayIn = (year: number): number => nthWeekday(year, month, weekday, Number(nth[1]));
    return { daysIn: (year) => [dayIn(year), dayIn(year)] };
  });
  return movable ?? { daysIn: (year) => [dayOf(year, month, 1), dayOf(year, month + 1, 0)] };
}

function readOffset(reader: Reader): number {
  const [, sign = "", days = "0"] = reader.take(/^([+-])\s*(\d+)\s*days?/) ?? [];
  return Number(sign + days);
}

function readWeeks(reader: Reader): DayTest | undefined {
  const [, first, last = first, step = 1] = reader.take(/^(\d\d?)(?!\d|:\d)(?:\s*-\s*(\d\d?)(?:\/(\d+))?)?/) ?? [];
  if (!first) return undefined;
  return (day) =>
    isWithinCycle(weekOf(day), Number(first), Number(last)) && (weekOf(day) - Number(first)) % Number(step) === 0;
}

/** The map has no calendar of holidays, so no day is taken for one. */
function readHoliday(reader: Reader): DayTest | undefined {
  if (!reader.take(/^[ps]h\b/)) return undefined;
  readOffset(reader);
  return () => false;
}

function readWeekdays(reader: Reader): DayTest | undefined {
  const first = readName(reader, WEEKDAYS, 2);
  const last = reader.take(/^-/) ? readName(reader, WEEKDAYS, 2) : first;
  if (first === undefined || last === undefined) return undefined;
  if (!reader.take(/^\[/)) return (day) => isWithinCycle(weekdayOf(day), first, last);
  const nths = reader.list(() => reader.take(/^(-?[1-5])(?:-([1-5]))?/));
  if (first !== last || nths.length === 0 || !reader.take(/^\]/)) return undefined;
  const offset = readOffset(reader);
  return (shifted) => {
    const day = shifted - offset;
    const nth = (count: string): number => nthWeekday(yearOf(day), monthOf(day), first, Number(count));
    return weekdayOf(day) === first && nths.some(([, from, to = from]) => nth(from) <= day && day <= nth(to));
  };
}
