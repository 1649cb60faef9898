// One route as a cycle in an array, closed by a leg from its end to its start. Its legs must be the same both ways.
import { costs, outbound, places } from "./legs";
import { spend } from "./meter";
import { place, startOf, visitCount } from "./model";
import { Ints, MOST_STOPS } from "./room";
import { connect, next, recount, touch } from "./tours";

export const cycle = changetype<Ints>(memory.data(4 * MOST_STOPS));
export const cyclePosition = changetype<Ints>(memory.data(4 * MOST_STOPS));
export let cycleSize: i32 = 0;
let table: i32 = 0;

/** The positions of each reversal that can still be undone. */
export const MOST_FLIPS = 1 << 14;
const flips = changetype<Ints>(memory.data(8 * MOST_FLIPS));
export let flipCount: i32 = 0;

export function loadCycle(route: i32): void {
  table = outbound[route];
  cycleSize = flipCount = 0;
  for (let stop = startOf(route); stop >= 0; stop = next[stop]) {
    cyclePosition[stop] = cycleSize;
    cycle[cycleSize++] = stop;
  }
}

/** The route is left to be priced. */
export function storeCycle(route: i32): void {
  const start = startOf(route);
  const direction = beside(start, 1) === start + 1 ? -1 : 1;
  touch(route);
  for (let stop = start; stop !== start + 1; stop = beside(stop, direction))
    connect(route, stop, beside(stop, direction));
  recount(route);
}

export function distance(a: i32, b: i32): f32 {
  return costs[table + place[a] * places + place[b]];
}

/** `direction` is 1 or -1. */
export function beside(stop: i32, direction: i32): i32 {
  const at = cyclePosition[stop] + direction;
  return cycle[select(cycleSize - 1, select(0, at, at === cycleSize), at < 0)];
}

/** The leg that closes the cycle has to stay. */
export function isFixed(a: i32, b: i32): bool {
  return min(a, b) >= visitCount;
}

/** Whether one meets `middle` on the way from `first` to `last`. */
export function isBetween(first: i32, middle: i32, last: i32, direction: i32): bool {
  return (
    <u32>((cyclePosition[middle] - cyclePosition[first]) * direction) <=
    <u32>((cyclePosition[last] - cyclePosition[first]) * direction)
  );
}

/** Reverses the stretch from `first` to `last`, which lies beyond `before`; or all the rest, if that is less. */
export function flip(before: i32, first: i32, last: i32): void {
  const isForwards = beside(before, 1) === first;
  let from = cyclePosition[isForwards ? first : last];
  let to = cyclePosition[isForwards ? last : first];
  if (2 * lengthOf(from, to) > cycleSize) {
    const beyond = to + 1 === cycleSize ? 0 : to + 1;
    to = (from === 0 ? cycleSize : from) - 1;
    from = beyond;
  }
  flips[2 * flipCount] = from;
  flips[2 * flipCount++ + 1] = to;
  reversePositions(from, to);
}

export function undoFlips(kept: i32): void {
  while (flipCount > kept) reversePositions(flips[2 * --flipCount], flips[2 * flipCount + 1]);
}

export function keepFlips(): void {
  flipCount = 0;
}

function lengthOf(from: i32, to: i32): i32 {
  return to - from + 1 + (to < from ? cycleSize : 0);
}

function reversePositions(from: i32, to: i32): void {
  const swaps = lengthOf(from, to) >> 1;
  for (let done = 0, left = from, right = to; done < swaps; done++) {
    const a = cycle[left];
    const b = cycle[right];
    cycle[left] = b;
    cyclePosition[b] = left;
    cycle[right] = a;
    cyclePosition[a] = right;
    if (++left === cycleSize) left = 0;
    if (--right < 0) right = cycleSize - 1;
  }
  spend(4 + (swaps >> 1));
}
