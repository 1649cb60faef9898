// A vehicle's one break. The clock has the times of a stop with no break on the side that it looks at; these have one.
import { due, earliest, latest, ready, worked } from "./clock";
import { spend } from "./meter";
import {
  breakEarliest,
  breakLatest,
  breakLength,
  cellOf,
  closes,
  delays,
  hasDelays,
  opens,
  service,
  startOf,
} from "./model";
import { Ints, MOST_STOPS, NEVER } from "./room";
import { legTime, next, owner, previous, sumsOf } from "./tours";

/** By stop: the earliest departure with the break behind it, and the latest start with the break ahead. */
const readyAfterBreak = changetype<Ints>(memory.data(4 * MOST_STOPS));
const dueBeforeBreak = changetype<Ints>(memory.data(4 * MOST_STOPS));

/** Given the clock's summary of a route that is on time. False if the break fits nowhere. */
export function summariseBreak(route: i32): bool {
  const start = startOf(route);
  const length = breakLength[route];
  const lastStart = breakLatest[route];
  let arrival = breakEarliest[route] + length;
  for (let stop = start; ; stop = next[stop]) {
    const begin = earliest(stop, arrival);
    const departure = select(NEVER, begin + service[stop], begin > closes[stop]);
    readyAfterBreak[stop] = departure;
    if (stop === start + 1) break;
    arrival = min(departure + legTime[stop], arrivalAfterBreak(route, stop, next[stop], ready[stop], legTime[stop]));
  }
  let departure = lastStart;
  for (let stop = start + 1; ; stop = previous[stop]) {
    const latestBegin = latest(stop, departure - service[stop]);
    const begin = select(-NEVER, latestBegin, latestBegin < opens[stop]);
    dueBeforeBreak[stop] = begin;
    if (stop === start) break;
    const before = previous[stop];
    const fits = due[stop] >= breakEarliest[route] + length + delayOf(route, before, stop);
    departure = max(
      begin - legTime[before],
      select(min(lastStart, due[stop] - length - legTime[before]), -NEVER, fits),
    );
  }
  spend(3 * sumsOf(route).size);
  return readyAfterBreak[start + 1] < NEVER || ready[start + 1] <= lastStart;
}

/** The least duration over all places for the break, of a route with single windows that has room for it. */
export function durationWithBreak(route: i32): i32 {
  const start = startOf(route);
  const end = start + 1;
  const work = worked[end];
  const length = breakLength[route];
  const lastStart = breakLatest[route];
  const rested = breakEarliest[route] + length;
  // A break before the vehicle starts or after it ends is not paid.
  let least = NEVER;
  if (rested <= due[start]) least = max(work, max(ready[end], rested + work) - due[start]);
  if (ready[end] <= lastStart) least = min(least, max(work, ready[end] - min(due[start], lastStart - work)));
  let passed = 0;
  for (let stop = start; stop !== end && ready[stop] <= lastStart; stop = next[stop], passed++) {
    const arrival = arrivalAfterBreak(route, stop, next[stop], ready[stop], legTime[stop]);
    if (arrival > due[next[stop]]) continue;
    const earliestEnd = max(ready[end], arrival + work - worked[stop] - legTime[stop]);
    const latestStart = min(due[start], min(lastStart, due[next[stop]] - length - legTime[stop]) - worked[stop]);
    least = min(least, max(work + length, earliestEnd - latestStart));
  }
  spend(passed);
  return least;
}

/** With the break on this leg. It may interrupt the travel, but comes before the delay. */
function arrivalAfterBreak(route: i32, from: i32, to: i32, departure: i32, time: i32): i32 {
  const arrival = max(departure + time, breakEarliest[route] + delayOf(route, from, to)) + breakLength[route];
  return select(NEVER, arrival, departure > breakLatest[route]);
}

function delayOf(route: i32, from: i32, to: i32): i32 {
  return hasDelays ? delays[cellOf(route, from, to)] : 0;
}

/** Whether a visit that the clock admits after this stop, at `begin`, leaves room for the break. */
export function leavesRoomForBreak(after: i32, visit: i32, begin: i32, lead: i32, trail: i32): bool {
  const route = owner[after];
  const following = next[after];
  const departure = begin + service[visit];
  if (departure <= breakLatest[route] && begin + trail <= dueBeforeBreak[following]) return true;
  if (arrivalAfterBreak(route, visit, following, departure, trail - service[visit]) <= due[following]) return true;
  const arrival = min(readyAfterBreak[after] + lead, arrivalAfterBreak(route, after, visit, ready[after], lead));
  const rested = earliest(visit, arrival);
  return rested <= closes[visit] && rested + trail <= due[following];
}
