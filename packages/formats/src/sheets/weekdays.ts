import { writtenTime, writtenWindows } from "./clock.js";
import { withoutAccents } from "./words.js";

/** Some days of the week, from 1 for Monday, and the hours that are written beside them. */
export interface Weekly {
  readonly weekdays: readonly number[];
  readonly hours: string;
}

const LONGEST_TEXT = 200;
/** English and German are also cut to two letters. Of two days with one abbreviation, the first here is meant. */
const NAMES: readonly [shortest: number, names: string][] = [
  [2, "mondays tuesdays wednesdays thursdays fridays saturdays sundays"],
  [2, "montags dienstags mittwochs donnerstags freitags samstags sonntags"],
  [3, "lundi mardi mercredi jeudi vendredi samedi dimanche"],
  [3, "lunes martes miercoles jueves viernes sabado domingo"],
  [3, "segunda terca quarta quinta sexta sabado domingo"],
];
const SPELLED_OUT: readonly [RegExp, string][] = [
  [/-feira|^(de|du|von|from|every(?! ?day)) /g, ""],
  [/[‐-―]/g, "-"],
  [/\b(weekdays|workdays|werktags|wochentags|en semaine|dias uteis|laborables|m-f)\b/g, "mon-fri"],
  [/\b(weekends?|wochenende)\b/g, "sat-sun"],
  [/\b(daily|every ?day|any day|taglich|tous les jours|todos los dias|todos os dias)\b/g, "mon-sun"],
];

const WEEKDAYS = new Map(
  NAMES.toReversed().flatMap(([shortest, names]) =>
    names
      .split(" ")
      .flatMap((name, day) =>
        Array.from(
          { length: name.length - shortest + 1 },
          (_, cut) => [name.slice(0, shortest + cut), day + 1] as const,
        ),
      ),
  ),
);
const DAY = String.raw`(${[...WEEKDAYS.keys()].join("|")})\b\.?`;
const RANGE = new RegExp(String.raw`\b${DAY}(?:(?: ?- ?| (?:to|through|thru|bis|au|a) )${DAY})?`, "g");
const SEPARATORS = /^(?:[\s,;:/&+]|(?:and|or|und|et|y|e)\b)+|[\s,;/&+]+$/g;

/** "Mon-Fri", "Tue, Thu 9-12" or "Mon-Thu 8-16, Fri 8-12". Undefined for any other text, such as a date. */
export function weeklyIn(raw: string): Weekly[] | undefined {
  if (raw.length > LONGEST_TEXT || !/\p{L}{2}|m-f/iu.test(raw)) return undefined;
  const text = SPELLED_OUT.reduce(
    (tidied, [words, ours]) => tidied.replace(words, ours),
    withoutAccents(raw).toLowerCase(),
  );
  const ranges = [...text.matchAll(RANGE)];
  if (ranges.length === 0) return undefined;
  const between = (start: number, end?: number): string => text.slice(start, end).replace(SEPARATORS, "");
  const parts: Weekly[] = [];
  let weekdays: number[] = [];
  for (const [at, { 0: whole, 1: from, 2: to = from, index }] of ranges.entries()) {
    const [first = 1, last = 1] = [WEEKDAYS.get(from), WEEKDAYS.get(to)];
    for (let step = 0; step <= (last - first + 7) % 7; step++) weekdays.push(((first + step - 1) % 7) + 1);
    const hours = between(index + whole.length, ranges[at + 1]?.index);
    if (hours === "" && at < ranges.length - 1) continue;
    parts.push({ weekdays, hours });
    weekdays = [];
  }
  const before = between(0, ranges[0].index);
  if (before !== "" && (parts.length > 1 || parts[0].hours !== "")) return undefined;
  const found = before === "" ? parts : [{ ...parts[0], hours: before }];
  return found.every(({ hours }) => hours === "" || isHours(hours)) ? found : undefined;
}

function isHours(text: string): boolean {
  const single = /\D/.test(text) ? writtenTime(text) : undefined;
  const times = writtenWindows(text)?.flatMap(({ start, end }) => [start, end]) ?? (single && [single]);
  return times?.every((time) => time?.date === undefined) ?? false;
}
