// Soft load limits, start and end load intervals, and the cost of carrying load.
import { greater, lesser } from "../../kernel/assembly/cargo";
import { follower, leader, splice, unsplice } from "../../kernel/assembly/insertion";
import { cellOf, delays, hasDelays, meters, times } from "../../kernel/assembly/legs";
import { spend } from "../../kernel/assembly/meter";
import {
  capacity,
  demand,
  hasTrips,
  isPickup,
  kindOf,
  loadTypes,
  otherEnd,
  startOf,
  visitCount,
} from "../../kernel/assembly/model";
import { Doubles, FORBIDDEN, Ints, MOST_ROUTES } from "../../kernel/assembly/room";
import { next, sumsOf } from "../../kernel/assembly/tours";
import { loadChangeAt, looseStartLoad } from "../../kernel/assembly/trips";

export const MOST_LOAD_TERMS: i32 = 2100;
const FIELDS = 12;

/** By kind: its range of terms. By term: its load type, and the other fields of `LoadTerms` in their order. */
export const firstLoadTerm = changetype<Ints>(memory.data(4 * MOST_ROUTES + 4));
export const termLoad = changetype<Ints>(memory.data(4 * MOST_LOAD_TERMS));
export const termFields = changetype<Doubles>(memory.data(8 * MOST_LOAD_TERMS * FIELDS));
/** Whether there are only soft limits, on loads whose total is their peak. */
export let hasOnlyNetTerms: bool = false;

const SOFT_MAX = 0;
const SOFT_RATE = 1;
const START_MIN = 2;
const START_MAX = 3;
const END_MIN = 4;
const END_MAX = 5;
const PER_METER = 6;
const PER_SECOND = 9;

/** By route. */
const presentCost = changetype<Doubles>(memory.data(8 * MOST_ROUTES));

export function price(route: i32): f64 {
  presentCost[route] = hasOnlyNetTerms ? costOfNet(route, route, -1, -1) : costOfOrder(route);
  return presentCost[route];
}

export function estimate(route: i32, _isMarked: bool): f32 {
  const present = sumsOf(route).size > 0 ? presentCost[route] : 0;
  if (hasOnlyNetTerms) return <f32>(costOfNet(route, route, leader.stop, follower.stop) - present);
  // A stop at a hub does not know of the visitor's goods yet.
  if (hasTrips) return 0;
  splice();
  const cost = costOfOrder(route);
  unsplice();
  return <f32>(cost - present);
}

export function onVehicle(route: i32, vehicle: i32): f64 {
  return hasOnlyNetTerms ? costOfNet(route, vehicle, -1, -1) : 0;
}

/** With the demands of two more stops, or -1. */
function costOfNet(route: i32, vehicle: i32, one: i32, other: i32): f64 {
  let cost: f64 = 0;
  for (let term = firstLoadTerm[kindOf[vehicle]]; term < firstLoadTerm[kindOf[vehicle] + 1]; term++) {
    const load = termLoad[term];
    let net = sumsOf(route).net(load);
    if (one >= 0) net += demand[one * loadTypes + load];
    if (other >= 0) net += demand[other * loadTypes + load];
    cost += softCost(term * FIELDS, abs(net));
  }
  return cost;
}

function softCost(at: i32, peak: f64): f64 {
  return termFields[at + SOFT_RATE] * greater(0, peak - termFields[at + SOFT_MAX]);
}

function costOfOrder(route: i32): f64 {
  let cost: f64 = 0;
  for (let term = firstLoadTerm[kindOf[route]]; term < firstLoadTerm[kindOf[route] + 1]; term++)
    cost += costOfTerm(route, termLoad[term], term * FIELDS);
  return cost;
}

function costOfTerm(route: i32, load: i32, at: i32): f64 {
  let net: f64 = 0;
  let highest: f64 = 0;
  // While a delivery that a frozen pickup owes is held back, the end load is not final.
  let owed = 0;
  for (let stop = startOf(route); stop >= 0; stop = next[stop]) {
    net += loadChangeAt(stop, load);
    highest = greater(highest, net);
    if (stop < visitCount && otherEnd[stop] >= 0) owed += isPickup[stop] ? 1 : -1;
  }
  const needed = looseStartLoad(route, load);
  let aboard = greater(needed, greater(termFields[at + START_MIN], termFields[at + END_MIN] - net));
  spend(3 * sumsOf(route).size);
  if (aboard > termFields[at + START_MAX] || (aboard + net > termFields[at + END_MAX] && owed === 0)) return FORBIDDEN;
  // The core prices the overload of what is needed.
  if (aboard > needed && aboard + highest > capacity[route * loadTypes + load]) return FORBIDDEN;
  let cost = softCost(at, aboard + highest);
  if (rateAt(at + PER_METER, FORBIDDEN) + rateAt(at + PER_SECOND, FORBIDDEN) === 0) return cost;
  for (let stop = startOf(route); next[stop] >= 0; stop = next[stop]) {
    const cell = cellOf(route, stop, next[stop]);
    aboard += loadChangeAt(stop, load);
    cost += meters[cell] * rateAt(at + PER_METER, aboard);
    cost += <f64>(times[cell] - (hasDelays ? delays[cell] : 0)) * rateAt(at + PER_SECOND, aboard);
  }
  spend(3 * sumsOf(route).size);
  return cost;
}

/** Given a `LoadRate`: its threshold, and its rates below and above that. */
function rateAt(at: i32, aboard: f64): f64 {
  return termFields[at + 1] * lesser(aboard, termFields[at]) + termFields[at + 2] * greater(0, aboard - termFields[at]);
}
