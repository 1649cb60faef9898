// The conditional tags of a way, a barrier or a turn restriction, and the plain tags that they come to.
import type { Tags } from "../osm/elements.js";
import { accessOf, bindingClasses, MODES, type Mode } from "../tags/access.js";
import { ONE_WAY } from "../tags/one-way.js";
import { kmhOf, metersOf, tonnesOf } from "../tags/units.js";
import { type Condition, parseCondition, type Situation, splitOutsideBrackets } from "./condition.js";

/** While the condition holds, the key has this value. */
interface Clause {
  readonly key: string;
  readonly value: string;
  readonly condition: Condition;
}

/** A tag of which some part cannot be read. */
export interface UnreadTag {
  readonly key: string;
  readonly value: string;
}

export interface Signs {
  /** What holds when no condition does. */
  readonly plain: Tags;
  /** Of those that hold for one key, the last wins. */
  readonly clauses: readonly Clause[];
  readonly unread: readonly UnreadTag[];
}

/** The keys that may bring a condition. */
export const CONDITIONAL_KEY =
  /:conditional$|^(opening_hours|seasonal|time|(date|day|hour)_o(n|ff))$|^max.*:(destination|delivery)$/;
/** The parts of a key that name no class of traffic. */
const FOR_ALL =
  /^(access|oneway|toll|locked|restriction|except|max(speed|height|width|length|weight|weightrating|axleload)|physical|lanes|forward|backward|conditional|opening_hours|seasonal|impassable|construction|highway|hov)$/;

/** Whether a key can make a difference to a mode. */
export function concerns(key: string, mode: Mode): boolean {
  if (mode === "foot" && /^(max|restriction|except|oneway:conditional)/.test(key)) return false;
  return key.split(":").every((part) => FOR_ALL.test(part) || bindingClasses(mode).includes(part));
}

const known = new WeakMap<Tags, Signs>();

export function signsOf(tags: Tags): Signs {
  const signs = known.get(tags) ?? readSigns(tags);
  known.set(tags, signs);
  return signs;
}

function readSigns(tags: Tags): Signs {
  const signs: Draft = { plain: new Map(tags), clauses: [], unread: [] };
  addOpeningHours(tags, signs);
  addOlderHours(tags, signs);
  for (const [fullKey, text] of tags) {
    const [, key, suffix] = /^(.*):(conditional|destination|delivery)$/.exec(fullKey) ?? [];
    if (!key || !CONDITIONAL_KEY.test(fullKey) || !MODES.some((mode) => concerns(key, mode))) continue;
    const clauses = splitClauses(suffix === "conditional" ? text : `${text} @ ${suffix}`).map(([value, when]) => {
      const condition = isReadable(key, value) ? parseCondition(when) : undefined;
      return condition && { key, value, condition };
    });
    signs.clauses.push(...clauses.filter((clause) => clause !== undefined));
    if (clauses.includes(undefined)) signs.unread.push({ key: fullKey, value: text });
  }
  return signs;
}

export function tagsIn({ plain, clauses }: Signs, situation: Situation): Tags {
  const holding = clauses.filter(({ condition }) => condition.holdsIn(situation));
  return holding.length === 0 ? plain : new Map([...plain, ...holding.map(({ key, value }) => [key, value] as const)]);
}

/** A semicolon parts clauses, but also the values of a list, and the rules of hours that lack their brackets. */
function splitClauses(text: string): [value: string, condition: string][] {
  const clauses: [string, string][] = [];
  let values: string[] = [];
  for (const part of splitOutsideBrackets(text, /^;/).filter((each) => each.trim() !== "")) {
    const [value, ...condition] = part.split("@").map((each) => each.trim());
    const last = clauses.at(-1);
    if (condition.length > 0) {
      clauses.push([[...values, value].join(";"), condition.join("@")]);
      values = [];
    } else if (last && values.length === 0 && accessOf(value, "car") === undefined) last[1] += `;${value}`;
    else values.push(value);
  }
  return values.length > 0 || clauses.length === 0 ? [...clauses, [values.join(";"), ""]] : clauses;
}

function isReadable(key: string, text: string): boolean {
  const [kind] = key.split(":");
  function isKnown(value: string): boolean {
    if (kind === "except") return true;
    if (kind === "oneway") return ONE_WAY.has(value);
    if (kind === "restriction") return /^(no_|only_|none$|no$)/.test(value);
    if (!kind.startsWith("max")) return accessOf(value, "car") !== undefined;
    const amount = kind === "maxspeed" ? kmhOf(value) : (metersOf(value) ?? tonnesOf(value));
    return amount !== undefined || /^(none|no|default|below_default)$/.test(value);
  }
  return key.includes(":lanes") ? text.split("|").every((lane) => !lane || isKnown(lane.trim())) : isKnown(text);
}

type Draft = { plain: Map<string, string>; clauses: Clause[]; unread: UnreadTag[] };

/** Outside its hours and its seasons, nobody gets through. */
function addOpeningHours(tags: Tags, { plain, clauses, unread }: Draft): void {
  const readable = ["opening_hours", "seasonal"].flatMap((key) => {
    const value = tags.get(key);
    if (value === undefined || value === "no") return [];
    const times = key === "seasonal" ? value.replaceAll(";", ",") : value;
    if (parseCondition(times)?.schedules.length) return `(${times})`;
    unread.push({ key, value });
    return [];
  });
  const condition = readable.length > 0 && tags.get("impassable") !== "yes" && parseCondition(readable.join(" AND "));
  if (!condition) return;
  plain.set("impassable", "yes");
  clauses.push({ key: "impassable", value: "no", condition });
}

/** Before there were conditions, a turn restriction gave its times in `day_on`, `hour_off` and the like. */
function addOlderHours(tags: Tags, { plain, clauses, unread }: Draft): void {
  const ranges = ["date", "day", "hour"].map((unit) => {
    const [starts, ends] = ["on", "off"].map((end) => tags.get(`${unit}_${end}`)?.split(/\s*;\s*/) ?? []);
    const whole = (time = ""): string => (unit === "hour" && /^\d+$/.test(time) ? `${time}:00` : time);
    return starts.map((start, at) => `${whole(start)}-${whole(ends[at])}`).join(",");
  });
  const times = [...ranges, tags.get("time")?.replaceAll(";", ",") ?? ""].join(" ").trim();
  if (times === "") return;
  const condition = parseCondition(times);
  for (const [key, value] of tags) {
    if (!key.startsWith("restriction") || key.endsWith(":conditional")) continue;
    if (condition) {
      plain.delete(key);
      clauses.push({ key, value, condition });
    } else unread.push({ key, value: `${value} @ (${times})` });
  }
}
