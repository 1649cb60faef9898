// Removes strings of visits around a seed (Christiaens and Vanden Berghe 2020).
import { due, earliest, ready } from "./clock";
import { spend } from "./meter";
import {
  closes,
  endOf,
  hasTerms,
  hasTimes,
  hasTrips,
  lastFrozen,
  listOf,
  neighbourCount,
  neighbours,
  ownService,
  shipmentCount,
  shipmentOf,
  startOf,
  termsOf,
  visitCount,
} from "./model";
import { anchorOf, isAbsent, missing, missingCount, take } from "./pool";
import { price } from "./price";
import { below, chance, exponential, unit } from "./random";
import { Ints, LIST, MOST_STOPS } from "./room";
import {
  absentNeighbours,
  longestAfar,
  longestDissolved,
  longestString,
  meanRemoved,
  mostSought,
  splitGrowth,
  splitRate,
  timelyRate,
  twoPassesApart,
  twoPassesRouteSize,
} from "./settings";
import { isTouched, next, owner, previous, remove, sumsOf, touched, touchedCount } from "./tours";
import { tripOf } from "./trips";
import { culprit } from "./verdict";

const MOST_CUTS = 32;
/** For each string: the stop before it, which a later string may have taken, and its route or trip. */
export const cutStops = changetype<Ints>(memory.data(4 * MOST_CUTS));
const cutTours = changetype<Ints>(memory.data(4 * MOST_CUTS));
export let cuts: i32 = 0;
const string = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** How many visits a route or trip has, and how many a split string spares, on average. */
let meanTour: f32 = 0;
let meanSpared: f32 = 0;

export function prepareRuin(visitsPerTour: f32): void {
  meanTour = visitsPerTour;
  meanSpared = -1 / Mathf.log(splitGrowth);
}

export function forgetCuts(): void {
  cuts = 0;
}

/** `size` scales how much is removed. */
export function removeStrings(seed: i32, size: f32): void {
  const longest = max<f32>(1, min(longestString * size, meanTour));
  const spread: f32 = (meanRemoved * size * 4) / (longest + 1) - 1;
  const strings = min(MOST_CUTS - 1, 1 + <i32>(unit() * spread));
  const timely = hasTimes && chance(timelyRate);
  let rank = -1;
  for (; rank < neighbourCount[seed] && cuts < strings; rank++) {
    const visit = rank < 0 ? seed : <i32>neighbours[listOf(seed) + rank];
    const route = owner[visit];
    if (route < 0 || shipmentOf[visit] < 0) continue;
    if (isTouched(route) && !isApartFromCuts(visit)) continue;
    if (timely && rank >= 0 && !passesInTime(visit, seed)) continue;
    removeString(visit, 1 + <i32>(unit() * longest));
  }
  spend(2 * rank);
}

/** Whether the route is about this visit while the seed's window is open. Times from before this step will do. */
function passesInTime(visit: i32, seed: i32): bool {
  const begin = earliest(seed, ready[previous[visit]]);
  return begin <= closes[seed] && due[next[visit]] >= begin + ownService[seed];
}

function tourOf(visit: i32): i32 {
  return hasTrips ? tripOf[visit] : owner[visit];
}

/** A route may lose a string from each of its trips, and a long one from each time that it passes by. */
function isApartFromCuts(visit: i32): bool {
  for (let cut = 0; cut < cuts; cut++) {
    if (cutTours[cut] !== tourOf(visit)) continue;
    if (hasTrips || sumsOf(owner[visit]).size <= twoPassesRouteSize) return false;
    spend(twoPassesApart >> 1);
    for (let step = 0, ahead = visit, behind = visit; step < twoPassesApart; step++) {
      if (ahead === cutStops[cut] || behind === cutStops[cut]) return false;
      if (ahead < visitCount) ahead = next[ahead];
      if (behind < visitCount) behind = previous[behind];
    }
  }
  return true;
}

/** Removes up to `length` visits about this one, and may spare some in their middle. */
function removeString(visit: i32, length: i32): void {
  const wanted = length + (length > 1 && chance(splitRate) ? 1 + <i32>(meanSpared * exponential()) : 0);
  let first = visit;
  let last = visit;
  let span = 1;
  for (const back = below(wanted); span <= back && previous[first] < visitCount; span++) first = previous[first];
  for (; span < wanted && next[last] < visitCount; span++) last = next[last];
  for (; span < wanted && previous[first] < visitCount; span++) first = previous[first];
  const spared = max(0, span - length);
  const sparedFrom = spared > 0 ? 1 + below(length - 1) : 0;
  cutTours[cuts] = tourOf(visit);
  cutStops[cuts++] = previous[first];
  for (let at = 0, stop = first; at < span; at++, stop = next[stop]) string[at] = stop;
  for (let at = 0; at < span - spared; at++) take(string[select(at, at + spared, at < sparedFrom)]);
  spend(span + 8 * length);
}

/** One more string from anywhere, since the room that is left may be far away. */
export function removeStringAfar(): void {
  const visit = anchorOf(below(shipmentCount));
  if (owner[visit] >= 0 && !isTouched(owner[visit])) removeString(visit, 1 + below(longestAfar));
}

/** Empties a route, unless that would be a very large step. */
export function dissolve(route: i32): void {
  if (sumsOf(route).size > longestDissolved) return;
  const end = endOf(route);
  for (let stop = previous[end]; stop !== lastFrozen[route]; stop = previous[end]) {
    if (stop < visitCount) take(stop);
    else remove(stop);
  }
}

/** Gives the absent shipments around the seed another chance: a few, or with `all` every one in sight. */
export function takeAbsentNear(seed: i32, all: bool): void {
  let wanted = all ? LIST : 1 + below(2 * absentNeighbours);
  for (let rank = -1; rank < neighbourCount[seed] && wanted > 0; rank++) {
    const visit = rank < 0 ? seed : <i32>neighbours[listOf(seed) + rank];
    if (shipmentOf[visit] >= 0 && isAbsent[shipmentOf[visit]] && take(visit)) wanted--;
  }
  spend(neighbourCount[seed] >> 1);
}

export function takeMissing(): void {
  const from = missingCount > mostSought ? below(missingCount) : 0;
  for (let at = 0; at < min(missingCount, mostSought); at++) take(anchorOf(missing[(from + at) % missingCount]));
}

/** Takes the visits that the vehicles of the touched routes may not serve. */
export function takeBarred(): void {
  for (let at = 0; hasTerms && at < touchedCount; at++) {
    let count = 0;
    for (let stop = startOf(touched[at]); stop >= 0; stop = next[stop])
      if (termsOf(touched[at], stop) === Infinity) string[count++] = stop;
    while (count > 0) take(string[--count]);
  }
}

/** Prices the touched routes. One that breaks a rule loses visits until it does not; false if that takes many. */
export function settle(): bool {
  for (let at = 0, shed = 0; at < touchedCount; at++) {
    const route = touched[at];
    for (let position = -1; !price(route); shed++) {
      if (shed >= <i32>meanRemoved) return false;
      if (culprit >= 0 && take(culprit)) continue;
      if (position < 0) position = below(max(1, sumsOf(route).size));
      let last = -1;
      for (let stop = next[lastFrozen[route]], left = position; stop >= 0 && left >= 0; stop = next[stop]) {
        if (stop >= visitCount) continue;
        last = stop;
        left--;
      }
      if (last < 0) return false;
      take(last);
    }
  }
  return true;
}
