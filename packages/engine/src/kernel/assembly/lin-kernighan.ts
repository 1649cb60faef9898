// Shortens the cycle by chains of 3-opt moves (Lin and Kernighan 1973, in the form of Helsgaun 2000), and kicks it by
// double bridges (Martin, Otto and Felten 1991). As there, a move removes the legs t1-t2, t3-t4 and t5-t6.
import { CANDIDATES, candidateCosts, candidates } from "./candidates";
import {
  beside,
  cycle,
  cyclePosition,
  cycleSize,
  distance,
  flip,
  flipCount,
  isBetween,
  isFixed,
  keepFlips,
  MOST_FLIPS,
  undoFlips,
} from "./cycle";
import { spend } from "./meter";
import { below } from "./random";
import { Ints, MOST_STOPS } from "./room";
import { kickWalk, longestChain } from "./settings";

const MOST_CHAINS_PER_STOP = 100;

/** The stops whose legs have changed since a chain last began there. */
const awake = changetype<Ints>(memory.data(4 * MOST_STOPS));
const isAwake = changetype<StaticArray<bool>>(memory.data(MOST_STOPS));
let awakeCount: i32 = 0;
/** The stops of the present chain's moves, five to each, from t2 to t6. */
const chain = changetype<Ints>(memory.data(4 * 5 * 64));
let chainLength: i32 = 0;
/** What the best move found leaves gained, before the leg from t6 back to t1 closes it. */
let openGain: f64 = 0;

export function wake(stop: i32): void {
  if (isAwake[stop]) return;
  isAwake[stop] = true;
  awake[awakeCount++] = stop;
}

/** Begins chains at stops that are awake until none is, and returns the gain. */
export function descend(mayUndo: bool): f64 {
  let gain: f64 = 0;
  let chains = 0;
  while (awakeCount > 0) {
    const at = below(awakeCount);
    const t1 = awake[at];
    awake[at] = awake[--awakeCount];
    isAwake[t1] = false;
    if (!mayUndo) keepFlips();
    // Rounding could else keep a descent going for ever.
    if (flipCount > MOST_FLIPS - 256 || chains++ > MOST_CHAINS_PER_STOP * cycleSize) continue;
    const forwards = tryChain(t1, beside(t1, 1));
    gain += forwards > 0 ? forwards : tryChain(t1, beside(t1, -1));
  }
  return gain;
}

function tryChain(t1: i32, second: i32): f64 {
  if (isFixed(t1, second)) return 0;
  const kept = flipCount;
  let t2 = second;
  let gain: f64 = distance(t1, t2);
  for (chainLength = 0; chainLength < 5 * longestChain && findMove(t1, t2, gain); ) {
    applyMove(t1, chainLength);
    t2 = chain[chainLength + 4];
    chainLength += 5;
    gain = openGain;
    if (!closesWithGain(t1, t2, gain)) continue;
    wake(t1);
    for (let at = 0; at < chainLength; at++) wake(chain[at]);
    return gain - distance(t2, t1);
  }
  undoFlips(kept);
  return 0;
}

/** A gain within the rounding of floats is none, or equal legs could be exchanged for ever. */
function closesWithGain(t1: i32, last: i32, gain: f64): bool {
  return gain * 0.9999 > distance(last, t1);
}

/** Notes the first move that closes with a gain, or else the one that leaves most gained. A 2-opt move has t5 = t6 = t4. */
function findMove(t1: i32, t2: i32, gained: f64): bool {
  const direction = beside(t1, 1) === t2 ? 1 : -1;
  openGain = -1;
  for (let at = t2 * CANDIDATES; at < (t2 + 1) * CANDIDATES && candidateCosts[at] < gained; at++) {
    const t3 = candidates[at];
    if (t3 === t1 || t3 === beside(t2, direction)) continue;
    for (let side = -1; side <= 1; side += 2) {
      const t4 = beside(t3, side * direction);
      if (isFixed(t3, t4) || isAddedByChain(t3, t4)) continue;
      const gain = gained - candidateCosts[at] + distance(t3, t4);
      if (side < 0 && closesWithGain(t1, t4, gain)) return noteMove(t2, t3, t4, t4, t4, gain);
      if (findThirdLeg(t1, t2, t3, t4, gain, direction, side < 0)) return true;
    }
  }
  return openGain > 0;
}

