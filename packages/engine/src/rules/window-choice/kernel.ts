// Among several windows, the clock finds a route on time if it can be, but has only a lower bound on its duration.
import { due, durationOf, earliest, ready } from "../../kernel/assembly/clock";
import { spend } from "../../kernel/assembly/meter";
import { closes, hasDurations, service, startOf } from "../../kernel/assembly/model";
import { NEVER } from "../../kernel/assembly/room";
import { legTime, next, sumsOf } from "../../kernel/assembly/tours";
import { noteTimeRule } from "../../kernel/assembly/verdict";

export function price(route: i32): f64 {
  const shortest = durationOf(route);
  const start = startOf(route);
  noteTimeRule(
    !hasDurations ||
      durationFrom(route, due[start]) === shortest ||
      durationFrom(route, earliest(start, ready[start + 1] - shortest)) === shortest,
  );
  return 0;
}

/** `NEVER` if a stop is late. */
function durationFrom(route: i32, departure: i32): i32 {
  let time = departure;
  spend(2 * sumsOf(route).size);
  for (let stop = startOf(route); time <= closes[stop]; stop = next[stop]) {
    if (next[stop] < 0) return time - departure;
    time = earliest(next[stop], time + service[stop] + legTime[stop]);
  }
  return NEVER;
}
