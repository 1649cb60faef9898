// The scanners describe an insertion by the fastest legs. In traffic, one that could be the best is driven properly.
import { arrivalAfter, beginOf, due, earliest, reaches, ready } from "./clock";
import { follower, isPairApart, leader, Visitor } from "./insertion";
import { spend } from "./meter";
import { closes, service, serviceOn } from "./model";
import { NEVER } from "./room";
import { next, sumsOf } from "./tours";
import { leastTimeWithin, steadyUntil, take, timeFrom } from "./traffic";

let late: i32 = 0;
/** Of the leg that was driven last: the least time that it takes within its gap. */
let least: i32 = 0;

/** Gives the visitors their earliest starts, and the least times of their legs. Returns what they add to the lateness. */
export function retimeInsertion(route: i32): i32 {
  const isTogether = follower.stop >= 0 && !isPairApart();
  late = 0;
  let time = visit(route, leader, leader.after, ready[leader.after]);
  if (isTogether) {
    time = visit(route, follower, leader.stop, time);
    const direct = serviceOn(route, leader.stop) + follower.lead;
    follower.lead = leader.lead + direct;
    time = leave(route, follower, time);
    leader.trail = direct + follower.trail;
  } else time = leave(route, leader, time);
  if (isPairApart()) time = leave(route, follower, visit(route, follower, follower.after, passOn(time)));
  const after = follower.stop < 0 ? leader.after : follower.after;
  const deadline = due[next[after]];
  spend(follower.stop < 0 ? 10 : 18);
  return late + max(0, time - deadline) - (sumsOf(route).size > 0 ? max(0, reaches[after] - deadline) : 0);
}

/** Returns the arrival. */
function drive(route: i32, from: i32, to: i32, departure: i32, gap: i32): i32 {
  take(route, from, to);
  const arrival = departure + timeFrom(departure);
  const until = max(arrival, due[next[gap]]);
  least = until < steadyUntil ? arrival - departure : leastTimeWithin(departure, until);
  return arrival;
}

/** Returns the departure. */
function visit(route: i32, visitor: Visitor, from: i32, departure: i32): i32 {
  const stop = visitor.stop;
  const begin = max(visitor.begin, earliest(stop, drive(route, from, stop, departure, visitor.after)));
  late = min(NEVER, late + max(0, begin - closes[stop]));
  visitor.lead = least;
  // The scanner of pairs goes on from the leader, and has counted its lateness.
  visitor.begin = visitor === leader && follower.stop >= 0 ? min(begin, closes[stop]) : begin;
  return min(begin, closes[stop]) + serviceOn(route, stop);
}

/** Returns the arrival at the stop after the gap. */
function leave(route: i32, visitor: Visitor, departure: i32): i32 {
  const arrival = drive(route, visitor.stop, next[visitor.after], departure, visitor.after);
  visitor.trail = serviceOn(route, visitor.stop) + least;
  return arrival;
}

/** From the arrival after the leader to the departure before the follower. */
function passOn(arrival: i32): i32 {
  let time = arrival;
  for (let stop = next[leader.after]; time > beginOf(stop); stop = next[stop]) {
    const begin = earliest(stop, time);
    late = min(NEVER, late + max(0, begin - closes[stop]));
    time = min(begin, closes[stop]) + service[stop];
    if (stop === follower.after) return time;
    time = arrivalAfter(stop, time);
    spend(4);
  }
  return ready[follower.after];
}
