// The cells of a traffic table, as people write them. Each reader throws `LineError`.
import { SECONDS_PER_DAY } from "@tourwright/proto/internal";
import { LineError, numberOf } from "./csv-lines.js";
import { ROAD_CLASSES } from "./table.js";
import { HOUR } from "./weekly.js";

const DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const RANGE = /\s*(?:[-‐‑–—−]|\.\.|\bto\b)\s*/;
const ALL = /^(\*|all|any|daily|every ?day|all (day|days|roads))$/;
const HALF_OF_DAY = /m\.?$/;
/** A larger one is a percentage or a speed. */
const MULTIPLES = { least: 0.1, most: 20 };

const plain = (text: string): string => text.toLowerCase().replace(/\s+/g, " ");

export function weekdaysOf(cell: string): number[] {
  const text = plain(cell);
  if (ALL.test(text)) return [...DAYS.keys()];
  function dayOf(name: string): number {
    const letters = name.replace(/\.$/, "");
    const day = DAYS.findIndex((each) => letters.length >= 2 && `${each}s`.startsWith(letters));
    if (day >= 0) return day;
    throw new LineError(`${JSON.stringify(cell)} is no weekday. Write Mon to Sun, or a range such as Mon-Fri`);
  }
  const parts = text.replace(/weekdays?|workdays?/, "mo-fr").replace(/weekends?/, "sa-su");
  const days = parts
    .replace(new RegExp(RANGE, "g"), "-")
    .split(/(?:[ ,;/&+]|\band\b)+/)
    .flatMap((part) => {
      const [first, last = first] = part.split(/-(.*)/s, 2).map(dayOf);
      return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => (first + step) % 7);
    });
  return [...new Set(days)];
}

/** Seconds after midnight. */
function timeOf(text: string): number {
  const [, hours, minutes = 0, half] =
    /^(\d{1,2})(?:[:h](\d\d)(?::00)?|[.,]0+| ?h)? ?(?:([ap])\.?m\.?)?$/.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const seconds = hour * HOUR + Number(minutes) * 60;
  if (seconds <= SECONDS_PER_DAY && Number(minutes) < 60 && !(half && Number(hours) > 12)) return seconds;
  throw new LineError(
    `${JSON.stringify(text)} is no time of day. Write an hour such as 8, or a range such as 07:30-09:30`,
  );
}

/** One time stands for the hour that begins then. */
export function hoursOf(cell: string): { from: number; to: number } {
  const text = plain(cell);
  if (ALL.test(text)) return { from: 0, to: SECONDS_PER_DAY };
  const [start, end, ...more] = text.split(RANGE);
  const from = timeOf(more.length > 0 ? text : start);
  if (from === SECONDS_PER_DAY)
    throw new LineError("a day's hours begin from 0 to 23:59. Write 0 on the next day for 24");
  if (end === undefined) return { from, to: (from + HOUR) % SECONDS_PER_DAY };
  if (HALF_OF_DAY.test(start) !== HALF_OF_DAY.test(end))
    throw new LineError(`${JSON.stringify(cell)} needs am or pm on both times`);
  const to = timeOf(end);
  if (to === from) throw new LineError(`${JSON.stringify(cell)} ends as it begins. For a whole day, write 0-24`);
  return { from, to };
}

export function roadClassOf(cell: string): string | undefined {
  const text = plain(cell);
  if (text === "" || ALL.test(text)) return undefined;
  const name = text.replace(/[ -]/, "_");
  if (ROAD_CLASSES.includes(name)) return name;
  throw new LineError(
    `${JSON.stringify(cell)} is no road class. Leave it empty, or write one of ${ROAD_CLASSES.join(", ")}`,
  );
}

export function multipleOf(cell: string): number {
  const multiple =
    /%$/.test(cell) && !cell.startsWith("+")
      ? numberOf(cell.slice(0, -1).trim()) / 100
      : numberOf(cell.replace(/^[x×]\s*|\s*[x×]$/i, ""));
  const { least, most } = MULTIPLES;
  if (multiple >= least && multiple <= most) return multiple;
  throw new LineError(
    `the multiple ${JSON.stringify(cell)} must be a number from ${least} to ${most}. 1.5 makes legs half as long again`,
  );
}
