// A limit on the time from a pickup to its delivery is a link between the two.
import { lesser } from "../../kernel/assembly/cargo";
import { beginOf, due, workBefore } from "../../kernel/assembly/clock";
import { follower, handlingStop, isPairApart, leader, workBeforeVisitor } from "../../kernel/assembly/insertion";
import { cellOf, delayOf, times } from "../../kernel/assembly/legs";
import { link } from "../../kernel/assembly/links";
import { spend } from "../../kernel/assembly/meter";
import { hasTrips, otherEnd, serviceOn, startOf, visitCount } from "../../kernel/assembly/model";
import { violationCost } from "../../kernel/assembly/prices";
import { Doubles, Ints, MOST_STOPS, MOST_VISITS, NEVER } from "../../kernel/assembly/room";
import { next, previous, servedFrom, sumsOf } from "../../kernel/assembly/tours";
import { hasTraffic, take, timeWithoutTraffic } from "../../kernel/assembly/traffic";
import { handledAt } from "../../kernel/assembly/trips";

/** By delivery: the limit, and what a detour may add to the direct ride, in seconds and as a share. Infinity for none. */
export const rideLimit = changetype<Doubles>(memory.data(8 * MOST_VISITS));
export const absoluteDetour = changetype<Doubles>(memory.data(8 * MOST_VISITS));
export const relativeDetour = changetype<Doubles>(memory.data(8 * MOST_VISITS));

/** By stop: how much longer the gap after it may take before a ride across it is over its limit. */
const rideSlack = changetype<Ints>(memory.data(4 * MOST_STOPS));

function hasLimit(stop: i32): bool {
  return stop < visitCount && lesser(rideLimit[stop], lesser(absoluteDetour[stop], relativeDetour[stop])) < Infinity;
}

function directTravel(route: i32, pickup: i32, delivery: i32): f64 {
  if (!hasTraffic) return times[cellOf(route, pickup, delivery)] - delayOf(route, pickup, delivery);
  take(route, pickup, delivery);
  return timeWithoutTraffic();
}

function limitOf(route: i32, pickup: i32, delivery: i32): i32 {
  let limit = rideLimit[delivery];
  if (lesser(absoluteDetour[delivery], relativeDetour[delivery]) < Infinity) {
    const direct = <f64>serviceOn(route, pickup) + directTravel(route, pickup, delivery);
    limit = lesser(limit, direct + absoluteDetour[delivery]);
    if (relativeDetour[delivery] < Infinity) limit = lesser(limit, ceil(direct * (1 + relativeDetour[delivery])));
  }
  return <i32>lesser(limit, NEVER);
}

/** Where a ride begins that has no pickup of its own: at a stop at its hub, or at the start that stands for it. */
function loadingStop(route: i32, atHub: i32): i32 {
  return hasTrips ? atHub : startOf(route);
}

export function constrain(route: i32): void {
  const start = startOf(route);
  let passed = 0;
  for (let stop = start; stop >= 0; stop = next[stop]) {
    rideSlack[stop] = NEVER;
    if (!hasLimit(stop)) continue;
    const pickup = otherEnd[stop] >= 0 ? servedFrom(otherEnd[stop]) : loadingStop(route, handledAt[stop]);
    const limit = limitOf(route, pickup, stop);
    const slack = limit - (workBefore(stop) - workBefore(pickup));
    link(stop, pickup, -limit);
    for (let before = stop; before !== pickup; passed++) {
      before = previous[before];
      rideSlack[before] = min(rideSlack[before], slack);
    }
  }
  spend(sumsOf(route).size + (passed >> 1));
}

export function estimate(route: i32, isMarked: bool): f32 {
  let over = 0;
  if (isMarked) {
    over = leader.addedWork - max(0, rideSlack[leader.after]);
    if (isPairApart()) over = max(over, follower.addedWork - max(0, rideSlack[follower.after]));
  }
  if (follower.stop >= 0 && hasLimit(follower.stop)) {
    const ride = max(workBeforeVisitor(follower) - workBeforeVisitor(leader), follower.begin - leader.beginBy);
    over = max(over, ride - limitOf(route, leader.stop, follower.stop));
  } else if (follower.stop < 0 && hasLimit(leader.stop)) {
    const pickup = otherEnd[leader.stop] >= 0 ? otherEnd[leader.stop] : loadingStop(route, handlingStop);
    const ride = max(workBeforeVisitor(leader) - workBefore(pickup), leader.begin - max(due[pickup], beginOf(pickup)));
    over = max(over, ride - limitOf(route, pickup, leader.stop));
  }
  spend(4);
  return violationCost(route, over);
}
