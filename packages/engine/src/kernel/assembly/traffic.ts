// Legs whose time depends on when they are driven (Ichoua, Gendreau and Potvin 2003). The tables of legs then hold each
// one's fastest time, so that what the scanners work out from them is a bound. `take` chooses the leg that is asked about.
import { measureLayers } from "./host";
import { cellOf, delays, hasDelays, times } from "./legs";
import { spend } from "./meter";
import { kindOf, place } from "./model";
import { Doubles, Ints, Longs, MOST_ROUTES, NEVER } from "./room";

export const MOST_PERIOD_CELLS: i32 = 4100;
/** Only the sized build has room for layers. */
export const MOST_LAYERED_LEGS: i32 = 0;
export const MOST_LAYER_CELLS: i32 = 0;

export let hasTraffic: bool = false;
/** By period, and one more. The first and the last lie beyond all times. */
export const periodStarts = changetype<Ints>(memory.data(4 * MOST_PERIOD_CELLS));
/** By slot of `2 ** slotBits` seconds: the period in which it begins. */
export const SLOTS: i32 = 1024;
export const periodOfSlot = changetype<Ints>(memory.data(4 * SLOTS));
export let slotBits: i32 = 0;
/** By route: where its periods begin in the two arrays below. */
export const firstPeriodCell = changetype<Ints>(memory.data(4 * MOST_ROUTES));
export const periodMultiples = changetype<Doubles>(memory.data(8 * MOST_PERIOD_CELLS));
export const periodLayers = changetype<Ints>(memory.data(4 * MOST_PERIOD_CELLS));

/** The legs without traffic, and the matrices that periods have. With none, the multiples apply to the table of times. */
export let layerCount: i32 = 0;
/** A cache that the host fills: so many legs, a power of two, each with its seconds in every layer. */
export let layeredLegs: i32 = 0;
export const layerKeys = changetype<Longs>(memory.data(8 * MOST_LAYERED_LEGS + 8));
export const layerSeconds = changetype<Doubles>(memory.data(8 * MOST_LAYER_CELLS + 8));

/** What rounding may leave over of a whole second. */
const NOISE: f64 = 1e-6;
/** Over more periods than this, a leg's least time is taken to be its fastest. */
const MOST_PERIODS_COMPARED = 8;

/** Of the chosen leg. Its fastest time includes its delay. */
export let fastest: i32 = 0;
let delay: i32 = 0;
let firstLayer: i32 = 0;
let firstPeriod: i32 = 0;
/** After `timeFrom`: if the leg is over by this time, it takes as long from any later departure. */
export let steadyUntil: i32 = 0;

export function take(route: i32, from: i32, to: i32): void {
  const cell = cellOf(route, from, to);
  fastest = times[cell];
  delay = hasDelays ? delays[cell] : 0;
  firstPeriod = firstPeriodCell[route];
  if (layerCount === 0) return;
  const key = ((<i64>kindOf[route]) << 44) | ((<i64>place[from]) << 22) | place[to];
  const mixed = place[from] * 0x2c1b3c6d + place[to] * 0x61c88647 + kindOf[route] * 0x297a2d39;
  const entry = (mixed >>> 12) & (layeredLegs - 1);
  firstLayer = entry * layerCount;
  if (layerKeys[entry] === key) return;
  layerKeys[entry] = key;
  measureLayers(kindOf[route], place[from], place[to], firstLayer);
  spend(10 + 2 * layerCount);
}

/** Without the delay. */
export function timeWithoutTraffic(): f64 {
  return layerCount > 0 ? layerSeconds[firstLayer] : <f64>(fastest - delay);
}

function lengthIn(period: i32): f64 {
  const seconds =
    layerCount > 0 ? layerSeconds[firstLayer + periodLayers[firstPeriod + period]] : <f64>(fastest - delay);
  return seconds * periodMultiples[firstPeriod + period];
}

export function periodAt(time: i32): i32 {
  let period = periodOfSlot[min(max(0, time) >> slotBits, SLOTS - 1)];
  while (periodStarts[period + 1] <= time) period++;
  return period;
}

/** With the delay, and at most `NEVER`. */
function whole(seconds: f64): i32 {
  return seconds < NEVER ? min(NEVER, <i32>ceil(seconds - NOISE) + delay) : NEVER;
}

/** The time that the leg takes, with its delay. */
export function timeFrom(departure: i32): i32 {
  let period = periodAt(departure);
  let now = departure;
  let left: f64 = 1;
  let length = lengthIn(period);
  steadyUntil = periodStarts[period + 1];
  while (left * length > <f64>(periodStarts[period + 1] - now) + NOISE) {
    if (periodStarts[period + 1] > NEVER) return NEVER;
    left -= <f64>(periodStarts[period + 1] - now) / length;
    now = periodStarts[++period];
    length = lengthIn(period);
  }
  return whole(<f64>(now - departure) + left * length);
}

/** No later departure arrives by then. It may be a second too late. */
export function departureFor(arrival: i32): i32 {
  let now = arrival - delay;
  let period = periodAt(now);
  let left: f64 = 1;
  let length = lengthIn(period);
  while (left * length > <f64>(now - periodStarts[period]) + NOISE) {
    if (period === 0) return -NEVER;
    left -= <f64>(now - periodStarts[period]) / length;
    now = periodStarts[period--];
    length = lengthIn(period);
  }
  return max(-NEVER, <i32>floor(<f64>now - left * length + 100 * NOISE));
}

/** The least time that the leg takes, with its delay, if it is driven between these times. */
export function leastTimeWithin(from: i32, until: i32): i32 {
  const first = periodAt(from);
  let least = lengthIn(first);
  for (let period = first + 1; periodStarts[period] <= until; period++) {
    if (period - first === MOST_PERIODS_COMPARED) return fastest;
    const length = lengthIn(period);
    if (length < least) least = length;
  }
  return whole(least);
}
