import type { TransitionRules } from "./problem.js";
import { firstNotBelow } from "./values.js";

/** Finds the transition attributes that apply between two sets of tags. */
export class TransitionMatcher {
  /** Linked lists of rules: by the source tag that they need, else by the target tag, and last those that need none. */
  private readonly firstRule: Int32Array;
  private readonly nextRule: Int32Array;

  constructor(private readonly transitions: TransitionRules) {
    const { rules, tagCount } = transitions;
    this.firstRule = new Int32Array(2 * tagCount + 1).fill(-1);
    this.nextRule = new Int32Array(rules.length);
    for (let at = rules.length - 1; at >= 0; at--) {
      const { source, sourceExcluded, target, targetExcluded } = rules[at];
      const list = sourceExcluded ? tagCount + (targetExcluded ? tagCount : target) : source;
      this.nextRule[at] = this.firstRule[list];
      this.firstRule[list] = at;
    }
  }

  /** The numbers of the rules that match. */
  between(source: number, target: number): number[] {
    const { rules, tagSets, tagCount } = this.transitions;
    const [left, entered] = [tagSets[source], tagSets[target]];
    const matching: number[] = [];
    const scan = (list: number): void => {
      for (let at = this.firstRule[list]; at >= 0; at = this.nextRule[at]) {
        const rule = rules[at];
        if (has(left, rule.source) !== rule.sourceExcluded && has(entered, rule.target) !== rule.targetExcluded)
          matching.push(at);
      }
    };
    for (const tag of left) scan(tag);
    for (const tag of entered) scan(tagCount + tag);
    scan(2 * tagCount);
    return matching;
  }
}

function has(rising: readonly number[], tag: number): boolean {
  return rising[firstNotBelow(rising, tag)] === tag;
}
