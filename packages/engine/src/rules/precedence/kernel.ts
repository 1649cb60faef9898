// A visit that must follow another. On one route that is a link. Across two, a time between them, the *split*, gives
// each a window, so that their routes can be priced apart. During a step each may use all of the other's slack; the
// splits are then settled anew.
import { arrivalAfter, beginOf, due, earliest, ready, summariseTimes } from "../../kernel/assembly/clock";
import { scheduled } from "../../kernel/assembly/host";
import { follower, leader, Visitor } from "../../kernel/assembly/insertion";
import { link, position } from "../../kernel/assembly/links";
import { spend } from "../../kernel/assembly/meter";
import {
  closes,
  firstVisit,
  hasDurations,
  opens,
  service,
  shipmentOf,
  shipmentRank,
  startOf,
  visitCount,
} from "../../kernel/assembly/model";
import { anchorOf, isAbsent, missingCount, pool, poolSize, take } from "../../kernel/assembly/pool";
import { below, chance } from "../../kernel/assembly/random";
import { Flags, FORBIDDEN, Ints, MOST_ROUTES, MOST_TIES, MOST_VISITS, NEVER } from "../../kernel/assembly/room";
import { companionRate } from "../../kernel/assembly/settings";
import { isRestoring, setTie, ties, tiesAreFirm } from "../../kernel/assembly/ties";
import { next, owner, previous, sumsOf, touch, touched, touchedCount } from "../../kernel/assembly/tours";

export const MOST_BONDS: i32 = 8200;

/** By visit: its range of bonds, each of which is one side of a precedence rule. */
export const firstBond = changetype<Ints>(memory.data(4 * MOST_VISITS + 4));
/** By bond: whether this side comes first, the offset, its split among the ties, and the other side's range of visits. */
export const bondLeads = changetype<Flags>(memory.data(MOST_BONDS));
export const bondOffset = changetype<Ints>(memory.data(4 * MOST_BONDS));
export const bondTie = changetype<Ints>(memory.data(4 * MOST_BONDS));
export const bondFrom = changetype<Ints>(memory.data(4 * MOST_BONDS));
export const bondUntil = changetype<Ints>(memory.data(4 * MOST_BONDS));

/** The split of a rule whose visits are not on two routes. */
export const NO_SPLIT: i32 = -2 * NEVER;
/** How often a new split is the earliest that it can be, where waiting costs nothing and all are served. Elsewhere it always is. */
const EARLIEST_RATE: f32 = 0.6;

/** By tie: the last settling that chose it. */
const settledIn = changetype<Ints>(memory.data(4 * MOST_TIES));
let settling: i32 = 0;

/** By route: whether `scheduled` holds its present times. */
const isScheduled = changetype<Flags>(memory.data(MOST_ROUTES));

/** The other side's visit, or -1 if it is not served. */
function otherOf(bond: i32): i32 {
  for (let visit = bondFrom[bond]; visit < bondUntil[bond]; visit++) if (owner[visit] >= 0) return visit;
  return -1;
}

/** The latest start of a side that leads, or the earliest of one that follows, that its split allows. */
function boundBySplit(bond: i32): i32 {
  return ties[bondTie[bond]] + (bondLeads[bond] ? 0 : bondOffset[bond]);
}

/** The same that the other side allows. */
function boundByOther(bond: i32, other: i32): i32 {
  return bondLeads[bond] ? max(due[other], beginOf(other)) - bondOffset[bond] : beginOf(other) + bondOffset[bond];
}

export function narrow(stop: i32, route: i32): void {
  for (let bond = firstBond[stop]; bond < firstBond[stop + 1]; bond++) {
    const other = otherOf(bond);
    if (other < 0 || owner[other] === route) continue;
    const hasSplit = ties[bondTie[bond]] !== NO_SPLIT;
    if (tiesAreFirm && hasSplit) narrowTo(stop, bond, boundBySplit(bond));
    if (tiesAreFirm) continue;
    const bound = boundByOther(bond, other);
    // The other's summary may still be that of a step that is being undone.
    const isStale = isRestoring && hasSplit && bound < boundBySplit(bond) === bondLeads[bond];
    narrowTo(stop, bond, isStale ? boundBySplit(bond) : bound);
  }
}

function narrowTo(visit: i32, bond: i32, bound: i32): void {
  if (bondLeads[bond]) closes[visit] = min(closes[visit], bound);
  else opens[visit] = max(opens[visit], bound);
}

export function timed(route: i32, _start: i32, _end: i32): void {
  isScheduled[route] = true;
}

export function constrain(route: i32): void {
  isScheduled[route] = false;
  for (let stop = startOf(route); stop >= 0; stop = next[stop]) {
    for (let bond = stop < visitCount ? firstBond[stop] : 0; stop < visitCount && bond < firstBond[stop + 1]; bond++) {
      const other = otherOf(bond);
      if (bondLeads[bond] && other >= 0 && owner[other] === route) link(stop, other, bondOffset[bond]);
    }
  }
  spend(sumsOf(route).size);
}

export function estimate(route: i32, _isMarked: bool): f32 {
  return isInOrder(route, leader) && (follower.stop < 0 || isInOrder(route, follower)) ? 0 : FORBIDDEN;
}

/** Whether the visitor is on the right side of those on its own route that it is bound to. */
function isInOrder(route: i32, visitor: Visitor): bool {
  const stop = visitor.stop;
  for (let bond = stop < visitCount ? firstBond[stop] : 0; stop < visitCount && bond < firstBond[stop + 1]; bond++) {
    const other = otherOf(bond);
    if (other >= 0 && owner[other] !== route && mayCloseCycle(visitor, other, bondLeads[bond])) return false;
    if (other < 0 || owner[other] !== route) continue;
    const isAfterOther = position[visitor.after] >= position[other];
    if (isAfterOther === bondLeads[bond] && bondOffset[bond] + service[isAfterOther ? other : stop] > 0) return false;
  }
  return true;
}

