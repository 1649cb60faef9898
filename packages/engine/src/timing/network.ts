/** Variable 0 is always zero; bounds and prices on a single time are written against it. */
export const ORIGIN = 0;

export interface Arc {
  readonly from: number;
  readonly to: number;
  /** `to` is at least this much after `from`. */
  readonly gap: number;
}

/** A convex price on how much `to` is after `from`. */
export interface Term {
  readonly from: number;
  readonly to: number;
  readonly rate: number;
  readonly softMax: number;
  readonly softRate: number;
  readonly squareMax: number;
  readonly squareRate: number;
}

/** Whole-second times under difference constraints and convex prices. Both lists are stacks, for backtracking. */
export class Network {
  size = 1;
  readonly arcs: Arc[] = [];
  readonly terms: Term[] = [];

  /** Returns the first of `count` new variables. */
  addVariables(count: number): number {
    this.size += count;
    return this.size - count;
  }

  link(from: number, to: number, gap: number): void {
    if (gap > -Infinity) this.arcs.push({ from, to, gap });
  }

  bound(variable: number, earliest: number, latest: number): void {
    this.link(ORIGIN, variable, earliest);
    this.link(variable, ORIGIN, -latest);
  }

  price(from: number, to: number, prices: Partial<Omit<Term, "from" | "to">>): void {
    const { rate = 0, softMax = 0, softRate = 0, squareMax = 0, squareRate = 0 } = prices;
    if (rate + softRate + squareRate > 0) this.terms.push({ from, to, rate, softMax, softRate, squareMax, squareRate });
  }

  /** The earliest solution that is nowhere before `floor`, or undefined if there is none. */
  earliest(floor: readonly number[] | undefined): number[] | undefined {
    const times = floor ? floor.slice() : Array.from({ length: this.size }, (_, at) => (at === ORIGIN ? 0 : -Infinity));
    for (let round = 0; round <= this.size; round++) {
      let changed = false;
      for (const { from, to, gap } of this.arcs) {
        if (times[from] + gap <= times[to]) continue;
        if (to === ORIGIN) return undefined;
        times[to] = times[from] + gap;
        changed = true;
      }
      if (!changed) return times;
    }
    return undefined;
  }

  cost(times: readonly number[]): number {
    let cost = 0;
    for (const term of this.terms) {
      const amount = times[term.to] - times[term.from];
      cost += term.rate * amount + term.softRate * Math.max(0, amount - term.softMax);
      cost += term.squareRate * Math.max(0, amount - term.squareMax) ** 2;
    }
    return cost;
  }
}

/** What one more second adds to the term's price. */
export function slope(term: Term, amount: number): number {
  const square = amount >= term.squareMax ? term.squareRate * (2 * (amount - term.squareMax) + 1) : 0;
  return term.rate + (amount >= term.softMax ? term.softRate : 0) + square;
}
