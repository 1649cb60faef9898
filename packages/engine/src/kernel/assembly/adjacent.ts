// Of each visit's neighbours, those that the windows let come just before it, and just after it.
import { cellOf, closes, hasTimes, neighbourCount, neighbours, opens, service, times, visitCount } from "./model";
import { Ints, LIST, MOST_VISITS } from "./room";

/** A list begins at `visit * LIST`. */
export const predecessors = changetype<StaticArray<i16>>(memory.data(2 * MOST_VISITS * LIST));
export const successors = changetype<StaticArray<i16>>(memory.data(2 * MOST_VISITS * LIST));
export const predecessorCount = changetype<Ints>(memory.data(4 * MOST_VISITS));
export const successorCount = changetype<Ints>(memory.data(4 * MOST_VISITS));

export function listAdjacent(): void {
  for (let visit = 0; visit < visitCount; visit++) {
    let before = 0;
    let after = 0;
    for (let rank = 0; rank < neighbourCount[visit]; rank++) {
      const other = neighbours[visit * LIST + rank];
      if (canFollow(other, visit)) predecessors[visit * LIST + before++] = other;
      if (canFollow(visit, other)) successors[visit * LIST + after++] = other;
    }
    predecessorCount[visit] = before;
    successorCount[visit] = after;
  }
}

function canFollow(first: i32, second: i32): bool {
  return !hasTimes || opens[first] + service[first] + times[cellOf(0, first, second)] <= closes[second];
}
