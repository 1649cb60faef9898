// Last in first out, and first in first out, among paired shipments.
import { follower, leader } from "../../kernel/assembly/insertion";
import { spend } from "../../kernel/assembly/meter";
import { isPickup, otherEnd, startOf, visitCount } from "../../kernel/assembly/model";
import { Flags, FORBIDDEN, Ints, MOST_ROUTES, MOST_STOPS, MOST_VISITS } from "../../kernel/assembly/room";
import { next, servedFrom, sumsOf } from "../../kernel/assembly/tours";
import { blame } from "../../kernel/assembly/verdict";

/** By route. */
export const unloadsLastFirst = changetype<Flags>(memory.data(MOST_ROUTES));

const aboard = changetype<Ints>(memory.data(4 * MOST_VISITS));
/** By stop: what a new pickup after it would find, and what its delivery has to find again. */
const onLoading = changetype<Ints>(memory.data(4 * MOST_STOPS));
const onUnloading = changetype<Ints>(memory.data(4 * MOST_STOPS));

export function price(route: i32): f64 {
  const isStack = unloadsLastFirst[route];
  let oldest = 0;
  let newest = 0;
  spend(2 * sumsOf(route).size);
  for (let stop = startOf(route); stop >= 0; stop = next[stop]) {
    if (stop < visitCount && otherEnd[stop] >= 0) {
      if (isPickup[stop]) aboard[newest++] = stop;
      else if (aboard[isStack ? --newest : oldest++] !== servedFrom(otherEnd[stop])) return blame(stop);
    }
    // The pickup on top of a stack; or how many have joined a queue, and how many have left it.
    onLoading[stop] = !isStack ? newest : newest > 0 ? aboard[newest - 1] : -1;
    onUnloading[stop] = isStack ? onLoading[stop] : oldest;
  }
  return 0;
}

export function estimate(_route: i32, _isMarked: bool): f32 {
  const isPair = follower.stop >= 0 && max(leader.stop, follower.stop) < visitCount;
  return isPair && onLoading[leader.after] !== onUnloading[follower.after] ? FORBIDDEN : 0;
}
