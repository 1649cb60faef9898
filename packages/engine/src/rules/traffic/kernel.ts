// What traffic adds to the cost of a route's hours and of its driving. The clock knows whether a route is on time, and the
// least that each leg could take. This drives the route from a few likely starts, and plans on the cheapest.
import { greater } from "../../kernel/assembly/cargo";
import {
  due,
  durationCost,
  durationOf,
  earliest,
  excessDuration,
  lateness,
  latest,
  ready,
  worked,
} from "../../kernel/assembly/clock";
import { follower, isPairApart, leader, newDuration } from "../../kernel/assembly/insertion";
import { delayOf } from "../../kernel/assembly/legs";
import { spend } from "../../kernel/assembly/meter";
import {
  closes,
  endOf,
  hasDurations,
  opens,
  service,
  serviceOn,
  shipmentOf,
  startOf,
  visitCount,
} from "../../kernel/assembly/model";
import { isAbsent } from "../../kernel/assembly/pool";
import { overtimePrice, violationCost } from "../../kernel/assembly/prices";
import { Doubles, Flags, FORBIDDEN, Ints, MOST_ROUTES, MOST_STOPS } from "../../kernel/assembly/room";
import { TARIFF, tariffCost } from "../../kernel/assembly/tariff";
import { next, previous, sumsOf } from "../../kernel/assembly/tours";
import { departureFor, fastest, periodAt, periodStarts, take, timeFrom } from "../../kernel/assembly/traffic";
import { addViolation, expectFromTraffic, noteTimeRule } from "../../kernel/assembly/verdict";

/** At `route * TARIFF`: on the time that it drives. */
export const drivingTariff = changetype<Doubles>(memory.data(8 * MOST_ROUTES * TARIFF));
/** By route: whether that time is priced or limited, and whether only the timer knows all that it costs. */
export const countsDriving = changetype<Flags>(memory.data(MOST_ROUTES));
export const hasLegRates = changetype<Flags>(memory.data(MOST_ROUTES));
/** Whether the timer prices every winner whose times are free. */
export let isTimedFinely: bool = false;

/** Starts of periods that are tried as a route's start. */
const MOST_PERIODS_TRIED = 2;

/** By stop, as planned: its departure, and the time of its leg. */
const plannedDeparture = changetype<Ints>(memory.data(4 * MOST_STOPS));
const plannedLeg = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** By route, as planned; and its driving on the fastest legs. */
const plannedDuration = changetype<Ints>(memory.data(4 * MOST_ROUTES));
const plannedWaiting = changetype<Ints>(memory.data(4 * MOST_ROUTES));
const plannedDriving = changetype<Doubles>(memory.data(8 * MOST_ROUTES));
const fastestDriving = changetype<Doubles>(memory.data(8 * MOST_ROUTES));

/** Of the starts tried for a route: the last, and the best with its excess over the limits and its cost. */
let lastTried: i32 = 0;
let bestStart: i32 = 0;
let leastExcess: f64 = 0;
let leastCost: f64 = 0;

export function price(route: i32): f64 {
  if (!hasDurations && !countsDriving[route]) {
    noteTimeRule(!hasLegRates[route]);
    return 0;
  }
  const start = startOf(route);
  const last = lateness[route] > 0 ? ready[start] : max(ready[start], due[start]);
  leastExcess = Infinity;
  tryStart(route, last);
  // No start before this one ends the route any earlier.
  const waits = plannedWaiting[route] > 0 && last + plannedDuration[route] <= ready[start + 1];
  const first = last === ready[start] || waits ? last : lastStartFor(route, ready[start + 1]);
  if (countsDriving[route] && ready[start] < first) tryStart(route, ready[start]);
  if (first < last) tryStart(route, first);
  // The timer is sure to find a schedule within the limits only if one of those starts has.
  const isSure = leastExcess === 0 && drivingTariff[TARIFF * route] === Infinity;
  tryPeriods(route, countsDriving[route] ? ready[start] : first, last);
  if (lastTried !== bestStart) driveFrom(route, bestStart);

  const bound = durationCost(route, durationOf(route) + sumsOf(route).extraDuration);
  expectFromTraffic(leastCost - bound - tariffCost(drivingTariff, TARIFF * route, fastestDriving[route]));
  // Another schedule might keep the limits. While a fault has a price, the search is told that none does.
  if (overtimePrice(route) < FORBIDDEN)
    addViolation(greater(0, leastExcess - excessDuration(route, durationOf(route))));
  const isFree = first < last || countsDriving[route];
  noteTimeRule(isSure && !hasLegRates[route] && !(isTimedFinely && isFree));
  return 0;
}

/** The starts of a few periods between two times, evenly spread. */
function tryPeriods(route: i32, from: i32, until: i32): void {
  if (until <= from) return;
  const first = periodAt(from) + 1;
  const last = periodAt(until - 1);
  const step = 1 + (last - first) / MOST_PERIODS_TRIED;
  for (let period = first + (step >> 1); period <= last; period += step)
    tryStart(route, earliest(startOf(route), periodStarts[period]));
}

