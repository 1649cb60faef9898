import { isDate } from "./dates.js";
import { plain } from "./numbers.js";
import { withoutAccents } from "./words.js";

/** A time as it is written. It has a date, a time of day, or both. */
export interface Written {
  readonly date?: string;
  readonly clock?: Clock;
}

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** "a" or "p", for a 12-hour clock. */
  readonly half?: string;
  readonly offset?: string;
  /** Nothing in "3" or "3:30" tells the half of the day. "03:30", "0330" and "3h30" are on a 24-hour clock. */
  readonly mayBeAfternoon?: boolean;
}

export interface WrittenWindow {
  readonly start?: Written;
  readonly end?: Written;
}

const LONGEST_TIME = 60;
// An offset follows only a time with a colon, and 0.25 is a spreadsheet's quarter of a day.
const CLOCK = new RegExp(
  String.raw`(?:^|(?<=\d)t|,? +(?:at |um |a |as |a las )?)` +
    String.raw`(?:(\d\d?):(\d\d|\d(?=:))(?::(\d\d?(?:[.,]\d+)?))?|(?!0\.)(\d\d?)(?:(?:\.| ?h ?)?(\d\d))?)` +
    String.raw` ?(?:([ap])(?:\.? ?m\.?)?|uhr|h(?:rs?|s|oras|eures)?\.?)? ?(z|utc|gmt|(?<=:.*)[-+]\d\d(?::?\d\d)?)?$`,
);
const NAMED_HOURS: readonly [RegExp, string][] = [
  [/\b(12 ?)?(noon|midday|mittag|midi|mediodia|meio-dia)\b/g, "12pm"],
  [/\b(12 ?)?(midnight|mitternacht|minuit|medianoche|meia-noite)\b/g, "12am"],
];
const ANY_TIME =
  /^(any( ?time)?|all day|none|flexible|ganztags|ganztagig|jederzeit|toute la journee|todo el dia|(todo o )?dia( todo)?)$/;
const OPENER = /^(?:from|between|von|zwischen|entre|desde(?: las)?|de(?: las)?|das) /;
const AFTER =
  /^(?:from|after|not before|ab|nach|apres|des|a partir d(?:e las|e|as)|desde(?: las)?|despues de(?: las)?|apos(?: as)?|depois das|>=?) ?/;
const BEFORE = /^(?:before|by|until|till|bis|vor|avant|jusqu'a|antes d(?:e las|e|as)|hasta(?: las)?|ate(?: as)?|<=?) ?/;
const BETWEEN = /-| (?:to|till|until|and|bis|und|a las|as?|et|y|e|hasta|ate) |\//g;
const LIST = / ?[,;&+|\n] ?| ?\/ ?| (?:and|or|und|oder|et|ou|y|o|e) /;

function tidy(text: string): string {
  const lower = withoutAccents(plain(text))
    .toLowerCase()
    .replace(/[‐-―~〜]/g, "-");
  return NAMED_HOURS.reduce((tidied, [name, time]) => tidied.replace(name, time), lower).trim();
}

/** "2026-03-31 08:00", "9am", "0900", "9.30", "9h30", or a date alone. */
export function writtenTime(raw: string): Written | undefined {
  if (raw.length > LONGEST_TIME) return undefined;
  const text = tidy(raw);
  // 09.30.00 is more likely a time than a day.
  if (isDate(text)) return /^\d\d?\.\d\d\.00$/.test(text) ? writtenTime(text.replaceAll(".", ":")) : { date: text };
  const found = CLOCK.exec(text);
  if (!found) return undefined;
  const date = text.slice(0, found.index);
  if (date !== "" && !isDate(date)) return undefined;
  const [hour, minute] = [found[1] ?? found[4], found[2] ?? found[5] ?? 0].map(Number);
  const second = Number((found[3] ?? "0").replace(",", "."));
  const offset = found[7]?.replace(/^[a-z]+$/, "UTC");
  const mayBeAfternoon = hour <= 12 && /^[1-9]\d?([:.]\d\d)?$/.test(text);
  return { date: date || undefined, clock: { hour, minute, second, half: found[6], offset, mayBeAfternoon } };
}

/** "9am-12pm", "before 12:00", "8-12, 14-18". None means any time, and undefined that the text is no window. */
export function writtenWindows(raw: string): WrittenWindow[] | undefined {
  if (raw.length > 4 * LONGEST_TIME) return undefined;
  const text = tidy(raw);
  if (ANY_TIME.test(text)) return [];
  const single = oneWindow(text);
  if (single) return [single];
  const several = text.split(LIST).map(oneWindow);
  return several.every((window) => window !== undefined) ? several : undefined;
}

function oneWindow(text: string): WrittenWindow | undefined {
  const range = text.replace(OPENER, "");
  if (isDate(range)) return { start: { date: range }, end: { date: range } };
  for (const { index, 0: word } of range.matchAll(BETWEEN)) {
    const [start, end] = [range.slice(0, index), range.slice(index + word.length)].map(writtenTime);
    const isPair = start && end && Boolean(start.clock) === Boolean(end.clock);
    // A slash parts two full times, as ISO 8601 has it. Otherwise it parts a date or a list.
    if (isPair && (word !== "/" || start.date)) return { start: withHalfOf(end, start), end };
  }
  const start = AFTER.test(text) ? writtenTime(text.replace(AFTER, "")) : undefined;
  const end = BEFORE.test(text) ? writtenTime(text.replace(BEFORE, "")) : undefined;
  return (start || end) && { start, end };
}

/** "1-3pm" starts in the afternoon, and "9-3pm" does not. */
function withHalfOf(end: Written, start: Written): Written {
  const [from, to] = [start.clock, end.clock];
  if (!from || from.half || to?.half !== "p" || from.hour > 12 || from.hour % 12 > to.hour % 12) return start;
  return { ...start, clock: { ...from, half: "p" } };
}
