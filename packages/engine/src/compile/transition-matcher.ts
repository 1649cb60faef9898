import type { TransitionRule, TransitionRules } from "./problem.js";

/** Finds the transition attributes that apply between two sets of tags. */
export class TransitionMatcher {
  private readonly rules: readonly TransitionRule[];
  private readonly tagSets: readonly ReadonlySet<string>[];
  /** By tag set: the rules that need it as their source, and of the others those that need it as their target. */
  private readonly leaving: readonly (readonly number[])[];
  private readonly entering: readonly (readonly number[])[];
  private readonly onlyExcluding: number[] = [];

  constructor({ tagSets, rules }: TransitionRules) {
    const [bySource, byTarget] = [new Map<string, number[]>(), new Map<string, number[]>()];
    rules.forEach((rule, at) => {
      const [index, tag] = rule.sourceExcluded ? [byTarget, rule.target] : [bySource, rule.source];
      if (rule.sourceExcluded && rule.targetExcluded) this.onlyExcluding.push(at);
      else if (!index.get(tag)?.push(at)) index.set(tag, [at]);
    });
    this.rules = rules;
    this.tagSets = tagSets.map((tags) => new Set(tags));
    this.leaving = this.tagSets.map((tags) => [...tags].flatMap((tag) => bySource.get(tag) ?? []));
    this.entering = this.tagSets.map((tags) => [...tags].flatMap((tag) => byTarget.get(tag) ?? []));
  }

  /** The numbers of the rules that match. */
  between(source: number, target: number): number[] {
    const matching: number[] = [];
    for (const at of this.leaving[source]) if (this.matches(at, source, target)) matching.push(at);
    for (const at of this.entering[target]) if (this.matches(at, source, target)) matching.push(at);
    for (const at of this.onlyExcluding) if (this.matches(at, source, target)) matching.push(at);
    return matching;
  }

  private matches(at: number, source: number, target: number): boolean {
    const rule = this.rules[at];
    return (
      this.tagSets[source].has(rule.source) !== rule.sourceExcluded &&
      this.tagSets[target].has(rule.target) !== rule.targetExcluded
    );
  }
}
