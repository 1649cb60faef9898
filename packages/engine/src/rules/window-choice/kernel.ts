// Among several windows the clock knows whether a route can be on time, but not how long it has to wait. This takes the
// shorter of two schedules: the one that ends first, and the one that starts last. The timer may later find a shorter.
import {
  beginOf,
  due,
  durationCost,
  durationOf,
  earliest,
  excessDuration,
  lateness,
  latest,
  ready,
} from "../../kernel/assembly/clock";
import { follower, leader, newDuration } from "../../kernel/assembly/insertion";
import { spend } from "../../kernel/assembly/meter";
import { endOf, hasDurations, service, startOf } from "../../kernel/assembly/model";
import { Ints, MOST_STOPS } from "../../kernel/assembly/room";
import { legTime, next, previous, sumsOf } from "../../kernel/assembly/tours";
import { noteTimeRule } from "../../kernel/assembly/verdict";

/** By stop: its start in that schedule. */
const chosenBegin = changetype<Ints>(memory.data(4 * MOST_STOPS));

export function price(route: i32): f64 {
  const start = startOf(route);
  if (!hasDurations || lateness[route] > 0) {
    for (let stop = start; stop >= 0; stop = next[stop]) chosenBegin[stop] = beginOf(stop);
    noteTimeRule(true);
    return 0;
  }
  const lastEnd = driveFrom(route, due[start]);
  const ofFirst = lastStartFor(route, ready[start + 1]);
  const ofLast = lastStartFor(route, lastEnd);
  const departure = ready[start + 1] - ofFirst <= lastEnd - ofLast ? ofFirst : ofLast;
  const duration = driveFrom(route, departure) - departure;
  // Only the timer can tell that no schedule keeps the limit.
  const isTooLong = excessDuration(route, duration) > 0;
  noteTimeRule(!isTooLong);
  if (!isTooLong) sumsOf(route).extraDuration = max(sumsOf(route).extraDuration, duration - durationOf(route));
  spend(12 * sumsOf(route).size);
  return 0;
}

/** Sets `chosenBegin`, and returns the end. */
function driveFrom(route: i32, departure: i32): i32 {
  chosenBegin[startOf(route)] = departure;
  for (let stop = startOf(route); next[stop] >= 0; stop = next[stop])
    chosenBegin[next[stop]] = earliest(next[stop], chosenBegin[stop] + service[stop] + legTime[stop]);
  return chosenBegin[endOf(route)];
}

function lastStartFor(route: i32, end: i32): i32 {
  let time = end;
  for (let stop = previous[endOf(route)]; stop >= 0; stop = previous[stop])
    time = latest(stop, time - legTime[stop] - service[stop]);
  return time;
}

/** Follows the delay that a single visit causes to the end of the route, and returns what the core has missed of its cost. */
export function estimate(route: i32, isMarked: bool): f32 {
  if (!hasDurations || !isMarked || follower.stop >= 0 || sumsOf(route).size === 0) return 0;
  const after = leader.after;
  const begin = earliest(leader.stop, chosenBegin[after] + service[after] + leader.lead);
  // It then needs another schedule altogether.
  if (begin > leader.beginBy) return 0;
  let stop = next[after];
  let time = earliest(stop, begin + leader.trail);
  for (; next[stop] >= 0 && time > chosenBegin[stop]; stop = next[stop], spend(4))
    time = earliest(next[stop], time + service[stop] + legTime[stop]);
  const duration = durationOf(route) + sumsOf(route).extraDuration + max(0, time - chosenBegin[stop]);
  return <f32>(durationCost(route, duration) - durationCost(route, newDuration + sumsOf(route).extraDuration));
}
