// Dates and hours, as in `Nov-Apr Mo-Fr 07:00-09:00; PH off`: https://wiki.openstreetmap.org/wiki/Key:opening_hours
import { type DayTest, readDaySelectors } from "./day-selectors.js";
import { SECONDS_PER_DAY } from "./days.js";
import { Reader } from "./reader.js";

export type SunEvent = "dawn" | "sunrise" | "sunset" | "dusk";

/** Where on earth a schedule is read. */
export interface Sky {
  readonly latitude: number;
  /** In seconds after the day's local midnight. */
  timeOf(event: SunEvent, day: number): number;
}

/** It includes its start, but not its end. */
export type Interval = readonly [start: number, end: number];

export interface Schedule {
  readonly text: string;
  readonly namesHolidays: boolean;
  /** When it holds, in seconds after that day's midnight. The intervals may overlap. */
  on(day: number, sky: Sky): Interval[];
}

type Time = (day: number, sky: Sky) => number;

interface Rule {
  readonly days: readonly DayTest[];
  readonly hours: readonly (readonly [Time, Time])[];
  readonly isOff: boolean;
  /** What stands before it. `;` replaces earlier rules on its days, `,` adds to them, and `||` fills their gaps. */
  readonly separator: string;
}

const WHOLE_DAY: readonly [Time, Time] = [() => 0, () => SECONDS_PER_DAY];

/** Undefined unless all of the text can be read. */
export function parseSchedule(text: string): Schedule | undefined {
  const plain = text.toLowerCase().replace(/"[^"]*"/g, " ");
  const reader = new Reader(plain.replace(/[–—]/g, "-").replace(/;\s*$/, ""));
  const rules: Rule[] = [];
  for (let separator: string | undefined = ";"; separator; separator = reader.take(/^(;|,|\|\|)/)?.[0]) {
    const rule = readRule(reader, separator);
    if (!rule) return undefined;
    rules.push(rule);
  }
  if (!reader.isDone) return undefined;
  // `Su off` alone speaks of all other days.
  if (rules.every(({ isOff }) => isOff)) rules.unshift({ days: [], hours: [WHOLE_DAY], isOff: false, separator: ";" });
  return { text, namesHolidays: /\b[ps]h\b/.test(plain), on: (day, sky) => intervalsOn(rules, day, sky) };
}

function readRule(reader: Reader, separator: string): Rule | undefined {
  const isAlways = reader.take(/^24\/7/) !== undefined;
  const days = readDaySelectors(reader);
  reader.take(/^:/);
  const hours = reader.list(() => readHours(reader));
  const isOff = /off|closed/.test(reader.take(/^(open|off|closed)\b/)?.[0] ?? "");
  if (!isAlways && !isOff && days.length + hours.length === 0) return undefined;
  return { days, hours: hours.length > 0 ? hours : [WHOLE_DAY], isOff, separator };
}

function readHours(reader: Reader): readonly [Time, Time] | undefined {
  const start = readTime(reader);
  if (start && reader.take(/^\+/)) return [start, WHOLE_DAY[1]];
  // `23:59` is how many write the end of the day.
  const end = reader.take(/^-/) && (reader.take(/^23:59/) ? WHOLE_DAY[1] : readTime(reader));
  return start && end && [start, end];
}

function readTime(reader: Reader): Time | undefined {
  const secondsOf = (hours: string, minutes: string): number => 3600 * Number(hours) + 60 * Number(minutes);
  const clock = reader.take(/^([0-3]?\d|4[0-8]):([0-5]\d)(?!\d)/);
  if (clock) return () => secondsOf(clock[1], clock[2]);
  const [, event, sign, hours = "0", minutes = "0"] =
    reader.take(/^(dawn|sunrise|sunset|dusk)/) ??
    reader.take(/^\(\s*(dawn|sunrise|sunset|dusk)\s*([+-])\s*(\d\d?):(\d\d)\s*\)/) ??
    [];
  if (!event) return undefined;
  return (day, sky) => sky.timeOf(event as SunEvent, day) + (sign === "-" ? -1 : 1) * secondsOf(hours, minutes);
}

function intervalsOn(rules: readonly Rule[], day: number, sky: Sky): Interval[] {
  const lastNight = intervalsFrom(rules, day - 1, sky).map(
    ([start, end]): Interval => [start - SECONDS_PER_DAY, end - SECONDS_PER_DAY],
  );
  return intervalsFrom(rules, day, sky, lastNight)
    .map(([start, end]): Interval => [Math.max(0, start), Math.min(SECONDS_PER_DAY, end)])
    .filter(([start, end]) => start < end);
}

/** Those that begin on a day, with what is left of the night before. They may run past midnight. */
function intervalsFrom(rules: readonly Rule[], day: number, sky: Sky, lastNight: Interval[] = []): Interval[] {
  let [carried, own]: Interval[][] = [lastNight, []];
  let isSettled = false;
  for (const { days, hours, isOff, separator } of rules) {
    if (!days.every((test) => test(day, sky.latitude)) || (isOff && separator === "||")) continue;
    const intervals = hours.map(([from, to]): Interval => {
      const [start, end] = [from(day, sky), to(day, sky)];
      return [start, end > start ? end : SECONDS_PER_DAY + to(day + 1, sky)];
    });
    if (!isOff) {
      if (separator === "||" && isSettled) continue;
      own = separator === ";" && days.length > 0 ? intervals : [...own, ...intervals];
    } else {
      isSettled = hours[0] === WHOLE_DAY;
      [carried, own] = isSettled ? [[], []] : [carried, own].map((each) => intervals.reduce(without, each));
    }
  }
  return [...carried, ...own];
}

function without(intervals: Interval[], [from, to]: Interval): Interval[] {
  return intervals
    .flatMap(([start, end]): Interval[] => [
      [start, Math.min(end, from)],
      [Math.max(start, to), end],
    ])
    .filter(([start, end]) => start < end);
}
