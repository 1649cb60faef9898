// Finds places for a shipment with one visit. A gap is named by the stop before it.
import { predecessorCount, predecessors, successorCount, successors } from "./adjacent";
import { netOverload, overloadWith, roomAfter } from "./cargo";
import { due, ready } from "./clock";
import { cellAway, cellToward, costs, places, times } from "./legs";
import { spend } from "./meter";
import {
  closes,
  demand,
  endOf,
  hasMixedLoads,
  hasTimes,
  hasTrips,
  lastFrozen,
  listOf,
  loadTypes,
  opens,
  ownService,
  serviceOn,
  startOf,
} from "./model";
import { bar, entryCost, offerSingle } from "./placement";
import { overloadPrice } from "./prices";
import { Floats, Ints, LIST, MOST_STOPS } from "./room";
import { cutStops, cuts } from "./ruin";
import { passingRoutes } from "./settings";
import { legCost, legTime, next, owner, previous, sumsOf, touched, touchedCount } from "./tours";

/** Room for a whole route, or for the gaps beside neighbours, at cuts and at the ends of routes. */
const MOST_GAPS = MOST_STOPS + 3 * LIST;
const gaps = changetype<Ints>(memory.data(4 * MOST_GAPS));
const bounds = changetype<Floats>(memory.data(4 * MOST_GAPS, 16));
const INDEX_BITS = 0x1fff;
/** By stop: the last scan that listed it as a predecessor, or the ends of its route. */
const listedIn = changetype<Ints>(memory.data(4 * MOST_STOPS));
let lastScan: i32 = 0;

/** Tries the gaps beside the visit's neighbours, where strings were removed, and at the ends of those routes. */
export function scanBesideNeighbours(visit: i32, neighbours: i32): void {
  const scan = ++lastScan;
  let count = 0;
  const list = listOf(visit);
  let at = list;
  for (const until = at + predecessorCount[visit]; at < until && count < neighbours; at++) {
    const other: i32 = predecessors[at];
    gaps[count] = other;
    listedIn[other] = scan;
    count += i32(owner[other] >= 0);
  }
  let passed = at - list;
  at = list;
  for (let wanted = neighbours, until = at + successorCount[visit]; at < until && wanted > 0; at++) {
    const other: i32 = successors[at];
    const isServed = i32(owner[other] >= 0);
    gaps[count] = previous[other];
    count += isServed & i32(listedIn[previous[other]] !== scan);
    wanted -= isServed;
  }
  passed += at - list;
  for (let cut = 0; cut < cuts; cut++) {
    gaps[count] = cutStops[cut];
    count += i32(owner[cutStops[cut]] >= 0) & i32(listedIn[cutStops[cut]] !== scan);
  }
  const nearest = min(count, passingRoutes);
  for (let at = 0; at < touchedCount; at++) count = listEnds(count, touched[at], scan);
  for (let at = 0; at < nearest; at++) count = listEnds(count, owner[gaps[at]], scan);
  spend(passed >> 2);
  if (count > 0) scanGaps(visit, count);
}

/** A route's first and last legs are long, and may pass a visit far from their stops. */
function listEnds(count: i32, route: i32, scan: i32): i32 {
  const end = endOf(route);
  const isNew = i32(listedIn[end] !== scan);
  listedIn[end] = scan;
  gaps[count] = lastFrozen[route];
  gaps[count + 1] = previous[end];
  return count + 2 * isNew;
}

/** Tries every gap of a route. */
export function scanRoute(route: i32, visit: i32): void {
  spend(3);
  if (sumsOf(route).size === 0) {
    priceGap(visit, startOf(route));
    return;
  }
  if (entryCost(route, visit) + loadCost(route, visit) >= bar) return;
  let count = 0;
  for (let stop = lastFrozen[route]; stop !== endOf(route); stop = next[stop]) gaps[count++] = stop;
  scanGaps(visit, count);
}

export function loadCost(route: i32, visit: i32): f32 {
  return hasMixedLoads || hasTrips
    ? 0
    : <f32>(overloadPrice(route) * (netOverload(route, visit) - sumsOf(route).overload));
}