/**
 * Whether the visitor would come before a stop that, by its rank and its time, seems to lead to the `other` that the
 * visitor follows; or the reverse, if the visitor `leads`. No window shows that, as each of the three can wait.
 */
function mayCloseCycle(visitor: Visitor, other: i32, leads: bool): bool {
  const sign = leads ? -1 : 1;
  if (shipmentOf[other] < 0 || firstBond[other + 1] - firstBond[other] < 2) return false;
  const rank = shipmentRank[shipmentOf[other]];
  for (let stop = leads ? visitor.after : next[visitor.after]; stop >= 0; stop = leads ? previous[stop] : next[stop]) {
    if (stop >= visitCount || firstBond[stop] === firstBond[stop + 1] || shipmentOf[stop] < 0) continue;
    if (sign * (beginOf(other) - beginOf(stop)) <= 0) return false;
    if (sign * (rank - shipmentRank[shipmentOf[stop]]) > 0 && (leads ? rank > 0 : rank > 1)) return true;
  }
  return false;
}

/** The other side of a pooled shipment goes with it, or is freed from its split. */
export function widen(): void {
  const most = chance(companionRate) ? 2 * poolSize + 2 : 0;
  for (let at = 0; at < poolSize; at++) {
    for (let bond = firstBond[firstVisit[pool[at]]]; bond < firstBond[firstVisit[pool[at] + 1]]; bond++) {
      const other = otherOf(bond);
      setTie(bondTie[bond], NO_SPLIT);
      if (other < 0) continue;
      touch(owner[other]);
      // Those that an absent shipment is bound to are most often what keeps it out.
      if (isAbsent[pool[at]] ? chance(0.7) : poolSize < most && chance(0.5)) take(other);
    }
  }
}

export function settle(): void {
  settling++;
  for (let at = 0; at < poolSize; at++)
    for (let bond = firstBond[firstVisit[pool[at]]]; bond < firstBond[firstVisit[pool[at] + 1]]; bond++)
      if (owner[anchorOf(pool[at])] < 0) setTie(bondTie[bond], NO_SPLIT);
  // A split that moves touches the other side's route, which may in turn have to move its own.
  for (let at = 0; at < touchedCount; at++) if (sumsOf(touched[at]).mask !== 0) settleRoute(touched[at]);
}

function settleRoute(route: i32): void {
  let isNarrowed = false;
  for (let stop = startOf(route); stop >= 0; stop = next[stop]) {
    for (let bond = stop < visitCount ? firstBond[stop] : 0; stop < visitCount && bond < firstBond[stop + 1]; bond++) {
      if (settledIn[bondTie[bond]] !== settling) continue;
      narrowTo(stop, bond, boundBySplit(bond));
      isNarrowed = true;
      if (scheduled[stop] < opens[stop] || scheduled[stop] > closes[stop]) isScheduled[route] = false;
    }
  }
  if (isNarrowed) summariseTimes(route);
  let time = ready[startOf(route)];
  for (let before = startOf(route); next[before] >= 0; before = next[before]) {
    const stop = next[before];
    const isBound = stop < visitCount && firstBond[stop] < firstBond[stop + 1];
    time = max(beginOf(stop), min(earliest(stop, arrivalAfter(before, time)), due[stop]));
    // The timer has minded rules that the clock does not see.
    if (isBound && isScheduled[route]) settleSplits(stop, scheduled[stop], scheduled[stop]);
    else if (isBound) time = settleSplits(stop, time, due[stop]);
    time += service[stop];
  }
  spend(3 * sumsOf(route).size);
}

/** Chooses a start for a visit, moves its splits no further than that asks, and returns how early it can then begin. */
function settleSplits(visit: i32, soonest: i32, last: i32): i32 {
  let from = soonest;
  let until = last;
  let kept = 0;
  let isNew = false;
  for (let bond = firstBond[visit]; bond < firstBond[visit + 1]; bond++) {
    const other = otherOf(bond);
    const tie = bondTie[bond];
    if (other < 0 || owner[other] === owner[visit]) {
      if (ties[tie] !== NO_SPLIT) setTie(tie, NO_SPLIT);
      continue;
    }
    const bound = settledIn[tie] === settling ? boundBySplit(bond) : boundByOther(bond, other);
    if (bondLeads[bond]) until = min(until, bound);
    else from = max(from, bound);
    if (ties[tie] === NO_SPLIT) isNew = true;
    else if (!bondLeads[bond]) kept = max(kept, boundBySplit(bond));
  }
  const wished =
    isNew && !hasDurations && missingCount === 0 && !chance(EARLIEST_RATE)
      ? from + below(max(1, until - from + 1))
      : kept;
  const time = max(from, min(until, wished));
  let begin = from;
  for (let bond = firstBond[visit]; bond < firstBond[visit + 1]; bond++) {
    const other = otherOf(bond);
    const tie = bondTie[bond];
    if (other < 0 || owner[other] === owner[visit] || settledIn[tie] === settling) continue;
    settledIn[tie] = settling;
    if (ties[tie] === NO_SPLIT || (bondLeads[bond] ? time > boundBySplit(bond) : time < boundBySplit(bond))) {
      setTie(tie, time - (bondLeads[bond] ? 0 : bondOffset[bond]));
      touch(owner[other]);
    }
    if (!bondLeads[bond]) begin = max(begin, boundBySplit(bond));
  }
  return begin;
}
