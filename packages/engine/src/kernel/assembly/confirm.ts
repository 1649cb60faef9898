// The exact price, for winners. Where several rules on times meet on a route, its price is a lower bound until the
// host's timer has found its schedule. Most steps are refused on that bound, and the timer never sees them.
import { settleByRules, timedByRules } from "../gen/rules";
import { greater } from "./cargo";
import { timeRoute, timing } from "./host";
import { spend } from "./meter";
import { kindOf, place, rulesInForce, startOf } from "./model";
import { price } from "./price";
import { Doubles, FORBIDDEN, Longs } from "./room";
import { doubtMobility, misleadingError, settlesForBounds } from "./settings";
import { setTiesFirm, tieCount, tiesGive } from "./ties";
import { costChange, next, setCost, sumsOf, touched, touchedCount } from "./tours";

/** By a hash of a route's kind and stops: what its times cost. A step often ends on routes that have been seen. */
const CACHE_BITS = 12;
const cachedHashes = changetype<Longs>(memory.data(8 << CACHE_BITS));
const cachedCosts = changetype<Doubles>(memory.data(8 << CACHE_BITS));

/** The share of recent winners that the timer has refused, or found much dearer. So many steps ask it after each insertion. */
export let doubt: f32 = 0;

export function forgetTimings(): void {
  memory.fill(changetype<usize>(cachedHashes), 0, 8 << CACHE_BITS);
  doubt = 0;
}

/** Makes a route's cost exact. False if it has no schedule. */
export function confirm(route: i32): bool {
  const sums = sumsOf(route);
  if (!sums.awaitsTimer || settlesForBounds) return true;
  const timeCost = tieCount > 0 ? askTimer(route) : cachedTiming(route);
  if (!(timeCost < FORBIDDEN)) return false;
  setCost(route, sums.cost - sums.timeCost + timeCost);
  sums.timerExcess = <f32>greater(0, timeCost - sums.timeCost);
  sums.timeCost = timeCost;
  sums.awaitsTimer = false;
  return true;
}

function askTimer(route: i32): f64 {
  const timeCost = timeRoute(route);
  spend(timing[2]);
  if (timeCost < FORBIDDEN) timedByRules(sumsOf(route).mask, route, timing[0], timing[1]);
  return timeCost;
}

function cachedTiming(route: i32): f64 {
  let hash: u64 = 1;
  for (let stop = startOf(route); stop >= 0; stop = next[stop])
    hash = rotl<u64>(hash + place[stop], 29) * (((<u64>0x5851f42d) << 32) | 0x4c957f2d);
  // Where a start stands for a hub, all kinds have one place.
  hash += kindOf[route];
  const cell = <i32>(hash >> (64 - CACHE_BITS));
  spend(sumsOf(route).size);
  if (cachedHashes[cell] !== <i64>hash) cachedCosts[cell] = askTimer(route);
  cachedHashes[cell] = <i64>hash;
  return cachedCosts[cell];
}

/** Settles the ties, and makes the costs of the touched routes exact. False if the step then adds more than `allowance`. */
export function confirmStep(allowance: f64, wasCareful: bool): bool {
  if (costChange > allowance) return false;
  if (rulesInForce === 0) return true;
  const bound = costChange;
  let isFeasible = confirmTouched(allowance);
  if (tiesGive && isFeasible && costChange <= allowance) {
    settleByRules(rulesInForce);
    setTiesFirm(true);
    for (let at = 0; at < touchedCount; at++) if (sumsOf(touched[at]).mask !== 0 && !price(touched[at])) return false;
    isFeasible = confirmTouched(allowance);
  }
  const isOverturned = !isFeasible || (costChange > allowance && costChange > bound + misleadingError);
  if (!wasCareful) doubt += doubtMobility * (<f32>isOverturned - doubt);
  return isFeasible && costChange <= allowance;
}

/** It stops early at `allowance`. */
function confirmTouched(allowance: f64): bool {
  for (let at = 0; at < touchedCount && costChange <= allowance; at++) if (!confirm(touched[at])) return false;
  return true;
}