/** True if it finds one that closes with a gain. Unless `isTwoOpt`, the first two legs alone would leave two cycles. */
function findThirdLeg(t1: i32, t2: i32, t3: i32, t4: i32, gained: f64, direction: i32, isTwoOpt: bool): bool {
  spend(6);
  for (let at = t4 * CANDIDATES; at < (t4 + 1) * CANDIDATES && candidateCosts[at] < gained; at++) {
    const t5 = candidates[at];
    spend(3);
    if (t5 === t1 || t5 === beside(t4, 1) || t5 === beside(t4, -1)) continue;
    const isInside = isBetween(t2, t5, t3, direction);
    if (!isTwoOpt && !isInside) continue;
    for (let side = -1; side <= 1; side += 2) {
      if (isTwoOpt && isInside !== side > 0) continue;
      const t6 = beside(t5, side * direction);
      if (t6 === t1 || isFixed(t5, t6)) continue;
      const gain = gained - candidateCosts[at] + distance(t5, t6);
      if (closesWithGain(t1, t6, gain)) return noteMove(t2, t3, t4, t5, t6, gain);
      if (gain > openGain && candidateCosts[t6 * CANDIDATES] < gain && !isAddedByChain(t5, t6))
        noteMove(t2, t3, t4, t5, t6, gain);
    }
  }
  return false;
}

function noteMove(t2: i32, t3: i32, t4: i32, t5: i32, t6: i32, gain: f64): bool {
  chain[chainLength] = t2;
  chain[chainLength + 1] = t3;
  chain[chainLength + 2] = t4;
  chain[chainLength + 3] = t5;
  chain[chainLength + 4] = t6;
  openGain = gain;
  return true;
}

function isAddedByChain(a: i32, b: i32): bool {
  for (let move = 0; move < chainLength; move += 5) {
    for (let at = move; at <= move + 2; at += 2)
      if ((chain[at] === a && chain[at + 1] === b) || (chain[at] === b && chain[at + 1] === a)) return true;
  }
  return false;
}

function applyMove(t1: i32, move: i32): void {
  const t2 = chain[move];
  const t3 = chain[move + 1];
  const t4 = chain[move + 2];
  const t5 = chain[move + 3];
  const t6 = chain[move + 4];
  const direction = beside(t1, 1) === t2 ? 1 : -1;
  if (beside(t3, -direction) === t4) {
    flip(t1, t2, t4);
    if (t6 !== t4) flip(t1, t4, t6);
  } else if (beside(t5, direction) === t6) swapStretches(t1, t2, t5, t6, t3);
  else {
    flip(t1, t2, t6);
    flip(t2, t5, t3);
  }
}

/** Exchanges two stretches that follow `before` in a row. */
function swapStretches(before: i32, first: i32, last: i32, otherFirst: i32, otherLast: i32): void {
  flip(before, first, otherLast);
  flip(before, otherLast, otherFirst);
  flip(otherLast, last, first);
}

const cuts = changetype<Ints>(memory.data(16));

/** Cuts four legs that lie near each other, and joins the stretches in a way that no chain could. Returns what that adds. */
export function kick(): f64 {
  const origin = cycle[below(cycleSize)];
  for (let cut = 0, stop = origin; cut < 4; cut++) {
    for (let step = 0; step < kickWalk; step++) stop = candidates[stop * CANDIDATES + below(CANDIDATES)];
    if (isFixed(stop, beside(stop, 1))) return 0;
    let at = cut;
    for (; at > 0 && cyclePosition[cuts[at - 1]] > cyclePosition[stop]; at--) cuts[at] = cuts[at - 1];
    if (at > 0 && cuts[at - 1] === stop) return 0;
    cuts[at] = stop;
  }
  const a = cuts[0];
  const b = cuts[1];
  const c = cuts[2];
  const d = cuts[3];
  const afterA = beside(a, 1);
  const afterB = beside(b, 1);
  const afterC = beside(c, 1);
  let added: f64 = 0;
  for (let cut = 0; cut < 4; cut++) {
    const after = beside(cuts[cut], 1);
    added += <f64>distance(cuts[cut ^ 2], after) - <f64>distance(cuts[cut], after);
    wake(cuts[cut]);
    wake(after);
  }
  flip(a, afterA, d);
  flip(a, d, afterC);
  flip(d, c, afterB);
  flip(c, b, afterA);
  return added;
}
