import { Random } from "../plan/random.js";

import { type CoverProblem, grant, incumbentCost, isGranted } from "./cover-problem.js";
import type { Relaxation } from "./reduced-costs.js";
import { BEAM } from "./tuning.js";

/** A partial cover: another, and one more column. */
interface Partial {
  readonly parent: Partial | undefined;
  readonly column: number;
  readonly cost: number;
  readonly reducedCost: number;
  /** Of its rows, the scarce vehicles that it takes, and its claims that the incumbent's would clash with. */
  readonly hash: number;
  /** A bit for each place of the sweep, a count for each kind, and the ties' ranges. Only those in the beam get it. */
  taken: Int32Array | undefined;
}

export class Beam {
  private readonly words: number;
  private readonly firstTie: number;
  private readonly hashes: Int32Array;
  /** By place: the columns that begin there. */
  private readonly beginning: number[][];
  /** By column: its range in `masks`, which holds pairs of a word and its bits. */
  private readonly firstMask: Int32Array;
  private readonly masks: Int32Array;
  /** By first open place, and then by hash. */
  private readonly waiting: Map<number, Partial>[];
  /** By first open place: a partial cover with a higher reduced cost has no chance of being in the beam. */
  private readonly bars: Float64Array;
  /** The hashes of the incumbent's beginnings. These stay in the beam, so that a gain in one area is never lost. */
  private readonly pinned = new Set<number>();

  constructor(
    private readonly problem: CoverProblem,
    private readonly relaxation: Relaxation,
    places: Int32Array,
    private readonly width: number,
  ) {
    const { rowCount, first, rows, costs, incumbentSize } = problem;
    const { reducedCosts, lowerBound } = relaxation;
    const gap = incumbentCost(problem) - lowerBound;
    this.words = (rowCount >> 5) + 1;
    this.firstTie = this.words + problem.supply.length;
    this.hashes = hashesOf(problem);
    this.beginning = Array.from({ length: rowCount }, () => []);
    this.waiting = Array.from({ length: rowCount + 1 }, () => new Map());
    this.bars = new Float64Array(rowCount + 1).fill(gap);
    this.firstMask = new Int32Array(costs.length + 1);
    this.masks = new Int32Array(2 * rows.length);
    const bits = new Int32Array(this.words);
    for (let column = 0, used = 0; column < costs.length; this.firstMask[++column] = used) {
      if (column >= incumbentSize && reducedCosts[column] > gap) continue;
      let least = rowCount;
      for (let at = first[column]; at < first[column + 1]; at++) {
        bits[places[rows[at]] >> 5] |= 1 << places[rows[at]];
        least = Math.min(least, places[rows[at]]);
      }
      this.beginning[least].push(column);
      for (let word = least >> 5; word < this.words; bits[word++] = 0) {
        if (bits[word] === 0) continue;
        this.masks[used++] = word;
        this.masks[used++] = bits[word];
      }
    }
    let hash = 0;
    for (const column of this.beginning.flat().filter((column) => column < incumbentSize)) {
      hash = sumOf(hash, this.hashes[column]);
      this.pinned.add(hash);
    }
  }

  /** The columns of the cheapest cover found; undefined if it found none by the time `until`. */
  search(until: number): number[] | undefined {
    const { rowCount, ties } = this.problem;
    const taken = new Int32Array(this.firstTie + ties.length);
    taken.set(ties, this.firstTie);
    this.waiting[0].set(0, { parent: undefined, column: -1, cost: 0, reducedCost: 0, hash: 0, taken });
    for (let place = 0; place < rowCount; place++) {
      if (Date.now() >= until) return undefined;
      this.narrow(place);
      for (const partial of this.waiting[place].values()) this.extend(partial, place);
      this.waiting[place].clear();
    }
    const columns: number[] = [];
    const [cheapest] = [...this.waiting[rowCount].values()].sort((a, b) => a.cost - b.cost);
    for (let partial = cheapest; partial?.parent; partial = partial.parent) columns.push(partial.column);
    return cheapest && columns;
  }

