// What follows the `@` of a tag: https://wiki.openstreetmap.org/wiki/Conditional_restrictions
import { CLASSES, OTHER_TRAFFIC } from "../tags/access.js";
import type { Dimension, Traveller } from "../tags/size-limits.js";
import { metersOf, tonnesOf } from "../tags/units.js";
import { parseSchedule, type Schedule } from "./schedule.js";

export interface Situation extends Traveller {
  readonly hasStopHere: boolean;
  /** The texts of the schedules that hold. */
  readonly holding: readonly string[];
}

export interface Condition {
  readonly schedules: readonly Schedule[];
  holdsIn(situation: Situation): boolean;
}

const PURPOSES = ["destination", "delivery", "deliveries", "customer", "customers", "loading"];
/** The weather is taken to be fair, and the vehicle to be an ordinary one with no permit. */
const NEVER =
  /^(wet|rain|snow|ice|fog|flood(ed|ing)?|hazmat(:\w+)?|trailer|caravan|articulated|private|permit(_holders?)?|residents?|employees?|doctor|fuel\s*=\s*(electric|hydrogen|lpg|cng))$/;
const MEASURES = new Map<string, Dimension>([
  ["weight", "weight"],
  ["weightrating", "weight"],
  ["axleload", "axleLoad"],
  ["height", "height"],
  ["width", "width"],
  ["length", "length"],
]);

/** Undefined unless all of the text can be read. */
export function parseCondition(bracketed: string): Condition | undefined {
  const text = withoutBrackets(bracketed.trim().toLowerCase());
  return (
    parseParts(text, /^\sor\s/, "some") ??
    parseParts(text, /^(\sand\s|&&?)/, "every") ??
    parseComparison(text) ??
    parseWord(text) ??
    parseTimes(text) ??
    parseParts(text, /^;/, "some") ??
    parseParts(text, /^,/, "some")
  );
}

/** Cuts a text at each separator that is not within brackets or quotes. The pattern must begin with `^`. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let [start, depth, isQuoted] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    // After a digit, it is the sign for inches.
    if (text[at] === '"') isQuoted = !isQuoted && !/\d/.test(text[at - 1] ?? "");
    if (!isQuoted) depth += Number(text[at] === "(") - Number(text[at] === ")");
    const found = depth === 0 && !isQuoted && at >= start && separator.exec(text.slice(at));
    if (!found) continue;
    parts.push(text.slice(start, at));
    start = at + found[0].length;
  }
  return [...parts, text.slice(start)];
}

function withoutBrackets(text: string): string {
  const isEnclosed = /^\(.*\)$/s.test(text) && splitOutsideBrackets(text, /^\)/).at(0) === text.slice(0, -1);
  return isEnclosed ? withoutBrackets(text.slice(1, -1).trim()) : text;
}

function parseParts(text: string, separator: RegExp, quantifier: "some" | "every"): Condition | undefined {
  const texts = splitOutsideBrackets(text, separator);
  const parts = texts.length > 1 ? texts.flatMap((part) => parseCondition(part) ?? []) : [];
  if (parts.length < texts.length) return undefined;
  return {
    schedules: parts.flatMap(({ schedules }) => schedules),
    holdsIn: (situation) => parts[quantifier]((part) => part.holdsIn(situation)),
  };
}

function timeless(holdsIn: Condition["holdsIn"]): Condition {
  return { schedules: [], holdsIn };
}

function parseComparison(text: string): Condition | undefined {
  const [, name, sign, amount] = /^(?:max)?([a-z]+)\s*([<>]=?|[=≤≥])\s*(.+)$/.exec(text) ?? [];
  const compare = (own: number, limit: number): boolean =>
    (own < limit ? /[<≤]/ : own > limit ? /[>≥]/ : /[=≤≥]/).test(sign);
  // The driver is alone, and a leg stays nowhere.
  if (name === "occupants" && /^\d+$/.test(amount)) return timeless(() => compare(1, Number(amount)));
  if (name === "stay" && /^\d[\d.]*\s*[a-z]*$/.test(amount)) return timeless(() => compare(0, 1));
  const dimension = MEASURES.get(name);
  const limit = dimension === "weight" || dimension === "axleLoad" ? tonnesOf(amount) : metersOf(amount);
  return dimension && limit ? timeless(({ size }) => compare(size?.[dimension] ?? 0, limit)) : undefined;
}

function parseWord(word: string): Condition | undefined {
  if (PURPOSES.includes(word)) return timeless(({ hasStopHere }) => hasStopHere);
  if (word === "dry" || NEVER.test(word)) return timeless(() => word === "dry");
  const isClass = OTHER_TRAFFIC.includes(word) || Object.values(CLASSES).some((names) => names.includes(word));
  return isClass ? timeless(({ mode }) => CLASSES[mode].includes(word)) : undefined;
}

function parseTimes(text: string): Condition | undefined {
  const schedule = parseSchedule(text);
  return schedule && { schedules: [schedule], holdsIn: ({ holding }) => holding.includes(text) };
}
