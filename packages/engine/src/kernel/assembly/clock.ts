// Hard windows and the duration of routes, as if there were no breaks. A late vehicle goes back in time to the close of
// the window, and the sum of those jumps is its lateness (time warp: Nagata, Bräysy and Dullaert 2010).
import { spend } from "./meter";
import {
  closes,
  durationTariff,
  firstGap,
  gapBegins,
  gapEnds,
  hasSeveralWindows,
  opens,
  service,
  startOf,
} from "./model";
import { Ints, MOST_ROUTES, MOST_STOPS, NEVER } from "./room";
import { TARIFF, tariffCost } from "./tariff";
import { legTime, next, owner, previous, sumsOf } from "./tours";
import { departureFor, hasTraffic, leastTimeWithin, steadyUntil, take, timeFrom } from "./traffic";

/** By stop: the earliest departure, and the latest start that makes the rest of the route no later. */
export const ready = changetype<Ints>(memory.data(4 * MOST_STOPS));
export const due = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** By stop: the work from the vehicle's start to its departure. `updateTimes` keeps it only if `keepsWork`. */
export const worked = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** By stop, in traffic: the earliest arrival at the next. */
export const reaches = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** And when the period of its earliest departure ends. */
const steadyFor = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** Whether durations or rules read `worked`. */
export let keepsWork: bool = false;
/** By route. */
export const lateness = changetype<Ints>(memory.data(4 * MOST_ROUTES));

/** The first start from `time` on; beyond the stop's closing if there is none. */
export function earliest(stop: i32, time: i32): i32 {
  const start = max(time, opens[stop]);
  const gap = hasSeveralWindows ? gapAround(stop, start) : -1;
  return gap < 0 ? start : gapEnds[gap];
}

/** The last start up to `time`; before the stop's opening if there is none. */
export function latest(stop: i32, time: i32): i32 {
  const start = min(time, closes[stop]);
  const gap = hasSeveralWindows ? gapAround(stop, start) : -1;
  return gap < 0 ? start : gapBegins[gap];
}

/** Which of the stop's windows holds this start, counted from 0. */
export function windowRank(stop: i32, time: i32): i32 {
  let gap = firstGap[stop];
  while (hasSeveralWindows && gap < firstGap[stop + 1] && gapEnds[gap] <= time) gap++;
  return gap - firstGap[stop];
}

function gapAround(stop: i32, time: i32): i32 {
  let low = firstGap[stop];
  let count = firstGap[stop + 1] - low;
  if (count === 0) return -1;
  spend(min(6, count >> 3));
  for (; count > 1; count -= count >> 1) low += select(count >> 1, 0, gapBegins[low + (count >> 1)] < time);
  return select(low, -1, i32(gapBegins[low] < time) & i32(time < gapEnds[low]));
}

export function summariseTimes(route: i32): void {
  if (hasTraffic) summariseInTraffic(route);
  else if (hasSeveralWindows) summariseInSeveralWindows(route);
  else summariseInSingleWindows(route);
}

/** A copy of the next function, for speed: it looks for no gaps, and the processor overlaps the two passes of one loop. */
function summariseInSingleWindows(route: i32): void {
  const start = startOf(route);
  let time = min(opens[start], closes[start]);
  let deadline = closes[start + 1];
  let work = 0;
  let late = opens[start] - time;
  ready[start] = time;
  worked[start] = 0;
  due[start + 1] = deadline;
  for (let ahead = start, behind = start + 1; behind !== start; ) {
    const leg = legTime[ahead];
    ahead = next[ahead];
    behind = previous[behind];
    const begin = max(time + leg, opens[ahead]);
    const kept = min(begin, closes[ahead]);
    const length = service[ahead];
    late = min(NEVER, late + begin - kept);
    ready[ahead] = time = kept + length;
    worked[ahead] = work = min(NEVER, work + leg + length);
    due[behind] = deadline = max(opens[behind], min(closes[behind], deadline - legTime[behind] - service[behind]));
  }
  lateness[route] = late;
  spend(2 * sumsOf(route).size);
}

