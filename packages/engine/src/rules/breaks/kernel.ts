// The clock once more for each number of breaks taken, so that an insertion is judged with every place for the breaks.
// A label holds the lateness so far above a time. The less late of two is kept, so a route that can be on time is found to be.
import { due, durationOf, earliest, lateness, latest, ready, worked } from "../../kernel/assembly/clock";
import { follower, isPairApart, leader, Visitor } from "../../kernel/assembly/insertion";
import { delayOf } from "../../kernel/assembly/legs";
import { spend } from "../../kernel/assembly/meter";
import {
  closes,
  endOf,
  hasDurations,
  hasSeveralWindows,
  opens,
  service,
  serviceOn,
  startOf,
} from "../../kernel/assembly/model";
import { violationCost } from "../../kernel/assembly/prices";
import { FORBIDDEN, Ints, Longs, MOST_ROUTES, MOST_STOPS, NEVER } from "../../kernel/assembly/room";
import { legTime, next, previous, sumsOf } from "../../kernel/assembly/tours";
import { addViolation, noteTimeRule } from "../../kernel/assembly/verdict";

export const MOST_BREAKS: i32 = 3;

/** By route. At `route * MOST_BREAKS + k`: when a break may begin, and its length. */
export const breakCount = changetype<Ints>(memory.data(4 * MOST_ROUTES));
export const breakEarliest = changetype<Ints>(memory.data(4 * MOST_ROUTES * MOST_BREAKS));
export const breakLatest = changetype<Ints>(memory.data(4 * MOST_ROUTES * MOST_BREAKS));
export const breakLength = changetype<Ints>(memory.data(4 * MOST_ROUTES * MOST_BREAKS));
/** By route: the longest time without a break that its frequencies allow, or `NEVER`. */
export const longestStretch = changetype<Ints>(memory.data(4 * MOST_ROUTES));

const LAYERS = MOST_BREAKS + 1;
/** At `stop * LAYERS + k`, with k breaks before it: its earliest departure, and its latest start taken from `NEVER`. */
const departures = changetype<Longs>(memory.data(8 * MOST_STOPS * LAYERS));
const deadlines = changetype<Longs>(memory.data(8 * MOST_STOPS * LAYERS));
/** By stop: the numbers of breaks that its times allow before it. It has labels only for those. */
const fewestTaken = changetype<Ints>(memory.data(4 * MOST_STOPS));
const mostTaken = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** By route: the lateness with its breaks. */
const latenessWithBreaks = changetype<Ints>(memory.data(4 * MOST_ROUTES));
/** By route: an upper bound on the work that its frequencies allow. The timer does the rest. */
const workByFrequency = changetype<Ints>(memory.data(4 * MOST_ROUTES));
const NO_LABEL: i64 = (<i64>1) << 60;

function labelOf(late: i32, time: i32): i64 {
  return ((<i64>late) << 32) + time;
}

function lateOf(label: i64): i32 {
  return <i32>(label >> 32);
}

/** An arrival once this break is taken on the way too. It may interrupt the travel, but comes before the delay. */
function afterBreak(arrival: i64, at: i32, delay: i32): i64 {
  return arrival + max(0, breakEarliest[at] + delay - <i32>arrival) + breakLength[at];
}

function labelAt(labels: Longs, stop: i32, taken: i32): i64 {
  return taken >= fewestTaken[stop] && taken <= mostTaken[stop] ? labels[stop * LAYERS + taken] : NO_LABEL;
}

/** The start of a stop, which is late after `until`. There is none after `lastStart`, or the next break could not begin. */
function startAt(stop: i32, arrival: i64, until: i32, lastStart: i32): i64 {
  const soonest = earliest(stop, <i32>arrival);
  const begin = max(0, min(soonest, until));
  return arrival >= NO_LABEL || begin > lastStart
    ? NO_LABEL
    : labelOf(min(NEVER, lateOf(arrival) + soonest - begin), begin);
}

/** When a stop with so many breaks before it has to be over. */
function overByOf(route: i32, taken: i32): i32 {
  return taken < breakCount[route] ? breakLatest[route * MOST_BREAKS + taken] : 4 * NEVER;
}

export function tighten(route: i32): void {
  const end = endOf(route);
  if (breakCount[route] === 0) return;
  findDepartures(route);
  let least = NO_LABEL;
  for (let k = fewestTaken[end]; k <= mostTaken[end]; k++) least = min(least, departures[end * LAYERS + k]);
  latenessWithBreaks[route] = min(NEVER, lateOf(least));
  findDeadlines(route, latenessWithBreaks[route] === 0);
}

