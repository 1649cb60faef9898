// https://wiki.openstreetmap.org/wiki/Relation:restriction
import { CONDITIONAL_KEY, signsOf } from "../conditions/signs.js";
import type { ElementType, Member, Tags } from "../osm/elements.js";
import { CLASSES, MODE_BITS, MODES, type Mode } from "./access.js";

/** It holds whenever these tags come to this rule. */
export interface ConditionalRule {
  readonly regulation: Tags;
  readonly rule: string;
}

const ALL_MODES = MODES.reduce((bits, mode) => bits | MODE_BITS[mode], 0);

export interface Restriction {
  /** The modes that it binds, as bits. With a condition, those that it may bind. */
  readonly modes: number;
  readonly conditional?: ConditionalRule;
  /** Whether this is the only way on, or a forbidden one. */
  readonly isOnly: boolean;
  /** What follows `no_` or `only_`, such as `left_turn`. */
  readonly turn: string;
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly viaNode?: number;
  readonly viaWays: readonly number[];
}

/** One for each distinct rule in the relation. A malformed relation gives none. */
export function restrictionsOf(members: readonly Member[], tags: Tags): Restriction[] {
  if (!tags.get("type")?.startsWith("restriction")) return [];
  const ids = (role: string, type: ElementType): number[] =>
    members.filter((member) => member.role === role && member.type === type).map(({ id }) => id);
  const [from, to, viaNodes, viaWays] = [ids("from", "way"), ids("to", "way"), ids("via", "node"), ids("via", "way")];
  if (from.length === 0 || to.length === 0 || (viaWays.length === 0 && viaNodes.length !== 1)) return [];
  const isConditional = [...tags.keys()].some((key) => CONDITIONAL_KEY.test(key));
  const modesByRule = isConditional ? possibleRules(tags) : plainRules(tags);
  const viaNode = viaWays.length === 0 ? viaNodes[0] : undefined;
  return [...modesByRule].flatMap(([rule, modes]) => {
    const [, kind, turn] = /^(no|only)_(.+)$/.exec(rule) ?? [];
    const conditional = isConditional ? { regulation: tags, rule } : undefined;
    return kind && !turn.endsWith("_on_red")
      ? [{ modes, conditional, isOnly: kind === "only", turn, from, to, viaNode, viaWays }]
      : [];
  });
}

function plainRules(tags: Tags): Map<string, number> {
  const modesByRule = new Map<string, number>();
  for (const mode of MODES) {
    const rule = ruleFor(tags, mode);
    if (rule) modesByRule.set(rule, (modesByRule.get(rule) ?? 0) | MODE_BITS[mode]);
  }
  return modesByRule;
}

function possibleRules(tags: Tags): Map<string, number> {
  const { plain, clauses } = signsOf(tags);
  const all = [...plain, ...clauses.map(({ key, value }) => [key, value])];
  const rules = all.filter(([key]) => key.startsWith("restriction") && !CONDITIONAL_KEY.test(key));
  return new Map(rules.map(([, rule]) => [rule, ALL_MODES]));
}

/** By the plain tags. */
export function ruleFor(tags: Tags, mode: Mode): string | undefined {
  if (mode === "foot") return undefined;
  const classes = CLASSES[mode];
  const exceptions = tags.get("except")?.split(/\s*[;,]\s*/) ?? [];
  if (classes.some((name) => exceptions.includes(name))) return undefined;
  // An older form names the class in the type.
  const [, onlyClass] = tags.get("type")?.split(":") ?? [];
  if (onlyClass !== undefined && !classes.includes(onlyClass)) return undefined;
  return [...classes.map((name) => `restriction:${name}`), "restriction"].map((key) => tags.get(key)).find(Boolean);
}
