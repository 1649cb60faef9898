import { cellOf, costs, hasAllLegs, places, times } from "./legs";
import {
  hasTimes,
  listOf,
  neighbourCount,
  neighbours,
  ownCloses,
  ownOpens,
  ownService,
  shipmentOf,
  visitCount,
} from "./model";
import { Floats, Ints, LIST, MOST_LISTS, MOST_VISITS, Neighbour, Neighbours } from "./room";

/** A list begins at `listOf(visit)`. */
export const predecessors = changetype<Neighbours>(memory.data(sizeof<Neighbour>() * MOST_LISTS * LIST));
export const successors = changetype<Neighbours>(memory.data(sizeof<Neighbour>() * MOST_LISTS * LIST));
export const predecessorCount = changetype<Ints>(memory.data(4 * MOST_VISITS));
export const successorCount = changetype<Ints>(memory.data(4 * MOST_VISITS));

export function listAdjacent(visit: i32): void {
  const list = listOf(visit);
  let before = 0;
  let after = 0;
  for (let rank = 0; rank < neighbourCount[visit]; rank++) {
    const other = neighbours[list + rank];
    if (canFollow(other, visit)) predecessors[list + before++] = other;
    if (canFollow(visit, other)) successors[list + after++] = other;
  }
  predecessorCount[visit] = before;
  successorCount[visit] = after;
}

function canFollow(first: i32, second: i32): bool {
  if (!hasTimes) return true;
  const leg = hasAllLegs ? times[cellOf(0, first, second)] : 0;
  return ownOpens[first] + ownService[first] + leg <= ownCloses[second];
}

/** Shorter lists than usual, since these are made anew for each job. */
const NEAREST = 24;
const nearestCosts = changetype<Floats>(memory.data(4 * NEAREST));

/** Lists each visit's neighbours from the first table of legs. */
export function listNearest(): void {
  for (let visit = 0; visit < visitCount; visit++) {
    const list = listOf(visit);
    let count = 0;
    for (let step = 1; step < visitCount; step++) {
      // Near numbers first, which lets most of the others be turned down at once.
      const other = (visit + (step & 1 ? (step + 1) >> 1 : visitCount - (step >> 1))) % visitCount;
      const cost = costs[visit * places + other];
      if ((count === NEAREST && cost >= nearestCosts[NEAREST - 1]) || shipmentOf[other] === shipmentOf[visit]) continue;
      let at = count < NEAREST ? count++ : NEAREST - 1;
      for (; at > 0 && nearestCosts[at - 1] > cost; at--) {
        nearestCosts[at] = nearestCosts[at - 1];
        neighbours[list + at] = neighbours[list + at - 1];
      }
      nearestCosts[at] = cost;
      neighbours[list + at] = <Neighbour>other;
    }
    neighbourCount[visit] = count;
  }
}
