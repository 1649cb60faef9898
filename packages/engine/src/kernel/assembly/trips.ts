// Tethered visits, whose goods are loaded at the last stop at one of their hubs before them, or unloaded at the next
// after them. Those stops cut a route into trips, each of which is named by the stop that it begins with.
import { excess, greater, highestFrom, highestUpTo, lesser, level, preload } from "./cargo";
import { spend } from "./meter";
import {
  closes,
  demand,
  endOf,
  extraServiceOn,
  firstHubStop,
  hasMixedLoads,
  hasTrips,
  isPickup,
  keepsDeliveriesApart,
  loadTypes,
  opens,
  otherEnd,
  ownCloses,
  ownOpens,
  ownService,
  service,
  startOf,
  visitCount,
} from "./model";
import {
  Doubles,
  Flags,
  Floats,
  Ints,
  Longs,
  MOST_HUB_ENDS,
  MOST_HUBS,
  MOST_LOAD_TYPES,
  MOST_ROUTES,
  MOST_STOPS,
  MOST_VISITS,
  NEVER,
  UNSERVED,
} from "./room";
import { next, owner, previous, remove, sumsOf } from "./tours";
import { blame } from "./verdict";

/** By visit: its range of ends, which are the ways in which it can be handled at a hub. */
export const firstEnd = changetype<Ints>(memory.data(4 * MOST_VISITS + 4));
/** By end: its hub, how long it takes, its kind of visit and its cost, when it can begin, and when it must be over. */
export const endHub = changetype<Ints>(memory.data(4 * MOST_HUB_ENDS));
export const endService = changetype<Ints>(memory.data(4 * MOST_HUB_ENDS));
export const endKind = changetype<Ints>(memory.data(4 * MOST_HUB_ENDS));
export const endCost = changetype<Floats>(memory.data(4 * MOST_HUB_ENDS));
export const endOpens = changetype<Ints>(memory.data(4 * MOST_HUB_ENDS));
export const endFinishBy = changetype<Ints>(memory.data(4 * MOST_HUB_ENDS));
/** By hub: its range of stops. By stop: its hub. */
export const firstStopAt = changetype<Ints>(memory.data(4 * MOST_HUBS + 4));
export const hubOf = changetype<Ints>(memory.data(4 * MOST_STOPS));
export let hasTetheredPickups: bool = false;
/** Whether some visits with a load are not tethered. */
export let hasLooseLoads: bool = false;

/** By stop. */
export const tripOf = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** By tethered visit: the stop at which its goods are handled. */
export const handledAt = changetype<Ints>(memory.data(4 * MOST_VISITS));
/** By trip: its last stop. At `trip * loadTypes + type`: its highest load, and the change in load at its hub. */
export const lastOf = changetype<Ints>(memory.data(4 * MOST_STOPS));
export const carried = changetype<Doubles>(memory.data(8 * MOST_STOPS * MOST_LOAD_TYPES));
export const handled = changetype<Doubles>(memory.data(8 * MOST_STOPS * MOST_LOAD_TYPES));
/** By route: the costs of the visit requests that its stops at hubs stand for. */
export const hubCost = changetype<Doubles>(memory.data(8 * MOST_ROUTES));
/** The stops that the last summary dropped, each with the stop before it. */
export const dropped = changetype<Ints>(memory.data(8 * MOST_STOPS));
export let droppedCells: i32 = 0;

const isNeeded = changetype<Flags>(memory.data(MOST_STOPS));
/** By hub: the stop there that was passed last, when that was, and the stop that was last found free. */
const lastStopAt = changetype<Ints>(memory.data(4 * MOST_HUBS));
const passedAt = changetype<Longs>(memory.data(8 * MOST_HUBS));
const lastFree = changetype<Ints>(memory.data(4 * MOST_HUBS));
let tick: i64 = 0;

export function isTethered(visit: i32): bool {
  return hasTrips && firstEnd[visit + 1] > firstEnd[visit];
}

