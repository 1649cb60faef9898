import { spend } from "./meter";
import { firstHubStop, hasPairs, hasTrips, isSealed, kindOf, mayReverse, startOf, visitCount } from "./model";
import { below } from "./random";
import { exchangeNeighbours } from "./settings";
import { lastAfter, reversalCost, reverse, reverseBetween, swap, swapCost, swapLoadCost } from "./stretches";
import { next, owner, previous } from "./tours";
import { lastOf, tripOf } from "./trips";

function areOnOneTour(a: i32, b: i32): bool {
  return hasTrips ? tripOf[a] === tripOf[b] : owner[a] === owner[b];
}

/** Whether the gap after either stop has to stay. So must the gap before a route's first stop at a hub. */
function isHeld(a: i32, b: i32): bool {
  return isSealed[a] || isSealed[b] || (hasTrips && (isBeforeTrips(a) || isBeforeTrips(b)));
}

function isBeforeTrips(stop: i32): bool {
  return previous[stop] < 0 && next[stop] >= visitCount;
}

/** 2-opt* (Potvin and Rousseau 1995), on what follows two stops in their routes or trips. */
export function swapTails(a: i32, b: i32, onTrips: bool, limit: f64): bool {
  if (isHeld(a, b) || areOnOneTour(a, b)) return false;
  const isConfined = onTrips || owner[a] === owner[b];
  const lastA = lastAfter(a, isConfined);
  const lastB = lastAfter(b, isConfined);
  if (lastA === b || lastB === a) return false;
  const cost = swapCost(a, lastA, b, lastB);
  if (cost >= limit || cost + swapLoadCost(a, lastA, b, lastB) >= limit) return false;
  swap(a, lastA, b, lastB);
  return true;
}

/** Joins two stops, and the two that follow them, in one route or across two. */
export function twoOpt(a: i32, b: i32, limit: f64): bool {
  if (!mayReverse || a === b || next[a] === b || next[b] === a || isHeld(a, b)) return false;
  const cost = reversalCost(a, b);
  if (cost >= limit) return false;
  if (areOnOneTour(a, b)) {
    reverseBetween(a, b);
    return true;
  }
  // The head of the second changes places with the tail of the first, and both are driven backwards.
  const head = hasTrips ? tripOf[b] : startOf(owner[b]);
  if (isSealed[head]) return false;
  const lastA = lastAfter(a, hasTrips);
  if (cost + swapLoadCost(a, lastA, head, b) >= limit) return false;
  swap(a, lastA, head, b);
  if (b !== head) reverse(a, b);
  if (a !== lastA) reverse(head, lastA);
  return true;
}

/** Moves a visit's trip elsewhere, or has it change places with another. */
export function moveTrip(visit: i32, limit: f64): bool {
  if (tripOf[visit] < firstHubStop) return false;
  const a = previous[tripOf[visit]];
  const lastA = lastOf[tripOf[visit]];
  for (let tries = 0; tries < exchangeNeighbours; tries++) {
    const other = below(visitCount);
    if (owner[other] < 0 || isSealed[lastOf[tripOf[other]]]) continue;
    spend(8);
    const trip = tripOf[other];
    const choice = trip < firstHubStop ? 0 : below(3);
    const b = choice === 0 ? lastOf[trip] : previous[trip];
    const lastB = choice === 1 ? b : lastOf[trip];
    if (b === a || b === lastA || lastB === a || swapCost(a, lastA, b, lastB) >= limit) continue;

    if (hasPairs && swapLoadCost(a, lastA, b, lastB) === Infinity) continue;
    swap(a, lastA, b, lastB);
    return true;
  }
  return false;
}

/** Two vehicles of different kinds exchange their routes, whatever that costs. */
export function swapVehicles(one: i32, other: i32): bool {
  if (kindOf[one] === kindOf[other] || isSealed[startOf(one)] || isSealed[startOf(other)]) return false;
  swap(startOf(one), lastAfter(startOf(one), false), startOf(other), lastAfter(startOf(other), false));
  return true;
}
