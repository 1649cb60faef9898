import { GridCache } from "./grid-cache.js";
import { tariffCost, UNREACHABLE } from "./lookups.js";
import type { TagClasses, Tariff, TransitionRule, TransitionRules } from "./problem.js";
import { areStrangers } from "./tag-classes.js";
import { TransitionMatcher } from "./transition-matcher.js";
import { listKey, Numbering } from "./values.js";

/** What all the transition attributes that match one leg add to it. */
export interface Effect {
  readonly delay: number;
  readonly cost: number;
  readonly distances: readonly Tariff[];
}

/** The effect of transition attributes on each leg, worked out once per pair of tag sets, or of their classes. */
export class Transitions {
  private readonly tagSetOf: Int32Array;
  private readonly rules: readonly TransitionRule[];
  private readonly matcher: TransitionMatcher;
  /** One for each set of rules that has matched. Slot 0 stands for "not matched yet". */
  readonly effects: Effect[] = [effectOf([])];
  private readonly effectNumbers = new Numbering<string | number>();
  private readonly byTagSets: GridCache;
  private readonly classes: TagClasses | undefined;
  private readonly byClasses: GridCache;

  constructor(transitions: TransitionRules) {
    const { length } = transitions.tagSets;
    this.effectNumbers.of("unmatched");
    this.tagSetOf = transitions.tagSetOf;
    this.rules = transitions.rules;
    this.matcher = new TransitionMatcher(transitions);
    this.byTagSets = new GridCache(length, length);
    this.classes = transitions.classes;
    this.byClasses = new GridCache(this.classes?.leaving.count ?? 0, this.classes?.entering.count ?? 0);
  }

  readonly between = (from: number, to: number): Effect => {
    return this.effects[this.numberBetween(this.tagSetOf[from], this.tagSetOf[to])];
  };

  /** Writes the number of the effect on each leg from the node to these targets. */
  readonly along = (targets: Int32Array, node: number, into: Int32Array): void => {
    const { tagSetOf, classes } = this;
    const source = tagSetOf[node];
    // Most targets are strangers to the node, and of the same class as the one before.
    let knownClass = -1;
    let known = 0;
    for (let at = 0; at < targets.length; at++) {
      const target = tagSetOf[targets[at]];
      if (classes === undefined || !areStrangers(classes, source, target))
        into[at] = this.numberBetween(source, target);
      else if (classes.entering.ofTagSet[target] === knownClass) into[at] = known;
      else {
        knownClass = classes.entering.ofTagSet[target];
        into[at] = known = this.numberBetween(source, target);
      }
    }
  };

  private readonly numberBetween = (source: number, target: number): number => {
    const { classes, byClasses, byTagSets } = this;
    if (classes === undefined || !areStrangers(classes, source, target))
      return byTagSets.get(source, target) || this.match(source, target, byTagSets, source, target);
    const row = classes.leaving.ofTagSet[source];
    const column = classes.entering.ofTagSet[target];
    return byClasses.get(row, column) || this.match(source, target, byClasses, row, column);
  };

  private readonly match = (source: number, target: number, cache: GridCache, row: number, column: number): number => {
    const matching = this.matcher.between(source, target);
    const index = this.effectNumbers.of(listKey(matching));
    this.effects[index] ??= effectOf(matching.map((rule) => this.rules[rule]));
    cache.set(row, column, index);
    return index;
  };
}

function effectOf(rules: readonly TransitionRule[]): Effect {
  return {
    delay: rules.reduce((sum, rule) => sum + rule.delay, 0),
    cost: rules.reduce((sum, rule) => sum + rule.cost, 0),
    distances: rules
      .map((rule) => rule.distance)
      .filter((tariff) => tariff.rate !== 0 || tariff.softRate !== 0 || tariff.max < Infinity),
  };
}

export function effectCost(effect: Effect, meters: number): number {
  let cost = effect.cost;
  for (let at = 0; at < effect.distances.length; at++) cost += tariffCost(effect.distances[at], meters);
  return cost;
}

/** A leg over a hard distance limit gets a delay that no route can afford. */
export function effectDelay(effect: Effect, meters: number): number {
  for (let at = 0; at < effect.distances.length; at++) if (meters > effect.distances[at].max) return UNREACHABLE;
  return effect.delay;
}