function tryStart(route: i32, time: i32): void {
  const isOnTime = driveFrom(route, time);
  const duration = plannedDuration[route];
  const excess = excessOf(route, duration, plannedDriving[route]);
  const cost = costOf(route, duration + sumsOf(route).extraDuration, plannedDriving[route]);
  // The clock's latest start may be a second too late.
  if (!isOnTime && time > ready[startOf(route)]) tryStart(route, max(ready[startOf(route)], time - 60));
  else if (excess < leastExcess || (excess === leastExcess && cost < leastCost)) {
    bestStart = time;
    leastExcess = excess;
    leastCost = cost;
  }
}

function costOf(route: i32, duration: i32, driving: f64): f64 {
  return durationCost(route, duration) + tariffCost(drivingTariff, TARIFF * route, driving);
}

function excessOf(route: i32, duration: i32, driving: f64): f64 {
  return <f64>excessDuration(route, duration) + greater(0, driving - drivingTariff[TARIFF * route]);
}

/** Sets the plan. False if a stop is late. */
function driveFrom(route: i32, start: i32): bool {
  let time = start;
  let waiting = 0;
  let late = 0;
  let driving: f64 = 0;
  let least: f64 = 0;
  for (let stop = startOf(route); next[stop] >= 0; stop = next[stop]) {
    const following = next[stop];
    const delay = delayOf(route, stop, following);
    take(route, stop, following);
    const leg = timeFrom(time);
    const begin = earliest(following, time + leg);
    plannedDeparture[stop] = time;
    plannedLeg[stop] = leg;
    driving += leg - delay;
    least += fastest - delay;
    waiting += begin - time - leg;
    late += min(1 << 16, max(0, begin - closes[following]));
    time = min(begin, closes[following]) + service[following];
  }
  lastTried = start;
  // Going back in time does not make a late route shorter.
  plannedDuration[route] = max(time - start + late, worked[endOf(route)]);
  plannedWaiting[route] = waiting;
  plannedDriving[route] = driving;
  fastestDriving[route] = least;
  spend(4 * sumsOf(route).size + 4);
  return late === 0;
}

function lastStartFor(route: i32, end: i32): i32 {
  let time = end;
  for (let stop = previous[endOf(route)]; stop >= 0; stop = previous[stop]) {
    take(route, stop, next[stop]);
    time = latest(stop, departureFor(time) - service[stop]);
  }
  spend(3 * sumsOf(route).size);
  return max(time, ready[startOf(route)]);
}

/** What the insertion adds as planned: to the time of legs and visits, and to that of the fastest legs. */
let addedWork: i32 = 0;
let addedDriving: i32 = 0;
let addedFastest: i32 = 0;

export function estimate(route: i32, _isMarked: bool): f32 {
  if (!hasDurations && !countsDriving[route]) return 0;
  addedWork = addedDriving = addedFastest = 0;
  if (isPairApart()) addDetour(route, follower.after, follower.stop, -1);
  addDetour(route, leader.after, leader.stop, isPairApart() ? -1 : follower.stop);
  const isDriven = sumsOf(route).size > 0;
  const extra = sumsOf(route).extraDuration;
  const before = plannedDuration[route];
  const duration = hasDurations ? max(newDuration, before - plannedWaiting[route] + addedWork) : 0;
  const driving = plannedDriving[route] + addedDriving;
  // The core and the rule on travel limits have counted the same on their bounds.
  let cost = costOf(route, duration + extra, driving);
  cost -= costOf(route, hasDurations ? newDuration + extra : 0, fastestDriving[route] + addedFastest);
  if (isDriven) {
    cost -= costOf(route, before + extra, plannedDriving[route]);
    cost += costOf(route, durationOf(route) + extra, fastestDriving[route]);
  }
  // A shipment that has no place yet must not be turned away on a guess.
  const visit = leader.stop < visitCount ? leader.stop : follower.stop;
  if (isAbsent[shipmentOf[visit]] || !isDriven) return <f32>cost;
  const over = excessOf(route, duration, driving) - excessOf(route, before, plannedDriving[route]);
  return <f32>cost + violationCost(route, over - excessDuration(route, newDuration));
}

/** One visitor in a gap, or two. */
function addDetour(route: i32, after: i32, first: i32, second: i32): void {
  let time = visitFrom(route, after, first, plannedDeparture[after]);
  if (second >= 0) time = visitFrom(route, first, second, time);
  addLeg(route, second >= 0 ? second : first, next[after], time);
  take(route, after, next[after]);
  const delay = delayOf(route, after, next[after]);
  addedWork -= plannedLeg[after];
  addedDriving -= plannedLeg[after] - delay;
  addedFastest -= fastest - delay;
  spend(14);
}

/** Returns the departure. The vehicle is taken to set out no sooner than it needs to, and no later than it may. */
function visitFrom(route: i32, from: i32, to: i32, departure: i32): i32 {
  take(route, from, to);
  const time = min(closes[to], max(departure, opens[to] - fastest));
  addedWork += serviceOn(route, to);
  return time + addLeg(route, from, to, time) + serviceOn(route, to);
}

function addLeg(route: i32, from: i32, to: i32, departure: i32): i32 {
  const delay = delayOf(route, from, to);
  take(route, from, to);
  const leg = timeFrom(departure);
  addedWork += leg;
  addedDriving += leg - delay;
  addedFastest += fastest - delay;
  return leg;
}