export function handlingTime(route: i32, end: i32): i32 {
  return endService[end] + extraServiceOn(route, endKind[end]);
}

/** A stop at the hub that no route holds, or -1. */
export function freeHubStop(hub: i32): i32 {
  let stop = lastFree[hub];
  for (let left = firstStopAt[hub + 1] - firstStopAt[hub]; left > 0; left--, stop++) {
    if (stop < firstStopAt[hub] || stop >= firstStopAt[hub + 1]) stop = firstStopAt[hub];
    if (owner[stop] !== UNSERVED) continue;
    lastFree[hub] = stop;
    return stop;
  }
  return -1;
}

export function forgetFreeStops(hubCount: i32): void {
  memory.fill(changetype<usize>(lastFree), 0, 4 * hubCount);
}

/** Drops the stops that handle nothing, sets the times of the others, and returns the overload: Infinity if a visit has no stop. */
export function summariseTrips(route: i32): f64 {
  const start = startOf(route);
  hubCost[route] = 0;
  droppedCells = 0;
  if (!tieToStops(route, false) || (hasTetheredPickups && !tieToStops(route, true))) return Infinity;
  let trip = start;
  tripOf[start] = lastOf[start] = start;
  for (let stop = next[start]; stop !== start + 1; stop = next[stop]) {
    if (stop >= firstHubStop && !isNeeded[stop]) {
      dropped[droppedCells++] = stop;
      dropped[droppedCells++] = previous[stop];
      remove(stop);
      continue;
    }
    if (stop >= firstHubStop) trip = stop;
    tripOf[stop] = trip;
    lastOf[trip] = stop;
  }
  let overload: f64 = 0;
  for (let load = 0; load < loadTypes; load++) overload += summariseLoad(route, load);
  spend((2 + loadTypes) * sumsOf(route).size);
  return overload;
}

/** Ties the deliveries, or going backwards the pickups. */
function tieToStops(route: i32, pickups: bool): bool {
  const start = startOf(route);
  const began = tick;
  for (let stop = pickups ? start + 1 : start; stop >= 0; stop = pickups ? previous[stop] : next[stop]) {
    if (stop >= firstHubStop) {
      if (!pickups) clearHubStop(stop);
      lastStopAt[hubOf[stop]] = stop;
      passedAt[hubOf[stop]] = ++tick;
    } else if (stop < visitCount && isPickup[stop] === pickups && isTethered(stop)) {
      let nearest = firstEnd[stop];
      for (let end = nearest + 1; end < firstEnd[stop + 1]; end++)
        if (passedAt[endHub[end]] > passedAt[endHub[nearest]]) nearest = end;
      if (passedAt[endHub[nearest]] <= began) {
        blame(stop);
        return false;
      }
      handle(route, lastStopAt[endHub[nearest]], stop, nearest);
    }
  }
  return true;
}

export function clearHubStop(stop: i32): void {
  isNeeded[stop] = false;
  ownService[stop] = ownOpens[stop] = 0;
  ownCloses[stop] = NEVER - 1;
  for (let load = 0; load < loadTypes; load++) handled[stop * loadTypes + load] = 0;
}

/** Gives a stop at a hub the time and the window that this end asks for, on top of those that it has. */
export function lengthenHubStop(route: i32, stop: i32, end: i32): void {
  const length = min(NEVER, ownService[stop] + handlingTime(route, end));
  closes[stop] = ownCloses[stop] = min(ownCloses[stop] + ownService[stop], endFinishBy[end]) - length;
  opens[stop] = ownOpens[stop] = max(ownOpens[stop], endOpens[end]);
  service[stop] = ownService[stop] = length;
}

function handle(route: i32, stop: i32, visit: i32, end: i32): void {
  isNeeded[stop] = true;
  handledAt[visit] = stop;
  hubCost[route] += endCost[end];
  lengthenHubStop(route, stop, end);
  for (let load = 0; load < loadTypes; load++) handled[stop * loadTypes + load] -= demand[visit * loadTypes + load];
}

