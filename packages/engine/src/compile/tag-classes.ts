// Two sets of tags are strangers if no transition attribute names a tag of the first as its source and one of the second
// as its target. What a leg between strangers costs follows from each end alone, and most ends are alike in that: a
// thousand car parks that each take a minute to enter are one class.

import type { Classes, TagClasses, Tariff, TransitionRule, TransitionRules } from "./problem.js";
import { listKey, Numbering } from "./values.js";

type TagSets = TransitionRules["tagSets"];

export function classifyTags(sets: TagSets, rules: readonly TransitionRule[], tagCount: number): TagClasses {
  const targetsByTag = new Int32Array(2 * tagCount);
  const onLeaving: string[] = new Array(tagCount).fill("");
  const onEntering: string[] = new Array(tagCount).fill("");
  const tariffKeys = new Map<Tariff, string>();
  rules.forEach(({ source, sourceExcluded, target, targetExcluded, delay, cost, distance }, at) => {
    mark(targetsByTag, source, target);
    if (!tariffKeys.has(distance)) tariffKeys.set(distance, Object.values(distance).join());
    // A rule that excludes at both ends is switched off by either, so it matters which rule it is.
    const effect = sourceExcluded && targetExcluded ? `not ${at};` : `${delay} ${cost} ${tariffKeys.get(distance)};`;
    if (targetExcluded) onLeaving[source] += effect;
    if (sourceExcluded) onEntering[target] += effect;
  });
  const [tags, targets] = [new Int32Array(2 * sets.length), new Int32Array(2 * sets.length)];
  sets.forEach((members, set) => {
    for (const tag of members) {
      mark(tags, set, tag);
      targets[2 * set] |= targetsByTag[2 * tag];
      targets[2 * set + 1] |= targetsByTag[2 * tag + 1];
    }
  });
  return { leaving: classesOf(sets, onLeaving), entering: classesOf(sets, onEntering), tags, targets };
}

/** It may be false for strangers, but is never true for others. */
export function areStrangers({ tags, targets }: TagClasses, source: number, target: number): boolean {
  return (targets[2 * source] & tags[2 * target]) === 0 || (targets[2 * source + 1] & tags[2 * target + 1]) === 0;
}

function classesOf(sets: TagSets, effectsByTag: readonly string[]): Classes {
  const effects = new Numbering<string>();
  const effectOfTag = effectsByTag.map((key) => effects.of(key));
  const classes = new Numbering<string | number>();
  const ofTagSet = Int32Array.from(sets, (tags) => classes.of(listKey(tags.map((tag) => effectOfTag[tag]))));
  return { count: classes.size, ofTagSet };
}

function mark(filters: Int32Array, filter: number, tag: number): void {
  filters[2 * filter] |= 1 << (tag & 31);
  filters[2 * filter + 1] |= 1 << ((tag >> 5) & 31);
}
