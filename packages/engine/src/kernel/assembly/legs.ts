// A leg is a cell in four tables. Where tables of all legs would be too large, they are a cache that the host fills.
import { measureLeg } from "./host";
import { spend } from "./meter";
import { kindOf, place } from "./model";
import { Floats, Ints, IS_SIZED, Longs, MOST_LEGS, MOST_ROUTES } from "./room";

export let hasAllLegs: bool = false;
export let hasDelays: bool = false;
/** The length of a row. */
export let places: i32 = 0;

/** By route: where its rows per origin and its rows per destination begin, and the factor on their costs. */
export const outbound = changetype<Ints>(memory.data(4 * MOST_ROUTES));
export const inbound = changetype<Ints>(memory.data(4 * MOST_ROUTES));
export const rate = changetype<Floats>(memory.data(4 * MOST_ROUTES));

/** In the fixed build the tables lie beyond all other arrays. */
export const TABLES = 1 << 24;
const TABLE = 4 * MOST_LEGS + 2048;
export const costs = changetype<Floats>(IS_SIZED ? memory.data(4 * MOST_LEGS) : TABLES);
/** Travel and delay. */
export const times = changetype<Ints>(IS_SIZED ? memory.data(4 * MOST_LEGS) : TABLES + TABLE);
/** These two have only rows per origin, and are written only for the rules that ask. */
export const delays = changetype<Ints>(IS_SIZED ? memory.data(4 * MOST_LEGS) : TABLES + 2 * TABLE);
export const meters = changetype<Floats>(IS_SIZED ? memory.data(4 * MOST_LEGS) : TABLES + 3 * TABLE);

/** The cache has two halves, so that a caller can hold one leg toward a stop and one away from it. */
let halfBits: i32 = 0;
const MOST_CACHED: i32 = 1 << 17;
const cachedKeys = changetype<Longs>(IS_SIZED ? memory.data(8 * MOST_CACHED) : 0);

/** Empties the cache, and gives it so many cells: a power of two. */
export function forgetLegs(cells: i32): void {
  halfBits = ctz(cells) - 1;
  if (IS_SIZED) memory.fill(changetype<usize>(cachedKeys), 255, 8 * cells);
}

function fetchLeg(route: i32, from: i32, to: i32, half: i32): i32 {
  const key = ((<i64>kindOf[route]) << 44) | ((<i64>place[from]) << 22) | place[to];
  const mixed = place[from] * 0x2c1b3c6d + place[to] * 0x61c88647 + kindOf[route] * 0x297a2d39;
  const cell = (half << halfBits) | (mixed >>> (32 - halfBits));
  spend(1);
  if (cachedKeys[cell] === key) return cell;
  cachedKeys[cell] = key;
  measureLeg(kindOf[route], place[from], place[to], cell);
  spend(10);
  return cell;
}

/** For a scan: `row` is where the legs from `from` begin. */
export function cellAway(row: i32, route: i32, from: i32, to: i32): i32 {
  return !IS_SIZED || hasAllLegs ? row + place[to] : fetchLeg(route, from, to, 0);
}

/** The same where `row` is where the legs to `to` begin. */
export function cellToward(row: i32, route: i32, from: i32, to: i32): i32 {
  return !IS_SIZED || hasAllLegs ? row + place[from] : fetchLeg(route, from, to, 1);
}

export function rowAway(route: i32, from: i32): i32 {
  return outbound[route] + place[from] * places;
}

export function rowToward(route: i32, to: i32): i32 {
  return inbound[route] + place[to] * places;
}

export function cellOf(route: i32, from: i32, to: i32): i32 {
  return cellAway(rowAway(route, from), route, from, to);
}

export function delayOf(route: i32, from: i32, to: i32): i32 {
  return hasDelays ? delays[cellOf(route, from, to)] : 0;
}
