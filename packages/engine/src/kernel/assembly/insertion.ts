// The insertion that is being estimated, as the scanners describe it to the rules.
import { due, ready, worked } from "./clock";
import { cellOf } from "./legs";
import { closes, startOf } from "./model";
import { UNSERVED } from "./room";
import { legTime, next, owner } from "./tours";

/** A stop in a gap of a route. The times are set only if there is a clock. */
@unmanaged
export class Visitor {
  stop: i32 = 0;
  /** The stop before the gap. */
  after: i32 = 0;
  /** Its earliest start. */
  begin: i32 = 0;
  /** From leaving `after` to its own start, and from there to the stop after the gap. A partner in the gap is included. */
  lead: i32 = 0;
  trail: i32 = 0;

  set(stop: i32, after: i32, begin: i32, lead: i32, trail: i32): void {
    this.stop = stop;
    this.after = after;
    this.begin = begin;
    this.lead = lead;
    this.trail = trail;
  }

  get addedWork(): i32 {
    return this.lead + this.trail - legTime[this.after];
  }

  /** The latest start that the rest of the route allows. */
  get beginBy(): i32 {
    return min(closes[this.stop], due[next[this.after]] - this.trail);
  }
}

/** A single visit is the `leader`, and then the `follower` has the stop -1. Either of a pair may be a new stop at a hub. */
export const leader = changetype<Visitor>(memory.data(32));
export const follower = changetype<Visitor>(memory.data(32));
/** For a single visit that is tethered: the stop at which its goods would be handled. */
export let handlingStop: i32 = -1;

export function describeHandling(stop: i32): void {
  handlingStop = stop;
}

export function isPairApart(): bool {
  return follower.stop >= 0 && follower.after !== leader.after;
}

/** From the vehicle's start to this visitor's. */
export function workBeforeVisitor(visitor: Visitor): i32 {
  return worked[visitor.after] + visitor.lead + (visitor === follower && isPairApart() ? leader.addedWork : 0);
}

/** The answers of `measureDuration`: the route's latest start, its earliest end and its least duration. */
export let newStart: i32 = 0;
export let newEnd: i32 = 0;
export let newDuration: i32 = 0;

export function measureDuration(route: i32): void {
  const start = startOf(route);
  const last = follower.stop >= 0 ? follower : leader;
  const rest = worked[start + 1] - worked[last.after] - legTime[last.after];
  const begin = min(last.begin, closes[last.stop]);
  const toLast = workBeforeVisitor(last);
  newEnd = max(ready[start + 1], min(begin + last.trail, due[next[last.after]]) + rest);
  newStart = min(due[start], max(begin, last.beginBy) - toLast);
  if (last === follower) newStart = min(newStart, max(leader.begin, leader.beginBy) - workBeforeVisitor(leader));
  newDuration = max(toLast + last.trail + rest, newEnd - newStart);
}

/** What the insertion adds to the sum of a table of legs, given `meters` or `times`. */
export function addedAlong<T>(route: i32, table: StaticArray<T>): f64 {
  const isApart = isPairApart();
  const last = follower.stop < 0 || isApart ? leader.stop : follower.stop;
  const added = detour(route, table, leader.after, leader.stop, last);
  return isApart ? added + detour(route, table, follower.after, follower.stop, follower.stop) : added;
}

function detour<T>(route: i32, table: StaticArray<T>, after: i32, first: i32, last: i32): f64 {
  const between = first === last ? 0 : <f64>table[cellOf(route, first, last)];
  const ends = <f64>table[cellOf(route, after, first)] + <f64>table[cellOf(route, last, next[after])];
  return between + ends - <f64>table[cellOf(route, after, next[after])];
}

/** Links the visitors in, by `next` and `owner` alone, for a rule to walk the route as it would be. `unsplice` must follow. */
export function splice(): void {
  if (follower.stop >= 0) linkIn(follower);
  linkIn(leader);
}

export function unsplice(): void {
  linkOut(leader);
  if (follower.stop >= 0) linkOut(follower);
}

function linkIn(visitor: Visitor): void {
  next[visitor.stop] = next[visitor.after];
  next[visitor.after] = visitor.stop;
  owner[visitor.stop] = owner[visitor.after];
}

function linkOut(visitor: Visitor): void {
  next[visitor.after] = next[visitor.stop];
  owner[visitor.stop] = UNSERVED;
}
