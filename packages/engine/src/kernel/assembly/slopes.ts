// A convex, piecewise-linear cost of time, kept as the places where its slope changes: see timing/slope-trick.ts.
import { lesser } from "./cargo";
import { Doubles, Ints, MOST_STOPS, NEVER } from "./room";

const bends = changetype<Ints>(memory.data(4 * (2 * MOST_STOPS + 8)));
const bendWeights = changetype<Doubles>(memory.data(8 * (2 * MOST_STOPS + 8)));
let bendCount: i32 = 0;

export function clearSlopes(): void {
  bendCount = 0;
}

/** The earliest time at which the cost so far is least. */
export function cheapestPlace(): i32 {
  return bendCount > 0 ? bends[bendCount - 1] : -2 * NEVER;
}

/** Charges `slope` for each second before `time`. */
export function addEarly(time: i32, slope: f64): void {
  if (slope <= 0) return;
  let at = bendCount++;
  for (; at > 0 && bends[at - 1] > time; at--) {
    bends[at] = bends[at - 1];
    bendWeights[at] = bendWeights[at - 1];
  }
  bends[at] = time;
  bendWeights[at] = slope;
}

/** Charges `slope` for each second after `time`. The weight that this cancels beyond `time` moves down to it. */
export function addLate(time: i32, slope: f64): void {
  let moved: f64 = 0;
  while (cheapestPlace() > time && moved < slope) {
    const taken = lesser(bendWeights[bendCount - 1], slope - moved);
    moved += taken;
    bendWeights[bendCount - 1] -= taken;
    if (bendWeights[bendCount - 1] > 1e-15) break;
    bendCount--;
  }
  addEarly(time, moved);
}
