import type { TransitionRule, TransitionRules } from "./problem.js";
import { Numbering } from "./values.js";

/**
 * Two sets of tags are strangers if no transition attribute names a tag of the first as its source and one of the second
 * as its target. What a leg between strangers costs follows from each end alone, and most ends are alike in that: a
 * thousand car parks that each take a minute to enter are one class.
 */
export class TagClasses {
  /** By tag set: its class as the start of a leg, and as the end. */
  readonly leaving: Classes;
  readonly entering: Classes;
  /** By tag set, two words each: Bloom filters of its tags, and of the targets of the rules that name it as a source. */
  private readonly tags: Int32Array;
  private readonly targets: Int32Array;

  constructor({ tagSets, rules }: TransitionRules) {
    const names = new Numbering<string>();
    const sources = rules.map((rule) => names.of(rule.source));
    const targets = rules.map((rule) => names.of(rule.target));
    const sets = tagSets.map((tags) => tags.map((tag) => names.of(tag)));
    const targetsByTag = new Int32Array(2 * names.size);
    const onLeaving: string[] = new Array(names.size).fill("");
    const onEntering: string[] = new Array(names.size).fill("");
    rules.forEach((rule, at) => {
      mark(targetsByTag, sources[at], targets[at]);
      // A rule that excludes at both ends is switched off by either, so it matters which rule it is.
      const effect = rule.sourceExcluded && rule.targetExcluded ? `not ${at};` : effectKey(rule);
      if (rule.targetExcluded) onLeaving[sources[at]] += effect;
      if (rule.sourceExcluded) onEntering[targets[at]] += effect;
    });
    this.leaving = classesOf(sets, onLeaving);
    this.entering = classesOf(sets, onEntering);
    this.tags = new Int32Array(2 * sets.length);
    this.targets = new Int32Array(2 * sets.length);
    sets.forEach((tags, set) => {
      for (const tag of tags) {
        mark(this.tags, set, tag);
        this.targets[2 * set] |= targetsByTag[2 * tag];
        this.targets[2 * set + 1] |= targetsByTag[2 * tag + 1];
      }
    });
  }

  /** It may overlook that they are. */
  readonly areStrangers = (source: number, target: number): boolean => {
    const { tags, targets } = this;
    return (targets[2 * source] & tags[2 * target]) === 0 || (targets[2 * source + 1] & tags[2 * target + 1]) === 0;
  };
}

interface Classes {
  readonly count: number;
  readonly ofTagSet: Int32Array;
}

function classesOf(sets: readonly (readonly number[])[], effectsByTag: readonly string[]): Classes {
  const effects = new Numbering<string>();
  const effectOfTag = effectsByTag.map((key) => effects.of(key));
  const classes = new Numbering<string>();
  const ofTagSet = Int32Array.from(sets, (tags) => classes.of(tags.map((tag) => effectOfTag[tag]).join()));
  return { count: classes.size, ofTagSet };
}

function effectKey({ delay, cost, distance }: TransitionRule): string {
  return `${delay} ${cost} ${Object.values(distance)};`;
}

function mark(filters: Int32Array, filter: number, tag: number): void {
  filters[2 * filter] |= 1 << (tag & 31);
  filters[2 * filter + 1] |= 1 << ((tag >> 5) & 31);
}
