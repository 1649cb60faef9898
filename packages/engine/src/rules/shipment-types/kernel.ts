// Types of shipment that may not share a vehicle or be aboard together, and types that need another on their vehicle.
import { leader, splice, unsplice } from "../../kernel/assembly/insertion";
import { spend } from "../../kernel/assembly/meter";
import { firstVisit, isPickup, otherEnd, startOf, visitCount } from "../../kernel/assembly/model";
import { anchorOf, pool, poolSize, take } from "../../kernel/assembly/pool";
import { below, chance } from "../../kernel/assembly/random";
import { FORBIDDEN, Ints, MOST_VISITS } from "../../kernel/assembly/room";
import { companionRate } from "../../kernel/assembly/settings";
import { next, sumsOf } from "../../kernel/assembly/tours";
import { blame } from "../../kernel/assembly/verdict";

export const MOST_TYPES: i32 = 520;
export const MOST_CLAUSES: i32 = 2100;
export const MOST_CLAUSE_TYPES: i32 = 16400;

/** By visit; -1 if no rule names its type. */
export const typeOf = changetype<Ints>(memory.data(4 * MOST_VISITS));
/** By type: its range of clauses. By clause: its mode, and its range in `clauseTypes`. */
export const firstClause = changetype<Ints>(memory.data(4 * MOST_TYPES + 4));
export const clauseMode = changetype<Ints>(memory.data(4 * MOST_CLAUSES));
export const firstClauseType = changetype<Ints>(memory.data(4 * MOST_CLAUSES + 4));
export const clauseTypes = changetype<Ints>(memory.data(4 * MOST_CLAUSE_TYPES));
/** By type: its range in `shipmentsOfType`. */
export const firstOfType = changetype<Ints>(memory.data(4 * MOST_TYPES + 4));
export const shipmentsOfType = changetype<Ints>(memory.data(4 * MOST_VISITS));

// None of a clause's types may be on the route, or aboard; or one must be on the route, or aboard at the pickup or delivery.
const NEVER_WITH = 0;
const NOT_ABOARD = 1;
const NEEDS_EVER = 2;
const NEEDS_AT_PICKUP = 3;

/** By type, of the route that is being judged. Both are zero between times. */
const served = changetype<Ints>(memory.data(4 * MOST_TYPES));
const aboard = changetype<Ints>(memory.data(4 * MOST_TYPES));

function typeAt(stop: i32): i32 {
  return stop < visitCount ? typeOf[stop] : -1;
}

/** Counts the route, with `aboard` as at its start: the delivery-only shipments. */
function takeCensus(route: i32): void {
  for (let stop = startOf(route); stop >= 0; stop = next[stop]) {
    if (typeAt(stop) < 0) continue;
    served[typeOf[stop]]++;
    aboard[typeOf[stop]] += i32(!isPickup[stop] && otherEnd[stop] < 0);
  }
  spend(2 * sumsOf(route).size);
}

function clearCensus(route: i32): void {
  for (let stop = startOf(route); stop >= 0; stop = next[stop])
    if (typeAt(stop) >= 0) served[typeOf[stop]] = aboard[typeOf[stop]] = 0;
}

/** Unless `isInPlace`, only what holds wherever the visit goes is looked at. */
function keepsClauses(visit: i32, isInPlace: bool): bool {
  for (let clause = firstClause[typeOf[visit]]; clause < firstClause[typeOf[visit] + 1]; clause++) {
    const mode = clauseMode[clause];
    if (mode > NEEDS_EVER ? (mode === NEEDS_AT_PICKUP) !== isPickup[visit] : mode === NOT_ABOARD && !isInPlace)
      continue;
    const counts = mode === NEVER_WITH || mode === NEEDS_EVER || !isInPlace ? served : aboard;
    let isFound = false;
    for (let at = firstClauseType[clause]; at < firstClauseType[clause + 1] && !isFound; at++)
      isFound = counts[clauseTypes[at]] > 0;
    if (isFound !== mode >= NEEDS_EVER) return false;
  }
  return true;
}

/** The first visit that breaks a clause, or -1. Of two shipments that overlap, one has a visit while the other is aboard. */
function firstAtFault(route: i32): i32 {
  takeCensus(route);
  let stop = startOf(route);
  for (; stop >= 0 && (typeAt(stop) < 0 || keepsClauses(stop, true)); stop = next[stop])
    if (typeAt(stop) >= 0) aboard[typeOf[stop]] += isPickup[stop] ? 1 : -1;
  clearCensus(route);
  return stop;
}

export function price(route: i32): f64 {
  const visit = firstAtFault(route);
  return visit < 0 ? 0 : blame(visit);
}

export function admits(route: i32, visit: i32): bool {
  takeCensus(route);
  const isAdmitted = keepsClauses(visit, false);
  clearCensus(route);
  return isAdmitted;
}

export function estimate(route: i32, _isMarked: bool): f32 {
  if (typeAt(leader.stop) < 0) return 0;
  splice();
  const visit = firstAtFault(route);
  unsplice();
  return visit < 0 ? 0 : FORBIDDEN;
}

/** Invites a shipment of a type that one in the pool needs, since it can often move only in such company. */
export function widen(): void {
  if (poolSize === 0 || !chance(companionRate)) return;
  for (let at = 0, count = poolSize, from = below(count); at < count; at++) {
    const type = typeOf[firstVisit[pool[(from + at) % count]]];
    if (type < 0) continue;
    for (let clause = firstClause[type]; clause < firstClause[type + 1]; clause++) {
      const choices = firstClauseType[clause + 1] - firstClauseType[clause];
      if (clauseMode[clause] < NEEDS_EVER || choices === 0) continue;
      const needed = clauseTypes[firstClauseType[clause] + below(choices)];
      const members = firstOfType[needed + 1] - firstOfType[needed];
      if (members > 0) take(anchorOf(shipmentsOfType[firstOfType[needed] + below(members)]));
    }
    if (poolSize > count && chance(0.8)) return;
  }
}
