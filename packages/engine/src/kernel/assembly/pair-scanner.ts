// Finds places for a pickup and its delivery, on time and within the capacity.
import { hasRoom } from "./cargo";
import { due, ready } from "./clock";
import { spend } from "./meter";
import {
  cellOf,
  closes,
  costs,
  endOf,
  hasMixedLoads,
  hasTimes,
  inbound,
  opens,
  outbound,
  place,
  places,
  rate,
  service,
  termsOf,
  times,
} from "./model";
import { bar, entryCost, offer } from "./placement";
import { Floats, MOST_STOPS } from "./room";
import { legCost, legTime, next, previous, sumsOf } from "./tours";

/** By stop: what the delivery adds after it, and the least that it adds after it or any later one. */
const detour = changetype<Floats>(memory.data(4 * MOST_STOPS));
const leastDetour = changetype<Floats>(memory.data(4 * MOST_STOPS));

export function scanRouteForPair(route: i32, pickup: i32): void {
  const delivery = pickup + 1;
  const base = entryCost(route, pickup) + termsOf(route, delivery);
  if (base >= bar && sumsOf(route).size > 0) return;
  const toward = inbound[route] + pickup * places;
  const away = outbound[route] + pickup * places;
  const end = endOf(route);
  let isMeasured = false;
  spend(sumsOf(route).size + 8);
  for (let after = end - 1; after !== end; after = next[after]) {
    const following = next[after];
    let departure = 0;
    if (hasTimes) {
      if (ready[after] > closes[pickup]) break;
      if (due[following] < opens[pickup]) continue;
      departure = max(opens[pickup], ready[after] + times[toward + place[after]]);
      if (departure > closes[pickup]) continue;
      departure += service[pickup];
      if (departure + times[away + place[following]] > due[following]) continue;
    }
    const reached = base + rate[route] * (costs[toward + place[after]] - legCost[after]);
    const added = reached + rate[route] * costs[away + place[following]];
    if (added >= bar || (hasMixedLoads && !hasRoom(route, after, pickup))) continue;
    const together = reached + rate[route] * (costs[away + delivery] + costs[away + places + place[following]]);
    if (together < bar && (!hasTimes || isOnTime(route, delivery, departure + times[away + delivery], following)))
      offer(together, pickup, after, pickup, false);
    if (following === end) break;
    if (!isMeasured) measureDelivery(route, delivery, following);
    isMeasured = true;
    scanDelivery(route, pickup, after, added, hasTimes ? departure + times[away + place[following]] : 0);
  }
}

/** With the pickup after this stop, for which it adds `added` and reaches the next at `firstArrival`. */
function scanDelivery(route: i32, pickup: i32, after: i32, added: f32, firstArrival: i32): void {
  const delivery = pickup + 1;
  const toward = inbound[route] + delivery * places;
  let arrival = firstArrival;
  let passed = 0;
  for (let stop = next[after]; stop !== endOf(route) && added + leastDetour[stop] < bar; stop = next[stop], passed++) {
    const departure = max(arrival, opens[stop]) + service[stop];
    if ((hasTimes && departure > closes[delivery]) || (hasMixedLoads && !hasRoom(route, stop, pickup))) break;
    arrival = departure + legTime[stop];
    const cost = added + detour[stop];
    if (cost < bar && (!hasTimes || isOnTime(route, delivery, departure + times[toward + place[stop]], next[stop])))
      offer(cost, pickup, after, stop, false);
  }
  spend(4 + 2 * passed);
}

function isOnTime(route: i32, delivery: i32, arrival: i32, following: i32): bool {
  const begin = max(arrival, opens[delivery]);
  return (
    begin <= closes[delivery] && begin + service[delivery] + times[cellOf(route, delivery, following)] <= due[following]
  );
}

/** For the gaps from the one after `from` on. */
function measureDelivery(route: i32, delivery: i32, from: i32): void {
  const toward = inbound[route] + delivery * places;
  const away = outbound[route] + delivery * places;
  let least: f32 = Infinity;
  for (let following = endOf(route); following !== from; following = previous[following]) {
    const stop = previous[following];
    let added: f32 = Infinity;
    if (!hasTimes || (ready[stop] <= closes[delivery] && due[following] >= opens[delivery])) {
      added = rate[route] * (costs[toward + place[stop]] + costs[away + place[following]] - legCost[stop]);
      if (added < least) least = added;
    }
    detour[stop] = added;
    leastDetour[stop] = least;
  }
  spend(sumsOf(route).size);
}