  private narrow(place: number): void {
    const waiting = this.waiting[place];
    if (waiting.size <= this.width) return;
    const bar = Float64Array.from(waiting.values(), (partial) => partial.reducedCost).sort()[this.width];
    for (const [hash, { reducedCost }] of waiting)
      if (reducedCost >= bar && !this.pinned.has(hash)) waiting.delete(hash);
    this.bars[place] = bar;
  }

  private extend(partial: Partial, place: number): void {
    const { rowCount, costs, kinds, supply, claims } = this.problem;
    const { firstMask, masks, words, bars, hashes } = this;
    const { reducedCosts } = this.relaxation;
    const taken = partial.taken ?? this.takenBy(partial);
    for (const column of this.beginning[place]) {
      const until = firstMask[column + 1];
      let at = firstMask[column];
      while (at < until && (taken[masks[at]] & masks[at + 1]) === 0) at += 2;
      if (at < until || taken[words + kinds[column]] >= supply[kinds[column]]) continue;
      const open = this.firstOpen(taken, column);
      const reducedCost = partial.reducedCost + reducedCosts[column];
      const hash = sumOf(partial.hash, hashes[column]);
      if (reducedCost >= bars[open] && !this.pinned.has(hash)) continue;
      const cost = partial.cost + costs[column];
      const waiting = this.waiting[open];
      if ((waiting.get(hash)?.cost ?? Infinity) <= cost) continue;
      if (!claims[column].every((claim) => isGranted(claim, taken, this.firstTie))) continue;
      waiting.set(hash, { parent: partial, column, cost, reducedCost, hash, taken: undefined });
      if (waiting.size > 3 * this.width + 1 && open < rowCount) this.narrow(open);
    }
  }

  private takenBy(partial: Partial): Int32Array {
    const { firstMask, masks } = this;
    const { column } = partial;
    const taken = ((partial.parent as Partial).taken as Int32Array).slice();
    for (let at = firstMask[column]; at < firstMask[column + 1]; at += 2) taken[masks[at]] |= masks[at + 1];
    taken[this.words + this.problem.kinds[column]]++;
    for (const claim of this.problem.claims[column]) grant(claim, taken, this.firstTie);
    partial.taken = taken;
    return taken;
  }

  /** With this column added, which begins at the first open place. */
  private firstOpen(taken: Int32Array, column: number): number {
    const { firstMask, masks } = this;
    for (let at = firstMask[column], word = masks[at]; ; word++) {
      let open = ~taken[word];
      if (at < firstMask[column + 1] && masks[at] === word) {
        open &= ~masks[at + 1];
        at += 2;
      }
      if (open !== 0) return 32 * word + 31 - Math.clz32(open & -open);
    }
  }
}

/** Thirty bits, which V8 keeps unboxed. A collision only loses a partial cover. */
function sumOf(hash: number, other: number): number {
  return (hash + other) & 0x3fffffff;
}

function hashesOf({ rowCount, first, rows, kinds, supply, claims, ties, incumbentSize }: CoverProblem): Int32Array {
  const random = new Random(rowCount);
  const spare = supply.slice();
  for (const kind of kinds.subarray(0, incumbentSize)) spare[kind]--;
  const ofKind = spare.map((count) => (count < BEAM.ampleSpare ? random.below(1 << 30) : 0));
  const ofRow = new Int32Array(rowCount).map(() => random.below(1 << 30));
  const ofTie = new Int32Array(ties.length / 2).map(() => random.below(1 << 30));
  const ranges = ties.slice();
  for (const claim of claims.slice(0, incumbentSize).flat()) grant(claim, ranges);
  return kinds.map((kind, column) => {
    let hash = ofKind[kind];
    for (const claim of claims[column]) if (!isGranted(claim, ranges)) hash = sumOf(hash, ofTie[claim.tie]);
    for (let at = first[column]; at < first[column + 1]; at++) hash = sumOf(hash, ofRow[rows[at]]);
    return hash;
  });
}
