import { TABLES } from "../tuning.js";
import { tariffCost, UNREACHABLE } from "./lookups.js";
import type { Tariff, TransitionRule, TransitionRules } from "./problem.js";
import { TransitionMatcher } from "./transition-matcher.js";
import { Numbering } from "./values.js";

/** What all the transition attributes that match one leg add to it. */
export interface Effect {
  readonly delay: number;
  readonly cost: number;
  readonly distances: readonly Tariff[];
}

/** The effect of transition attributes on each leg, worked out once per pair of tag sets. */
export class Transitions {
  private readonly tagSetOf: Int32Array;
  private readonly tagSetCount: number;
  private readonly rules: readonly TransitionRule[];
  private readonly matcher: TransitionMatcher;
  /** One for each set of rules that has matched. Slot 0 stands for "not matched yet". */
  private readonly effects: Effect[] = [effectOf([])];
  private readonly effectNumbers = new Numbering<string | number>();
  private readonly table: Int32Array;
  private readonly overflow = new Map<number, number>();

  constructor(transitions: TransitionRules) {
    this.effectNumbers.of("unmatched");
    this.tagSetOf = transitions.tagSetOf;
    this.tagSetCount = transitions.tagSets.length;
    this.rules = transitions.rules;
    this.matcher = new TransitionMatcher(transitions);
    this.table = new Int32Array(Math.min(TABLES.mostTransitions, this.tagSetCount ** 2));
  }

  readonly between = (from: number, to: number): Effect => {
    const cell = this.tagSetOf[from] * this.tagSetCount + this.tagSetOf[to];
    const known = cell < this.table.length ? this.table[cell] : (this.overflow.get(cell) ?? 0);
    return this.effects[known > 0 ? known : this.match(from, to, cell)];
  };

  private readonly match = (from: number, to: number, cell: number): number => {
    const matching = this.matcher.between(this.tagSetOf[from], this.tagSetOf[to]);
    const index = this.effectNumbers.of(matching.length === 1 ? matching[0] : matching.join());
    this.effects[index] ??= effectOf(matching.map((rule) => this.rules[rule]));
    if (this.overflow.size > TABLES.mostCachedTransitions) this.overflow.clear();
    if (cell < this.table.length) this.table[cell] = index;
    else this.overflow.set(cell, index);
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
