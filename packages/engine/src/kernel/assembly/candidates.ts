// The few stops of the cycle that each may get a new leg to. The nearest alone would never lead out of a cluster, so a
// stop is passed over while one already chosen lies nearer to it, as in a relative neighbourhood graph.
import { cycle, cycleSize, distance } from "./cycle";
import { Floats, Ints, MOST_STOPS } from "./room";

export const CANDIDATES = 8;
/** At `stop * CANDIDATES`, the nearest first. */
export const candidates = changetype<Ints>(memory.data(4 * MOST_STOPS * CANDIDATES));
export const candidateCosts = changetype<Floats>(memory.data(4 * MOST_STOPS * CANDIDATES));
const unshadowed = changetype<Ints>(memory.data(4 * MOST_STOPS));
const chosenFor = changetype<Ints>(memory.data(4 * MOST_STOPS));

/** A hash of the stops that have their lists. The host clears it when it writes other legs. */
export let listedStops: i32 = 0;

/** The cycle must have more stops than a list. The lists do not depend on its order, so they can serve the next job too. */
export function listCandidates(): void {
  let hash = 0;
  for (let at = 0; at < cycleSize; at++) hash += rotl((cycle[at] + 1) * 0x2c1b3c6d, 15) * 0x297a2d39;
  if (listedStops === (hash | 1)) return;
  listedStops = hash | 1;
  for (let at = 0; at < cycleSize; at++) chosenFor[cycle[at]] = -1;
  for (let at = 0; at < cycleSize; at++) {
    chosenFor[cycle[at]] = cycle[at];
    for (let count = 0; count < CANDIDATES; ) count = addRing(cycle[at], count);
  }
}

/** Chooses the nearest stop in each direction, of those not yet chosen. */
function addRing(stop: i32, chosen: i32): i32 {
  let count = chosen;
  let left = 0;
  for (let at = 0; at < cycleSize; at++) if (chosenFor[cycle[at]] !== stop) unshadowed[left++] = cycle[at];
  while (left > 0 && count < CANDIDATES) {
    let nearest = unshadowed[0];
    let least = distance(stop, nearest);
    for (let at = 1; at < left; at++) {
      const cost = distance(stop, unshadowed[at]);
      if (cost > least || (cost === least && unshadowed[at] > nearest)) continue;
      nearest = unshadowed[at];
      least = cost;
    }
    add(stop, count++, nearest);
    let kept = 0;
    for (let at = 0; at < left; at++) {
      const other = unshadowed[at];
      unshadowed[kept] = other;
      kept += i32(other !== nearest) & i32(distance(nearest, other) >= distance(stop, other));
    }
    left = kept;
  }
  return count;
}

function add(stop: i32, count: i32, other: i32): void {
  const cost = distance(stop, other);
  let at = stop * CANDIDATES + count;
  for (; at > stop * CANDIDATES && candidateCosts[at - 1] > cost; at--) {
    candidates[at] = candidates[at - 1];
    candidateCosts[at] = candidateCosts[at - 1];
  }
  candidates[at] = other;
  candidateCosts[at] = cost;
  chosenFor[other] = stop;
}