function findDepartures(route: i32): void {
  const first = route * MOST_BREAKS;
  const count = breakCount[route];
  let fewest = 0;
  let most = 0;
  let passed = 0;
  for (let stop = startOf(route); stop >= 0; stop = next[stop]) {
    const before = previous[stop];
    const from = fewest;
    const length = service[stop];
    const until = max(due[stop], ready[stop] - length);
    while (fewest < count && breakLatest[first + fewest] < ready[stop]) fewest++;
    while (
      most < count &&
      min(breakEarliest[first + most] + breakLength[first + most], breakLatest[first + most] - length + 1) <= until
    )
      most++;
    fewestTaken[stop] = fewest;
    mostTaken[stop] = most;
    const delay = before < 0 ? 0 : delayOf(route, before, stop);
    let arrival = before < 0 ? 0 : NO_LABEL;
    for (let k = from; k <= most; k++, passed++) {
      if (k > from) arrival = afterBreak(arrival, first + k - 1, delay);
      if (before >= 0 && k <= mostTaken[before])
        arrival = min(arrival, departures[before * LAYERS + k] + legTime[before]);
      departures[stop * LAYERS + k] = startAt(stop, arrival, until, overByOf(route, k) - length) + length;
    }
  }
  spend(7 * passed);
}

/** If the route is on time, it also tells the clock what the breaks leave of each window, wherever they are taken. */
function findDeadlines(route: i32, isOnTime: bool): void {
  for (let stop = endOf(route); stop >= 0; stop = previous[stop]) {
    const following = next[stop];
    const delay = following < 0 ? 0 : delayOf(route, stop, following);
    const span = following < 0 ? 0 : service[stop] + legTime[stop];
    const from = mostTaken[following < 0 ? stop : following];
    let arrival = following < 0 ? 0 : NO_LABEL;
    let soonest = NEVER;
    let last = 0;
    for (let k = from; k >= fewestTaken[stop]; k--) {
      if (following >= 0 && arrival < NO_LABEL) arrival = beforeBreak(arrival, route * MOST_BREAKS + k, delay);
      if (following >= 0 && k >= fewestTaken[following]) arrival = min(arrival, deadlines[following * LAYERS + k]);
      if (k > mostTaken[stop]) continue;
      const lastStart = overByOf(route, k) - service[stop];
      const wished = latest(stop, min(NEVER - <i32>arrival - span, lastStart));
      const begin = max(wished, opens[stop]);
      const label =
        arrival >= NO_LABEL || begin > lastStart
          ? NO_LABEL
          : labelOf(min(NEVER, lateOf(arrival) + begin - wished), NEVER - begin);
      const departure = departures[stop * LAYERS + k];
      deadlines[stop * LAYERS + k] = label;
      if (lateOf(departure | label) > 0 || <i32>departure - service[stop] > begin) continue;
      soonest = min(soonest, <i32>departure);
      last = max(last, begin);
    }
    if (!isOnTime) continue;
    ready[stop] = max(ready[stop], soonest);
    due[stop] = min(due[stop], last);
  }
}

/** A latest arrival once this break has to be taken on the way too. */
function beforeBreak(arrival: i64, at: i32, delay: i32): i64 {
  const by = NEVER - <i32>arrival - breakLength[at];
  const shortfall = max(0, breakEarliest[at] + delay - by);
  return labelOf(min(NEVER, lateOf(arrival) + shortfall), NEVER - min(NEVER, by + shortfall));
}

export function price(route: i32): f64 {
  const count = breakCount[route];
  const hasFrequency = longestStretch[route] < NEVER;
  workByFrequency[route] = hasFrequency ? mostWorkOf(route) : NEVER;
  const isSimple = count === 1 && !hasSeveralWindows;
  if (hasFrequency) addViolation(max(0, worked[endOf(route)] - workByFrequency[route]));
  noteTimeRule(!hasFrequency && (!hasDurations || isSimple));
  if (count === 0) return 0;
  if (breakEarliest[route * MOST_BREAKS] > breakLatest[route * MOST_BREAKS]) return FORBIDDEN;
  addViolation(max(0, latenessWithBreaks[route] - lateness[route]));
  if (!hasDurations) return 0;
  const isExact = isSimple && latenessWithBreaks[route] === 0;
  const duration = isExact ? durationWithOneBreak(route) : worked[endOf(route)] + restWithin(route);
  sumsOf(route).extraDuration = max(0, duration - durationOf(route));
  return 0;
}

