// Finds places for a delivery that is loaded at the hub: on a trip that is there, or on one of its own.
import { excess } from "./cargo";
import { due, ready, worked } from "./clock";
import { spend } from "./meter";
import {
  cellOf,
  closes,
  costs,
  demand,
  endOf,
  firstHubStop,
  hasTimes,
  inbound,
  loadedBy,
  loading,
  loadTypes,
  opens,
  outbound,
  place,
  places,
  rate,
  released,
  service,
  times,
  visitCount,
} from "./model";
import { bar, entryCost, offer, timeCost } from "./placement";
import { overloadPrice } from "./prices";
import { legCost, legTime, next, owner, sumsOf } from "./tours";
import { addedOverload, lastOf } from "./trips";

export function scanTripsOf(route: i32, visit: i32): void {
  for (let trip = next[endOf(route) - 1]; trip !== endOf(route); trip = next[lastOf[trip]]) scanTrip(trip, visit);
  scanNewTrips(route, visit);
}

/** Tries every gap of a trip. */
export function scanTrip(trip: i32, visit: i32): void {
  const route = owner[trip];
  const lateRate = sumsOf(route).lateRate;
  let base = entryCost(route, visit) + <f32>(overloadPrice(route) * addedOverload(route, trip, visit));
  // The trip may have to wait for the visit's goods, and takes longer to load.
  let setOut = 0;
  if (hasTimes) {
    const wished = max(ready[trip], released[visit] + service[trip]) + loading[visit];
    setOut = min(wished, max(ready[trip], min(due[trip] + service[trip], loadedBy[visit])));
    base += lateRate * <f32>(wished - setOut);
  }
  spend(8);
  if (base >= bar) return;
  const toward = inbound[route] + visit * places;
  const away = outbound[route] + visit * places;
  let after = trip;
  let passed = 0;
  do {
    const following = next[after];
    const cost = base + rate[route] * (costs[toward + place[after]] + costs[away + place[following]] - legCost[after]);
    if (hasTimes) {
      const departure = max(ready[after], min(closes[after] + service[after], setOut + worked[after] - worked[trip]));
      const lead = times[toward + place[after]];
      const trail = service[visit] + times[away + place[following]];
      const begin = max(departure + lead, opens[visit]);
      const late = max(begin - closes[visit], begin + trail - max(due[following], ready[after] + legTime[after]));
      if (cost + lateRate * <f32>max(0, late) < bar)
        offer(cost + timeCost(after, visit, departure, lead, trail), visit, after, -1, false);
    } else offer(cost, visit, after, -1, false);
    after = following;
    passed++;
  } while (after < visitCount);
  spend(2 * passed);
}

/** Tries a trip for the visit alone, before, between and after those of a route. */
export function scanNewTrips(route: i32, visit: i32): void {
  const hub = firstHubStop;
  let base = entryCost(route, visit) + rate[route] * costs[cellOf(route, hub, visit)];
  for (let load = 0; load < loadTypes; load++)
    base += <f32>(overloadPrice(route) * excess(route, load, demand[visit * loadTypes + load]));
  if (base >= bar && sumsOf(route).size > 0) return;
  for (let after = endOf(route) - 1; ; after = lastOf[next[after]]) {
    const following = next[after];
    let cost =
      base + rate[route] * (costs[cellOf(route, after, hub)] + costs[cellOf(route, visit, following)] - legCost[after]);
    if (hasTimes && cost < bar) {
      // The way through the hub counts as one leg, begun late enough for the goods to be there.
      const there = times[cellOf(route, after, hub)];
      const departure = max(ready[after], released[visit] - there);
      const lead = there + loading[visit] + times[cellOf(route, hub, visit)];
      cost += timeCost(after, visit, departure, lead, service[visit] + times[cellOf(route, visit, following)]);
      if (departure + there + loading[visit] > loadedBy[visit]) cost = Infinity;
    }
    offer(cost, visit, after, -1, true);
    spend(6);
    if (following === endOf(route)) return;
  }
}
