// The cheapest place found so far for one shipment, and what every way of finding one has to ask.
import { admitsByRules, estimateByRules } from "../gen/rules";
import { due, durationCost, durationOf, earliest, excessDuration, ready } from "./clock";
import { follower, leader, measureDuration, newDuration, Visitor } from "./insertion";
import { cellOf, cellToward, rate, rowToward, times } from "./legs";
import {
  closes,
  fixedCost,
  hasDurations,
  hasTimes,
  hasTrips,
  isSealed,
  marks,
  partner,
  rulesInForce,
  serviceOn,
  termsOf,
} from "./model";
import { price, priceWith } from "./price";
import { violationCost } from "./prices";
import { chance } from "./random";
import { retimeInsertion } from "./retime";
import { Floats, FORBIDDEN, Ints } from "./room";
import { blinkRate, mostRefusals, sizePrice } from "./settings";
import { insert, legTime, next, owner, remove, setCost, sumsOf } from "./tours";
import { hasTraffic } from "./traffic";
import { dropped, droppedCells } from "./trips";

/** What the place adds to the cost. Until there is one, the most that it may add. */
export let bar: f32 = 0;
export let hasPlace: bool = false;
/** Whether its cost is that of a trial, and no estimate. */
export let isPlaceTried: bool = false;

/** The chosen place, and after it those on trial. Four cells each: a stop and the stop before it, twice. */
export const MOST_TRIALS = 64;
const trials = changetype<Ints>(memory.data(16 * (MOST_TRIALS + 1)));
const trialCosts = changetype<Floats>(memory.data(4 * (MOST_TRIALS + 1)));
export let trialCount: i32 = 0;

export function beginPlacing(limit: f32): void {
  bar = limit < FORBIDDEN ? limit : FORBIDDEN;
  hasPlace = false;
}

export function forgetTrials(): void {
  trialCount = 0;
}

/** Notes what the chosen place has turned out to add. From now on that stands in for its estimate. */
export function noteTrial(cost: f32): void {
  trialCount++;
  for (let cell = 0; cell < 4; cell++) trials[4 * trialCount + cell] = trials[cell];
  trialCosts[trialCount] = cost;
}

export function chosenRoute(): i32 {
  return owner[trials[1]];
}

/** What a route asks for this visit wherever it goes, but for loads. */
export function entryCost(route: i32, visit: i32): f32 {
  const sums = sumsOf(route);
  let cost = termsOf(route, visit);
  if (sums.size === 0) cost += <f32>(fixedCost[route] + rate[route] * sums.legs - sums.cost);
  if (sizePrice > 0)
    cost += <f32>sizePrice * (sqrt(<f32>(sums.size + 1 + i32(partner[visit] >= 0))) - sqrt(<f32>sums.size));
  return rulesInForce !== 0 && !admitsByRules(marks[visit], route, visit) ? Infinity : cost;
}

/** A single visit after a stop that is left at `departure`. `cost` is for its legs and loads. */
export function offerSingle(cost: f32, visit: i32, after: i32, departure: i32, lead: i32, trail: i32): void {
  leader.set(visit, after, hasTimes ? earliest(visit, departure + lead) : 0, lead, trail);
  follower.stop = -1;
  offer(cost, hasTimes ? latenessAfter(leader) : 0);
}

/** Two stops in one gap. */
export function offerTogether(cost: f32, first: i32, second: i32, after: i32): void {
  const route = owner[after];
  if (!hasTimes) {
    leader.set(first, after, 0, 0, 0);
    follower.set(second, after, 0, 0, 0);
    offer(cost, 0);
    return;
  }
  const lead = times[cellToward(rowToward(route, first), route, after, first)];
  const direct = serviceOn(route, first) + times[cellOf(route, first, second)];
  const trail = serviceOn(route, second) + times[cellOf(route, second, next[after])];
  const begin = earliest(first, ready[after] + lead);
  leader.set(first, after, min(begin, closes[first]), lead, direct + trail);
  follower.set(second, after, earliest(second, leader.begin + direct), lead + direct, trail);
  offer(cost, begin - leader.begin + latenessAfter(follower));
}

/** What the last visitor in a gap adds to the route's lateness. */
export function latenessAfter(visitor: Visitor): i32 {
  const after = visitor.after;
  const until = closes[visitor.stop];
  const deadline = due[next[after]];
  const late = max(0, visitor.begin - until) + max(0, min(visitor.begin, until) + visitor.trail - deadline);
  return sumsOf(owner[after]).size > 0 ? late - max(0, ready[after] + legTime[after] - deadline) : late;
}

/** Takes the insertion that is described if it is the cheapest so far, unless it blinks. `late` is by the windows alone. */
export function offer(ofLegs: f32, late: i32): void {
  const route = owner[leader.after];
  const sums = sumsOf(route);
  let cost = ofLegs;
  let overtime = late;
  if (hasTraffic) {
    if (!(cost + violationCost(route, late) < bar)) return;
    overtime = max(late, retimeInsertion(route));
  }
  if (hasDurations) {
    measureDuration(route);
    const before = sums.size > 0 ? durationOf(route) + sums.extraDuration : 0;
    const duration = newDuration + sums.extraDuration;
    cost += <f32>(durationCost(route, duration) - durationCost(route, before));
    overtime += excessDuration(route, duration) - excessDuration(route, before);
  }
  cost += violationCost(route, overtime);
  if (!(cost < bar) || isSealed[leader.after] || chance(blinkRate)) return;
  const tried = trialCount > 0 ? triedCost(route) : <f32>NaN;
  if (tried <= Infinity) cost = tried;
  else if (rulesInForce !== 0) {
    const mask = sums.mask | marks[leader.stop] | (follower.stop < 0 ? 0 : marks[follower.stop]);
    if (mask !== 0) cost += estimateByRules(mask, sums.mask, route);
  }
  if (!(cost < bar)) return;
  bar = cost;
  hasPlace = true;
  isPlaceTried = tried <= Infinity;
  trials[0] = leader.stop;
  trials[1] = leader.after;
  trials[2] = follower.stop;
  trials[3] = follower.after;
}

/** NaN if the insertion has not been tried. A route that has refused many is given up, so that others get a turn. */
function triedCost(route: i32): f32 {
  let refusals = 0;
  for (let trial = 1; trial <= trialCount; trial++) {
    const at = 4 * trial;
    const isSameLeader = trials[at] === leader.stop && trials[at + 1] === leader.after;
    if (isSameLeader && trials[at + 2] === follower.stop && (follower.stop < 0 || trials[at + 3] === follower.after))
      return trialCosts[trial];
    refusals += i32(owner[trials[at + 1]] === route && trialCosts[trial] === Infinity);
  }
  return refusals >= mostRefusals ? Infinity : NaN;
}

/** False if the route then breaks a rule that the estimate did not see. */
export function applyPlacement(): bool {
  insert(trials[0], trials[1]);
  if (trials[2] < 0) return priceWith(trials[0]);
  insert(trials[2], trials[3] === trials[1] ? trials[0] : trials[3]);
  return price(owner[trials[0]]);
}

export function retractPlacement(route: i32): void {
  for (let at = hasTrips ? droppedCells : 0; at > 0; at -= 2) insert(dropped[at - 2], dropped[at - 1]);
  if (trials[2] >= 0) remove(trials[2]);
  remove(trials[0]);
  if (!price(route)) setCost(route, FORBIDDEN);
}