/** Prices the listed gap with the least bound, and then the few whose bounds are still low enough. */
function scanGaps(visit: i32, count: i32): void {
  const least = hasTimes ? boundWithTimes(visit, count) : boundByCost(visit, count);
  const likeliest = gaps[least];
  if (bounds[least] < bar) priceGap(visit, likeliest);
  v128.store(changetype<usize>(bounds) + 4 * count, f32x4.splat(Infinity));
  for (let from = 0; from < count; from += 4) {
    if (!v128.any_true(f32x4.lt(v128.load(changetype<usize>(bounds) + 4 * from), f32x4.splat(bar)))) continue;
    for (let at = from; at < from + 4; at++) if (bounds[at] < bar && gaps[at] !== likeliest) priceGap(visit, gaps[at]);
  }
}

// These two give each listed gap a lower bound, and return where the least is. They take no branch, since the processor
// could predict none.

function boundByCost(visit: i32, count: i32): i32 {
  const row = visit * places;
  const need = needOf(visit);
  const side = i32(demand[visit * loadTypes] > 0);
  let least = i32.MAX_VALUE;
  for (let at = 0; at < count; at++) {
    const after = gaps[at];
    const route = owner[after];
    const sums = sumsOf(route);
    const toward = cellToward(sums.inbound + row, route, after, visit);
    const legs = costs[toward] + costs[cellAway(sums.outbound + row, route, visit, next[after])];
    least = min(
      least,
      noteBound(at, sums.rate * (legs - legCost[after]) + sums.overloadRate * positive(need - roomOf(after, side))),
    );
  }
  spend(count);
  return least & INDEX_BITS;
}

function boundWithTimes(visit: i32, count: i32): i32 {
  const row = visit * places;
  const need = needOf(visit);
  const side = i32(demand[visit * loadTypes] > 0);
  const from = opens[visit];
  const until = closes[visit];
  const length = ownService[visit];
  let least = i32.MAX_VALUE;
  for (let at = 0; at < count; at++) {
    const after = gaps[at];
    const route = owner[after];
    const sums = sumsOf(route);
    const following = next[after];
    const toward = cellToward(sums.inbound + row, route, after, visit);
    const away = cellAway(sums.outbound + row, route, visit, following);
    const begin = max(ready[after] + times[toward], from);
    const deadline = max(due[following], ready[after] + legTime[after]);
    const late = max(0, max(begin - until, begin + length + times[away] - deadline));
    const detour = sums.rate * (costs[toward] + costs[away] - legCost[after]);
    least = min(
      least,
      noteBound(at, detour + sums.overloadRate * positive(need - roomOf(after, side)) + sums.lateRate * <f32>late),
    );
  }
  spend(count + (count >> 1));
  return least & INDEX_BITS;
}

/** Returns the bound's high bits with the index below them. Positive floats are in the same order as their bits. */
function noteBound(at: i32, bound: f32): i32 {
  bounds[at] = bound;
  return (reinterpret<i32>(bound) & ~INDEX_BITS) | at;
}

function needOf(visit: i32): f32 {
  return loadTypes > 0 ? <f32>abs(demand[visit * loadTypes]) : 0;
}

/** `side` is 1 for a pickup. */
function roomOf(after: i32, side: i32): f32 {
  return hasMixedLoads ? roomAfter[2 * after + side] : sumsOf(owner[after]).room;
}

/** WebAssembly's own `max` of floats branches, to look after NaN. */
function positive(value: f32): f32 {
  return (value + abs(value)) * 0.5;
}

function priceGap(visit: i32, after: i32): void {
  const route = owner[after];
  const sums = sumsOf(route);
  const toward = cellToward(sums.inbound + visit * places, route, after, visit);
  const away = cellAway(sums.outbound + visit * places, route, visit, next[after]);
  const lead = hasTimes ? times[toward] : 0;
  const trail = hasTimes ? serviceOn(route, visit) + times[away] : 0;
  let cost =
    sums.rate * (costs[toward] + costs[away] - legCost[after]) + entryCost(route, visit) + loadCost(route, visit);
  spend(6);
  if (cost >= bar) return;
  if (hasMixedLoads) cost += <f32>(overloadPrice(route) * (overloadWith(after, visit) - sums.overload));
  offerSingle(cost, visit, after, ready[after], lead, trail);
}
