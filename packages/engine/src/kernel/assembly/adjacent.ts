// Of each visit's neighbours, those that the windows let come just before it, and just after it.
import { cellOf, hasAllLegs, times } from "./legs";
import { hasTimes, listOf, neighbourCount, neighbours, ownCloses, ownOpens, ownService } from "./model";
import { Ints, LIST, MOST_LISTS, MOST_VISITS, Neighbour, Neighbours } from "./room";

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
