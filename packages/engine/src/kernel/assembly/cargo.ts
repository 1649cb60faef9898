// Capacities. Goods of one type are interchangeable, so a route needs room for the span from its lowest level to its highest.
// Overloads are in average visits' loads.
import { spend } from "./meter";
import { capacity, demand, keepsDeliveriesApart, loadTypes, loadWeight, otherEnd, startOf } from "./model";
import { Doubles, Floats, FORBIDDEN, MOST_LOAD_TYPES, MOST_ROUTES, MOST_STOPS } from "./room";
import { overloadFee } from "./settings";
import { next, owner, previous, sumsOf } from "./tours";

/** For loads that go up and down, at `stop * loadTypes + type`: the level on leaving it, counted from zero at the start. */
export const level = changetype<Doubles>(memory.data(8 * MOST_STOPS * MOST_LOAD_TYPES));
const lowestUpTo = changetype<Doubles>(memory.data(8 * MOST_STOPS * MOST_LOAD_TYPES));
export const highestUpTo = changetype<Doubles>(memory.data(8 * MOST_STOPS * MOST_LOAD_TYPES));
const lowestFrom = changetype<Doubles>(memory.data(8 * MOST_STOPS * MOST_LOAD_TYPES));
export const highestFrom = changetype<Doubles>(memory.data(8 * MOST_STOPS * MOST_LOAD_TYPES));
/** At `route * loadTypes + type`: what is aboard at the start. */
export const preload = changetype<Doubles>(memory.data(8 * MOST_ROUTES * MOST_LOAD_TYPES));
/** At `2 * stop`, and after it: how much of the first load type can be delivered or picked up next, at no new overload. */
export const roomAfter = changetype<Floats>(memory.data(8 * MOST_STOPS));

// WebAssembly's own `min` and `max` of floats branch, to look after NaN.
export function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function excess(route: i32, load: i32, amount: f64): f64 {
  const over = greater(0, amount - capacity[route * loadTypes + load]);
  // Amounts are whole numbers.
  return over * loadWeight[load] + lesser(over, overloadFee);
}

/** The overload by net amounts, with a further stop's demand. It is the whole of it unless loads are mixed. */
export function netOverload(route: i32, withStop: i32): f64 {
  const sums = sumsOf(route);
  let overload: f64 = 0;
  for (let load = 0; load < loadTypes; load++)
    overload += excess(route, load, abs(sums.net(load) + demand[withStop * loadTypes + load]));
  return overload;
}

/** Keeps the levels of mixed loads, and returns the overload. */
export function summariseLevels(route: i32): f64 {
  const start = startOf(route);
  let overload: f64 = 0;
  for (let load = 0; load < loadTypes; load++) {
    let aboard: f64 = 0;
    let low: f64 = 0;
    let high: f64 = 0;
    let delivered: f64 = 0;
    for (let stop = start; stop !== start + 1; stop = next[stop]) {
      const cell = stop * loadTypes + load;
      if (keepsDeliveriesApart && demand[cell] < 0 && otherEnd[stop] < 0) delivered -= demand[cell];
      level[cell] = aboard += demand[cell];
      lowestUpTo[cell] = low = lesser(aboard, low);
      highestUpTo[cell] = high = greater(aboard, high);
    }
    const atStart = greater(delivered, -low);
    preload[route * loadTypes + load] = atStart;
    overload += excess(route, load, high + atStart);
    const limit = lesser(FORBIDDEN, greater(capacity[route * loadTypes + load], high + atStart));
    low = high = aboard;
    for (let stop = previous[start + 1]; stop >= 0; stop = previous[stop]) {
      const cell = stop * loadTypes + load;
      lowestFrom[cell] = low = lesser(level[cell], low);
      highestFrom[cell] = high = greater(level[cell], high);
      if (load > 0) continue;
      roomAfter[2 * stop] = <f32>(limit - highestUpTo[cell] + (keepsDeliveriesApart ? -atStart : low));
      roomAfter[2 * stop + 1] = <f32>(limit - high + (keepsDeliveriesApart ? -atStart : lowestUpTo[cell]));
    }
  }
  spend(2 * loadTypes * sumsOf(route).size);
  return overload;
}

/** The overload of mixed loads with a single visit after this stop. */
export function overloadWith(after: i32, visit: i32): f64 {
  const route = owner[after];
  let overload: f64 = 0;
  for (let load = 0; load < loadTypes; load++) {
    const cell = after * loadTypes + load;
    const amount = demand[visit * loadTypes + load];
    const atStart =
      keepsDeliveriesApart && otherEnd[visit] < 0
        ? preload[route * loadTypes + load] - lesser(0, amount)
        : -lesser(lowestUpTo[cell], lowestFrom[cell] + amount);
    overload += excess(route, load, atStart + greater(highestUpTo[cell], highestFrom[cell] + amount));
  }
  return overload;
}

/** Whether a visit's goods fit aboard on the leg that leaves this stop. */
export function hasRoom(route: i32, stop: i32, visit: i32): bool {
  for (let load = 0; load < loadTypes; load++) {
    const aboard = preload[route * loadTypes + load] + level[stop * loadTypes + load];
    if (aboard + abs(demand[visit * loadTypes + load]) > capacity[route * loadTypes + load]) return false;
  }
  return true;
}