/** With each break after as much work as its window and the stretch before it allow. */
function mostWorkOf(route: i32): i32 {
  let done = 0;
  let stop = startOf(route);
  for (let k = 0; k < breakCount[route]; k++) {
    const lastStart = breakLatest[route * MOST_BREAKS + k];
    while (next[stop] >= 0 && ready[next[stop]] <= lastStart) stop = next[stop];
    const isPastRoute = next[stop] < 0 || ready[stop] > lastStart;
    const reach = isPastRoute ? NEVER : worked[stop] + min(legTime[stop], lastStart - ready[stop]);
    done = min(reach, done + longestStretch[route]);
  }
  return min(NEVER, done + longestStretch[route]);
}

/** The breaks that can be taken neither before the start nor after the end. */
function restWithin(route: i32): i32 {
  const start = startOf(route);
  let rest = 0;
  for (let at = route * MOST_BREAKS; at < route * MOST_BREAKS + breakCount[route]; at++)
    if (due[start] < breakEarliest[at] + breakLength[at] && ready[start + 1] > breakLatest[at]) rest += breakLength[at];
  return rest;
}

/** The least duration over all places for the break, of a route with single windows that has room for it. */
function durationWithOneBreak(route: i32): i32 {
  const start = startOf(route);
  const end = start + 1;
  const total = worked[end];
  const length = breakLength[route * MOST_BREAKS];
  const lastStart = breakLatest[route * MOST_BREAKS];
  const rested = breakEarliest[route * MOST_BREAKS] + length;
  // A break before the vehicle starts or after it ends is not paid.
  let least = NEVER;
  if (rested <= due[start]) least = max(total, max(ready[end], rested + total) - due[start]);
  if (ready[end] <= lastStart) least = min(least, max(total, ready[end] - min(due[start], lastStart - total)));
  for (let stop = start; stop !== end && ready[stop] <= lastStart; stop = next[stop]) {
    const arrival = max(ready[stop] + legTime[stop] + length, rested + delayOf(route, stop, next[stop]));
    if (arrival > due[next[stop]]) continue;
    const earliestEnd = max(ready[end], arrival + total - worked[stop] - legTime[stop]);
    const latestStart = min(due[start], min(lastStart, due[next[stop]] - length - legTime[stop]) - worked[stop]);
    least = min(least, max(total + length, earliestEnd - latestStart));
  }
  spend(sumsOf(route).size);
  return least;
}

export function estimate(route: i32, _isMarked: bool): f32 {
  let late = 0;
  if (workByFrequency[route] < NEVER) {
    const added = leader.addedWork + (isPairApart() ? follower.addedWork : 0);
    late = sumsOf(route).size === 0 ? 0 : min(added, worked[endOf(route)] + added - workByFrequency[route]);
  }
  if (breakCount[route] > 0) {
    late = max(late, addedLateness(route, leader));
    if (follower.stop >= 0) late = max(late, addedLateness(route, follower));
  }
  return violationCost(route, late);
}

/** Beyond what the clock has counted. */
function addedLateness(route: i32, visitor: Visitor): i32 {
  const stop = visitor.stop;
  const following = next[visitor.after];
  const length = serviceOn(route, stop);
  const delayBefore = delayOf(route, visitor.after, stop);
  const delayAfter = delayOf(route, stop, following);
  let here = NO_LABEL;
  let there = NO_LABEL;
  let least = NEVER;
  const from = fewestTaken[visitor.after];
  for (let k = from; k <= mostTaken[following]; k++) {
    if (k > from) {
      here = afterBreak(here, route * MOST_BREAKS + k - 1, delayBefore);
      there = afterBreak(there, route * MOST_BREAKS + k - 1, delayAfter);
    }
    here = min(here, labelAt(departures, visitor.after, k) + visitor.lead);
    there = min(there, startAt(stop, here, closes[stop], overByOf(route, k) - length) + visitor.trail);
    const deadline = labelAt(deadlines, following, k);
    if (there >= NO_LABEL || deadline >= NO_LABEL) continue;
    least = min(least, lateOf(there) + lateOf(deadline) + max(0, <i32>there - (NEVER - <i32>deadline)));
  }
  spend(4 * (mostTaken[following] - from + 1));
  const present = sumsOf(route).size > 0 ? latenessWithBreaks[route] : 0;
  return least - present - max(0, visitor.begin - visitor.beginBy);
}
