import { TABLES } from "../tuning.js";
import { tariffCost, UNREACHABLE } from "./lookups.js";
import type { Tariff, TransitionRule, TransitionRules } from "./problem.js";
import { Numbering } from "./values.js";

/** What all the transition attributes that match one leg add to it. */
export interface Effect {
  readonly delay: number;
  readonly cost: number;
  readonly distances: readonly Tariff[];
}

/** Matches transition attributes to legs, once per pair of tag sets. */
export class Transitions {
  private readonly tagSetOf: Int32Array;
  private readonly tagSets: ReadonlySet<string>[];
  private readonly rulesByTag = new Map<string, TransitionRule[]>();
  private readonly onlyExcluding: TransitionRule[] = [];
  /** One for each set of rules that has matched. Slot 0 stands for "not matched yet". */
  private readonly effects: Effect[] = [effectOf([])];
  private readonly effectNumbers = new Numbering<string>();
  private readonly ruleNumbers = new Numbering<TransitionRule>();
  private readonly table: Int32Array;
  private readonly overflow = new Map<number, number>();

  constructor({ tagSetOf, tagSets, rules }: TransitionRules) {
    this.effectNumbers.of("unmatched");
    this.tagSetOf = tagSetOf;
    this.tagSets = tagSets.map((tags) => new Set(tags));
    this.table = new Int32Array(Math.min(TABLES.mostTransitions, tagSets.length ** 2));
    for (const rule of rules) {
      if (rule.sourceExcluded && rule.targetExcluded) this.onlyExcluding.push(rule);
      else {
        const tag = rule.sourceExcluded ? rule.target : rule.source;
        if (!this.rulesByTag.get(tag)?.push(rule)) this.rulesByTag.set(tag, [rule]);
      }
    }
  }

  readonly between = (from: number, to: number): Effect => {
    const cell = this.tagSetOf[from] * this.tagSets.length + this.tagSetOf[to];
    const known = cell < this.table.length ? this.table[cell] : (this.overflow.get(cell) ?? 0);
    return this.effects[known > 0 ? known : this.match(from, to, cell)];
  };

  private readonly match = (from: number, to: number, cell: number): number => {
    const [source, target] = [this.tagSets[this.tagSetOf[from]], this.tagSets[this.tagSetOf[to]]];
    const matching = [...new Set([...source, ...target])]
      .flatMap((tag) => this.rulesByTag.get(tag) ?? [])
      .concat(this.onlyExcluding)
      .filter(
        (rule) => source.has(rule.source) !== rule.sourceExcluded && target.has(rule.target) !== rule.targetExcluded,
      );
    const key = matching.map((rule) => this.ruleNumbers.of(rule)).join();
    const index = this.effectNumbers.of(key);
    this.effects[index] ??= effectOf(matching);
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