/** The least that a route must begin with for its visits that are not tethered. Tethered goods stand in for no others. */
export function looseStartLoad(route: i32, load: i32): f64 {
  let aboard: f64 = 0;
  let low: f64 = 0;
  let delivered: f64 = 0;
  for (let stop = next[startOf(route)]; stop !== endOf(route); stop = next[stop]) {
    if (stop >= visitCount || isTethered(stop)) continue;
    const amount = demand[stop * loadTypes + load];
    if (keepsDeliveriesApart && amount < 0 && otherEnd[stop] < 0) delivered -= amount;
    aboard += amount;
    low = lesser(low, aboard);
  }
  return greater(delivered, -low);
}

export function loadChangeAt(stop: i32, load: i32): f64 {
  return stop >= firstHubStop ? handled[stop * loadTypes + load] : demand[stop * loadTypes + load];
}

function summariseLoad(route: i32, load: i32): f64 {
  const start = startOf(route);
  let aboard = hasLooseLoads ? looseStartLoad(route, load) : 0;
  let overload: f64 = 0;
  preload[route * loadTypes + load] = 0;
  for (let trip = start; trip !== start + 1; trip = next[lastOf[trip]]) {
    let high: f64 = 0;
    for (let stop = trip, until = next[lastOf[trip]]; stop !== until; stop = next[stop]) {
      level[stop * loadTypes + load] = aboard += loadChangeAt(stop, load);
      highestUpTo[stop * loadTypes + load] = high = greater(high, aboard);
    }
    carried[trip * loadTypes + load] = high;
    overload += excess(route, load, high);
    high = 0;
    for (let stop = lastOf[trip]; hasMixedLoads && stop !== previous[trip]; stop = previous[stop])
      highestFrom[stop * loadTypes + load] = high = greater(high, level[stop * loadTypes + load]);
  }
  return overload;
}

/** What a visit's goods add to the overload of a trip on which they are aboard throughout. */
export function addedOverload(route: i32, trip: i32, visit: i32): f64 {
  let added: f64 = 0;
  for (let load = 0; load < loadTypes; load++) {
    const amount = carried[trip * loadTypes + load];
    added += excess(route, load, amount + abs(demand[visit * loadTypes + load])) - excess(route, load, amount);
  }
  return added;
}

/** The same for mixed loads, on the trip where the visit follows this stop. */
export function addedOverloadAfter(after: i32, visit: i32): f64 {
  const peaks = isPickup[visit] ? highestFrom : highestUpTo;
  let added: f64 = 0;
  for (let load = 0; load < loadTypes; load++) {
    const peak = peaks[after * loadTypes + load] + abs(demand[visit * loadTypes + load]);
    const present = carried[tripOf[after] * loadTypes + load];
    added += greater(0, excess(owner[after], load, peak) - excess(owner[after], load, present));
  }
  return added;
}

/** The end by which a visit can be handled at this stop, or -1. */
export function endAt(stop: i32, visit: i32): i32 {
  if (stop < firstHubStop) return -1;
  for (let end = firstEnd[visit]; end < firstEnd[visit + 1]; end++) if (endHub[end] === hubOf[stop]) return end;
  return -1;
}

/** Whether a route that has just gained this visit can be summarised by `joinTrip`. */
export function canJoinTrip(visit: i32): bool {
  return !hasMixedLoads && !isPickup[visit] && endAt(tripOf[previous[visit]], visit) >= 0;
}

/** Returns what the visit adds to the overload. */
export function joinTrip(visit: i32): f64 {
  const trip = tripOf[previous[visit]];
  const added = addedOverload(owner[visit], trip, visit);
  droppedCells = 0;
  tripOf[visit] = trip;
  if (lastOf[trip] === previous[visit]) lastOf[trip] = visit;
  for (let load = 0; load < loadTypes; load++) carried[trip * loadTypes + load] -= demand[visit * loadTypes + load];
  handle(owner[visit], trip, visit, endAt(trip, visit));
  return added;
}