function summariseInSeveralWindows(route: i32): void {
  const start = startOf(route);
  let time = min(opens[start], closes[start]);
  let work = 0;
  let late = opens[start] - time;
  ready[start] = time;
  worked[start] = 0;
  for (let before = start; before !== start + 1; ) {
    const stop = next[before];
    const begin = earliest(stop, time + legTime[before]);
    late = min(NEVER, late + max(0, begin - closes[stop]));
    ready[stop] = time = min(begin, closes[stop]) + service[stop];
    worked[stop] = work = min(NEVER, work + legTime[before] + service[stop]);
    before = stop;
  }
  lateness[route] = late;
  due[start + 1] = time = closes[start + 1];
  for (let stop = previous[start + 1]; stop >= 0; stop = previous[stop])
    due[stop] = time = max(opens[stop], latest(stop, time - legTime[stop] - service[stop]));
  spend(2 * sumsOf(route).size);
}

/** A leg's time is then the least that the route's windows leave it, so what the rules work out from it is a bound. */
function summariseInTraffic(route: i32): void {
  const start = startOf(route);
  let time = min(opens[start], closes[start]);
  let late = opens[start] - time;
  ready[start] = time;
  for (let before = start; before !== start + 1; before = next[before]) {
    const stop = next[before];
    take(route, before, stop);
    reaches[before] = time + timeFrom(time);
    steadyFor[before] = steadyUntil;
    const begin = earliest(stop, reaches[before]);
    late = min(NEVER, late + max(0, begin - closes[stop]));
    ready[stop] = time = min(begin, closes[stop]) + service[stop];
  }
  lateness[route] = late;
  due[start + 1] = time = closes[start + 1];
  for (let stop = previous[start + 1]; stop >= 0; stop = previous[stop]) {
    if (time >= reaches[stop] && time < steadyFor[stop]) {
      legTime[stop] = reaches[stop] - ready[stop];
      time -= legTime[stop];
    } else {
      take(route, stop, next[stop]);
      legTime[stop] = leastTimeWithin(ready[stop], max(time, reaches[stop]));
      time = departureFor(time);
    }
    due[stop] = time = max(opens[stop], latest(stop, time - service[stop]));
  }
  worked[start] = 0;
  for (let stop = start; stop !== start + 1; stop = next[stop])
    worked[next[stop]] = min(NEVER, worked[stop] + legTime[stop] + service[next[stop]]);
  spend(7 * sumsOf(route).size);
}

/** When the next stop of a route can be reached at the earliest, from this departure. */
export function arrivalAfter(stop: i32, departure: i32): i32 {
  if (!hasTraffic) return departure + legTime[stop];
  take(owner[stop], stop, next[stop]);
  return departure + timeFrom(departure);
}

/** The same as `summariseTimes` for a route without traffic that has just gained this stop. It goes only as far as the times change. */
export function updateTimes(added: i32): void {
  const route = owner[added];
  if (lateness[route] > 0 || !pushForward(added)) {
    summariseTimes(route);
    return;
  }
  let time = due[next[added]];
  let passed = 0;
  due[added] = -1;
  for (let stop = added; stop >= 0; stop = previous[stop], passed++) {
    time = latest(stop, time - legTime[stop] - service[stop]);
    if (due[stop] === time) break;
    due[stop] = time;
  }
  spend(passed);
}

/** False if a stop is late. */
function pushForward(added: i32): bool {
  let before = previous[added];
  let time = ready[before];
  let work = worked[before];
  let passed = 0;
  ready[added] = -1;
  for (let stop = added; stop >= 0; before = stop, stop = next[stop], passed++) {
    time = earliest(stop, time + legTime[before]);
    if (time > closes[stop]) return false;
    time += service[stop];
    if (keepsWork) worked[stop] = work += legTime[before] + service[stop];
    else if (ready[stop] === time) break;
    ready[stop] = time;
  }
  spend(passed);
  return true;
}

/** The earliest start. */
export function beginOf(stop: i32): i32 {
  return ready[stop] - service[stop];
}

/** From the vehicle's start to the stop's. */
export function workBefore(stop: i32): i32 {
  return worked[stop] - service[stop];
}

/** The least duration that the windows allow. */
export function durationOf(route: i32): i32 {
  const start = startOf(route);
  return max(worked[start + 1], ready[start + 1] - due[start]);
}

export function excessDuration(route: i32, seconds: i32): i32 {
  return max(0, seconds - <i32>durationTariff[TARIFF * route]);
}

export function durationCost(route: i32, seconds: i32): f64 {
  return tariffCost(durationTariff, TARIFF * route, seconds);
}

/** What the route's vehicle pays for every second. */
export function wageOf(route: i32): f64 {
  return durationTariff[TARIFF * route + 1];
}
