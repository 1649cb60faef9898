// Changes of a few legs that keep the stretches between them. A stretch is what follows one stop, up to and including
// another; it is empty if the two are the same. The routes are left to be priced.
import { excess } from "./cargo";
import { due, ready } from "./clock";
import { cellOf, costs, rate, times } from "./legs";
import { spend } from "./meter";
import {
  demand,
  endOf,
  fixedCost,
  hasMixedLoads,
  hasPairs,
  hasTimes,
  hasTrips,
  isPickup,
  loadTypes,
  partner,
  shipmentOf,
  visitCount,
} from "./model";
import { overloadPrice } from "./prices";
import { connect, legCost, legTime, next, owner, previous, recount, servedFrom, sumsOf, touch } from "./tours";
import { carried, lastOf, tripOf } from "./trips";

/** The last stop of a stop's trip, or of its route. */
export function lastAfter(stop: i32, onTrip: bool): i32 {
  return onTrip ? lastOf[tripOf[stop]] : previous[endOf(owner[stop])];
}

/** About what `swap` adds by legs, vehicles and lateness. */
export function swapCost(a: i32, lastA: i32, b: i32, lastB: i32): f64 {
  return replacementCost(a, lastA, b, lastB) + replacementCost(b, lastB, a, lastA);
}

function replacementCost(before: i32, last: i32, other: i32, otherLast: i32): f64 {
  const route = owner[before];
  const following = next[last];
  const first = other === otherLast ? following : next[other];
  let legs = costs[cellOf(route, before, first)] - legCost[before];
  if (other !== otherLast) legs += costs[cellOf(route, otherLast, following)];
  if (before !== last) legs -= legCost[last];
  let cost: f64 = rate[route] * legs;
  if (first === endOf(route) && before === first - 1 && before !== last) cost -= fixedCost[route];
  if (!hasTimes) return cost;
  const late = max(0, ready[before] + times[cellOf(route, before, first)] - due[first]);
  return cost + <f64>sumsOf(route).lateRate * (late - max(0, ready[before] + legTime[before] - due[next[before]]));
}

/** What `swap` adds by the overloads of the two routes or trips; Infinity if it would part a pair. */
export function swapLoadCost(a: i32, lastA: i32, b: i32, lastB: i32): f64 {
  if (hasPairs) return holdsWholePairs(a, lastA) && holdsWholePairs(b, lastB) ? 0 : Infinity;
  let added: f64 = 0;
  for (let load = 0; load < loadTypes && !hasMixedLoads; load++) {
    const moved = amountOf(b, lastB, load) - amountOf(a, lastA, load);
    added += addedLoadCost(a, load, moved) + addedLoadCost(b, load, -moved);
  }
  return added;
}

function addedLoadCost(stop: i32, load: i32, amount: f64): f64 {
  const route = owner[stop];
  const net = hasTrips ? carried[tripOf[stop] * loadTypes + load] : abs(sumsOf(route).net(load));
  return overloadPrice(route) * (excess(route, load, net + amount) - excess(route, load, net));
}

/** Of a stretch, as far as its first trip goes. */
function amountOf(before: i32, last: i32, load: i32): f64 {
  let amount: f64 = 0;
  let passed = 0;
  for (let stop = before; stop !== last && next[stop] < visitCount; passed++) {
    stop = next[stop];
    amount += demand[stop * loadTypes + load];
  }
  spend(passed);
  return abs(amount);
}

function holdsWholePairs(before: i32, last: i32): bool {
  let open = 0;
  for (let stop = before; stop !== last; ) {
    stop = next[stop];
    if (stop >= visitCount || partner[stop] < 0) continue;
    // On a trip, a delivery can belong to a pickup before the stretch while another pickup stays open.
    open += isPickup[stop] ? shipmentOf[stop] + 1 : -shipmentOf[stop] - 1;
    if (open < 0 || (hasTrips && !isPickup[stop] && !liesBetween(servedFrom(partner[stop]), before, stop)))
      return false;
  }
  spend(sumsOf(owner[before]).size >> 1);
  return open === 0;
}

function liesBetween(visit: i32, before: i32, after: i32): bool {
  let stop = after;
  while (stop !== before && stop !== visit) stop = previous[stop];
  return stop !== before;
}

/** Exchanges two stretches that do not touch. */
export function swap(a: i32, lastA: i32, b: i32, lastB: i32): void {
  const routeA = owner[a];
  const routeB = owner[b];
  const firstA = next[a];
  const firstB = next[b];
  const afterA = next[lastA];
  const afterB = next[lastB];
  touch(routeA);
  touch(routeB);
  connect(routeA, a, b === lastB ? afterA : firstB);
  if (b !== lastB) connect(routeA, lastB, afterA);
  connect(routeB, b, a === lastA ? afterB : firstA);
  if (a !== lastA) connect(routeB, lastA, afterB);
  recount(routeA);
  if (routeB !== routeA) recount(routeB);
}

/** What it adds to join two stops, and the two that follow them, were legs the same both ways. */
export function reversalCost(a: i32, b: i32): f64 {
  const route = owner[a];
  return rate[route] * (costs[cellOf(route, a, b)] + costs[cellOf(route, next[a], next[b])] - legCost[a] - legCost[b]);
}

/** Reverses what lies between the gaps after two stops of a route. */
export function reverseBetween(a: i32, b: i32): void {
  let fromA = a;
  for (let fromB = b; fromA >= 0 && fromA !== b && fromB !== a; fromA = next[fromA])
    if (fromB >= 0) fromB = next[fromB];
  if (fromA === b) reverse(a, b);
  else reverse(b, a);
}

export function reverse(before: i32, last: i32): void {
  if (before === last) return;
  const route = owner[before];
  const after = next[last];
  touch(route);
  for (let stop = next[before], behind = after; stop !== after; ) {
    const ahead = next[stop];
    connect(route, stop, behind);
    behind = stop;
    stop = ahead;
  }
  connect(route, before, last);
  recount(route);
}
