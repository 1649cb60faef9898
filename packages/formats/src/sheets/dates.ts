import { Temporal } from "temporal-polyfill";
import { plain } from "./numbers.js";
import { bad, type Cell } from "./table.js";
import { withoutAccents } from "./words.js";

export const EXAMPLE = "2026-03-31 08:00";

/** In English, German, French, Spanish and Portuguese. */
const MONTHS = [
  "january januar janner janvier enero janeiro",
  "february februar fevrier febrero fevereiro",
  "march marz mrz mars marzo marco",
  "april avril abril",
  "may mai mayo maio",
  "june juni juin junio junho",
  "july juli juillet julio julho",
  "august aout agosto",
  "september septembre septiembre setembro",
  "october oktober octobre octubre outubro",
  "november novembre noviembre novembro",
  "december dezember decembre diciembre dezembro",
].map((names) => names.split(" "));
const WEEKDAY =
  /^(?:mon?|tu|we|th|fr|sa|su|di|mi|do|so|lun|mar(?=di|tes|\.?,)|mer|jeu|ven|jue|vie|seg|ter|qua|qui|sex)[a-z]{0,8}(?:-feira)?\.?,? (?=\S+ \S+ \d|\d+[-./])/;
const YEAR_FIRST = /^(\d{4})(?:[-/.年](\d\d?)[-/.月](\d\d?)日?|(?<=^20\d\d)(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
/** "Mar 9-12" is no day in 2012, but a Spanish or French Tuesday and its hours. */
const MONTH_NAMED = /^(?:(\d\d?)\.?[-/ ]?([a-z]{3,10})\.?|([a-z]{3,10})\.? (\d\d?)(?!-\d\d$)),?[-/ ](\d{4}|\d\d)$/;

/** A spreadsheet's count of days, which shows when a date cell has lost its format. These are 2009 to 2064. */
const DAY_COUNT = /^[45]\d{4}$/;

const fullYear = (digits: string): number => Number(digits) + (digits.length === 2 ? 2000 : 0);

/** Without weekdays and the small words of "the 1st of May" or "1 de mayo de 2026". */
function bare(text: string): string {
  return withoutAccents(plain(text.slice(0, 60)))
    .toLowerCase()
    .replace(/ (of|del?) /g, " ")
    .replace(/(?<=\d)(st|nd|rd|th|er)\b/, "")
    .replace(WEEKDAY, "");
}

function monthNamed(name: string): number | undefined {
  const months = MONTHS.flatMap((names, index) => (names.some((full) => full.startsWith(name)) ? [index + 1] : []));
  return months.length === 1 ? months[0] : undefined;
}

export function isDate(text: string): boolean {
  const date = bare(text);
  const named = MONTH_NAMED.exec(date);
  return (
    [YEAR_FIRST, YEAR_LAST, DAY_COUNT].some((pattern) => pattern.test(date)) ||
    Boolean(named && monthNamed(named[2] ?? named[3]))
  );
}

/** Whether a date, or a heading such as "Date (DD/MM/YYYY)", shows that the day comes before the month. */
export function showsDayFirst(date: string, heading: string): boolean | undefined {
  const [, first, separator, second] = YEAR_LAST.exec(bare(date)) ?? [];
  if (first === undefined) return undefined;
  if (Number(second) > 12) return false;
  if (Number(first) > 12 || separator === "." || /\b(dd|tt|jj)\Wmm\b/i.test(heading)) return true;
  return /\bmm\Wdd\b/i.test(heading) ? false : undefined;
}

/** Whether a date is another real one with its day and month swapped. */
export function mayBeSwapped(date: string): boolean {
  const [, first, , second] = (YEAR_LAST.exec(bare(date)) ?? []).map(Number);
  return first !== second && first <= 12 && second <= 12;
}

/** The day that a part of a cell's text names. */
export function dayOf(text: string, cell: Cell, dayFirst: boolean | undefined): Temporal.PlainDate {
  if (DAY_COUNT.test(text)) return new Temporal.PlainDate(1899, 12, 30).add({ days: Number(text) });
  const [year, month, day] = partsOf(bare(text), cell, dayFirst);
  try {
    return new Temporal.PlainDate(year, month, day);
  } catch {
    throw bad(cell, "is not a real date");
  }
}

function partsOf(date: string, cell: Cell, knownOrder: boolean | undefined): [number, number, number] {
  const iso = YEAR_FIRST.exec(date);
  if (iso) return [Number(iso[1]), Number(iso[2] ?? iso[4]), Number(iso[3] ?? iso[5])];
  const named = MONTH_NAMED.exec(date);
  const month = named && monthNamed(named[2] ?? named[3]);
  if (named && month) return [fullYear(named[5]), month, Number(named[1] ?? named[4])];
  const numeric = YEAR_LAST.exec(date);
  if (!numeric) throw bad(cell, `has no date that can be read; write it as ${EXAMPLE}`);
  const [first, second, year] = [Number(numeric[1]), Number(numeric[3]), fullYear(numeric[4])];
  const dayFirst = first === second || first > 12 || (second <= 12 && knownOrder);
  if (dayFirst !== undefined) return dayFirst ? [year, second, first] : [year, first, second];
  const spell = (day: number, month: number): string =>
    `${day} ${MONTHS[month - 1]?.[0].replace(/./, (letter) => letter.toUpperCase())}`;
  throw bad(cell, `may be ${spell(first, second)} or ${spell(second, first)}; write the year first, as in ${EXAMPLE}`);
}
