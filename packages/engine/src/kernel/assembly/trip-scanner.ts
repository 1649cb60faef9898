// Finds places for a single visit where routes have trips: on a trip that is there, or with a new stop at its hub.
import { excess } from "./cargo";
import { due, ready, worked } from "./clock";
import { describeHandling } from "./insertion";
import { cellAway, cellOf, cellToward, costs, rate, rowAway, rowToward, times } from "./legs";
import { spend } from "./meter";
import {
  closes,
  demand,
  endOf,
  firstHubStop,
  fixedCost,
  hasMixedLoads,
  hasTimes,
  isPickup,
  kindOf,
  lastFrozen,
  loadTypes,
  maxActive,
  opens,
  service,
  serviceOn,
  startOf,
  stopCount,
  visitCount,
} from "./model";
import { scanRouteForPair } from "./pair-scanner";
import { bar, entryCost, offerSingle, offerTogether } from "./placement";
import { overloadPrice } from "./prices";
import { NEVER } from "./room";
import { activeCount, idleCount, legCost, legTime, next, owner, previous, sumsOf } from "./tours";
import {
  addedOverload,
  addedOverloadAfter,
  clearHubStop,
  endAt,
  endCost,
  endFinishBy,
  endHub,
  endOpens,
  firstEnd,
  firstStopAt,
  freeHubStop,
  handlingTime,
  isTethered,
  lastOf,
  lengthenHubStop,
  tripOf,
} from "./trips";

export function scanTripsOf(route: i32, visit: i32): void {
  let hasStop = false;
  for (let trip = startOf(route); trip !== endOf(route); trip = next[lastOf[trip]])
    hasStop = scanTrip(trip, visit) || hasStop;
  if (!hasStop && sumsOf(route).size > 0) scanWithNewStop(route, visit);
  if (!hasStop || !hasSpare(route)) scanNewTrips(route, visit);
}

/** A vehicle does not reload while an equal one stands idle at the hub and costs nothing to send out. */
export function hasSpare(route: i32): bool {
  if (activeCount >= maxActive || idleCount[kindOf[route]] === 0 || fixedCost[route] > 0) return false;
  const start = startOf(route);
  const isOnlyHub = firstStopAt[1] === stopCount;
  return isOnlyHub && costs[cellOf(route, start, firstHubStop)] + costs[cellOf(route, firstHubStop, start + 1)] === 0;
}

/** Tries every gap of a trip. False if no stop of the route could handle the visit's goods there. */
export function scanTrip(trip: i32, visit: i32): bool {
  const route = owner[trip];
  const isCollected = isPickup[visit];
  let overload = hasMixedLoads ? 0 : addedOverload(route, trip, visit);
  // Goods that are not tethered are aboard from the route's start, or to its end.
  let stop = isCollected ? next[lastOf[trip]] : trip;
  for (; stop >= firstHubStop && endAt(stop, visit) < 0; spend(4)) {
    if (!isCollected) stop = tripOf[previous[stop]];
    overload += addedOverload(route, stop, visit);
    if (isCollected) stop = next[lastOf[stop]];
  }
  const end = endAt(stop, visit);
  if (end < 0 && isTethered(visit)) return false;
  let base = entryCost(route, visit) + <f32>(overloadPrice(route) * overload) + (end < 0 ? 0 : endCost[end]);
  // The stop may have to wait for the visit's goods, and takes longer.
  let setOut = -NEVER;
  if (hasTimes && end >= 0) {
    const wished = max(ready[stop], endOpens[end] + service[stop]) + handlingTime(route, end);
    const over = min(wished, max(ready[stop], min(due[stop] + service[stop], endFinishBy[end])));
    base += sumsOf(route).lateRate * <f32>(wished - over);
    if (!isCollected) setOut = over - worked[stop];
  }
  spend(8);
  if (base < bar || sumsOf(route).size === 0) scanGapsOfTrip(trip, visit, base, setOut, stop);
  return true;
}

/** No stop is left before `setOut` plus the work up to its departure. */
function scanGapsOfTrip(trip: i32, visit: i32, base: f32, setOut: i32, hubStop: i32): void {
  const route = owner[trip];
  const lateRate = sumsOf(route).lateRate;
  const length = serviceOn(route, visit);
  const rowTo = rowToward(route, visit);
  const rowFrom = rowAway(route, visit);
  let after = trip;
  let passed = 0;
  describeHandling(hubStop);
  do {
    const following = next[after];
    const toward = cellToward(rowTo, route, after, visit);
    const away = cellAway(rowFrom, route, visit, following);
    let cost = base + rate[route] * (costs[toward] + costs[away] - legCost[after]);
    if (hasMixedLoads && cost < bar) cost += <f32>(overloadPrice(route) * addedOverloadAfter(after, visit));
    if (hasTimes) {
      const departure = max(ready[after], min(closes[after] + service[after], setOut + worked[after]));
      const lead = times[toward];
      const trail = length + times[away];
      const begin = max(departure + lead, opens[visit]);
      const late = max(begin - closes[visit], begin + trail - max(due[following], ready[after] + legTime[after]));
      if (cost + lateRate * <f32>max(0, late) < bar) offerSingle(cost, visit, after, departure, lead, trail);
    } else if (cost < bar) offerSingle(cost, visit, after, 0, 0, 0);
    after = following;
    passed++;
  } while (after < visitCount);
  spend(2 * passed);
}

/** A free stop at this end's hub, with the times that the end asks for; or -1. */
function newStopFor(route: i32, end: i32): i32 {
  const stop = freeHubStop(endHub[end]);
  if (stop < 0) return -1;
  clearHubStop(stop);
  lengthenHubStop(route, stop, end);
  return stop;
}

/** Tries the visit and a new stop at its hub as a pair, anywhere in a route. */
export function scanWithNewStop(route: i32, visit: i32): void {
  const overload = hasMixedLoads ? 0 : addedOverload(route, tripOf[previous[endOf(route)]], visit);
  for (let end = firstEnd[visit]; end < firstEnd[visit + 1]; end++) {
    const stop = newStopFor(route, end);
    const cost = endCost[end] + <f32>(overloadPrice(route) * overload);
    if (stop >= 0) scanRouteForPair(route, isPickup[visit] ? visit : stop, isPickup[visit] ? stop : visit, cost);
  }
}

/** Tries a trip for the visit alone, before, between and after those of a route. */
export function scanNewTrips(route: i32, visit: i32): void {
  let base = entryCost(route, visit);
  for (let load = 0; load < loadTypes; load++)
    base += <f32>(overloadPrice(route) * excess(route, load, abs(demand[visit * loadTypes + load])));
  for (let end = firstEnd[visit]; end < firstEnd[visit + 1]; end++) {
    const stop = newStopFor(route, end);
    if (stop < 0) continue;
    const from = isPickup[visit] ? visit : stop;
    const to = isPickup[visit] ? stop : visit;
    const direct = base + endCost[end] + rate[route] * costs[cellOf(route, from, to)];
    if (direct >= bar && sumsOf(route).size > 0) continue;
    for (let trip = startOf(route); trip !== endOf(route); trip = next[lastOf[trip]]) {
      const after = !isPickup[visit] ? lastOf[trip] : trip < firstHubStop ? lastFrozen[route] : trip;
      const detour = costs[cellOf(route, after, from)] + costs[cellOf(route, to, next[after])] - legCost[after];
      if (direct + rate[route] * detour < bar) offerTogether(direct + rate[route] * detour, from, to, after);
      spend(6);
    }
  }
}
