import type { Problem } from "../compile/problem.js";

/** How the search spends its effort. */
export interface Habits {
  /** How many visits a step removes on average, in strings of at most this length, and how many strings at least. */
  readonly meanRemoved: number;
  readonly longestString: number;
  readonly fewestStrings: number;
  /** How often a step only exchanges two legs, and how often a mild one swaps the tails of two ruined routes. */
  readonly rewireRate: number;
  readonly crossRate: number;
  /** A shipment is offered to the routes of this many neighbours of its visit, or of each visit of a pair. */
  readonly nearVisits: { readonly single: number; readonly paired: number };
  /** How often a step offers its shipments to every route: a far one may pass close by on a long leg. */
  readonly everywhereRate: number;
  /** By how much an estimate may be behind the best and still be priced in full, in units of the cost scale. */
  readonly margin: number;
}

const PLAIN: Habits = {
  meanRemoved: 10,
  longestString: 10,
  fewestStrings: 1,
  rewireRate: 0.1,
  crossRate: 0.1,
  nearVisits: { single: 26, paired: 15 },
  everywhereRate: 0.1,
  margin: 1,
};

/** Windows pin most visits to their neighbours, so more is gained by exchanging the tails of routes. */
const ON_A_CLOCK: Habits = { ...PLAIN, rewireRate: 0.3, crossRate: 0.2 };

/** Where every change needs a new schedule, smaller and more local steps get further in the same time. */
const ON_SCHEDULES: Habits = {
  meanRemoved: 5,
  longestString: 4.5,
  fewestStrings: 1.5,
  rewireRate: 0.3,
  crossRate: 0.2,
  nearVisits: { single: 16, paired: 7 },
  everywhereRate: 0.03,
  margin: 0.2,
};

/** A pair is two visits, so a string of the same length holds half as many shipments. */
const PAIRS_ON_SCHEDULES: Habits = { ...ON_SCHEDULES, meanRemoved: 6.5, longestString: 5 };

export function habitsOf({ uses }: Problem): Habits {
  if (uses.schedules) return uses.pairs ? PAIRS_ON_SCHEDULES : ON_SCHEDULES;
  return uses.clock && !uses.pairs ? ON_A_CLOCK : PLAIN;
}
