// Finds places for a pickup and its delivery, within the capacity and at most a little late. Either may be a new stop at a hub.
import { greater, hasRoom, lesser } from "./cargo";
import { beginOf, due, durationOf, earliest, ready, wageOf, worked } from "./clock";
import { follower, leader } from "./insertion";
import { cellAway, cellOf, cellToward, costs, rate, rowAway, rowToward, times } from "./legs";
import { spend } from "./meter";
import {
  closes,
  endOf,
  hasDurations,
  hasMixedLoads,
  hasTimes,
  lastFrozen,
  opens,
  ownService,
  service,
  serviceOn,
  termsOf,
  visitCount,
} from "./model";
import { bar, entryCost, latenessAfter, offer, offerTogether } from "./placement";
import { Floats, FORBIDDEN, MOST_STOPS } from "./room";
import { latenessWeight, pairLeeway } from "./settings";
import { legCost, legTime, next, previous, sumsOf } from "./tours";

/** By stop: what the delivery adds after it, and the least that it adds after it or any later one. */
const detour = changetype<Floats>(memory.data(4 * MOST_STOPS));
const leastDetour = changetype<Floats>(memory.data(4 * MOST_STOPS));

/** By how much a stop of the route that is being scanned may become late. */
let leeway: i32 = 0;

/** `ofRoute` is a cost that every place has. */
export function scanRouteForPair(route: i32, pickup: i32, delivery: i32, ofRoute: f32): void {
  const sums = sumsOf(route);
  const carrier = pickup < visitCount ? pickup : delivery;
  const base = ofRoute + entryCost(route, carrier) + (carrier === pickup ? termsOf(route, delivery) : 0);
  if (base >= bar && sums.size > 0) return;
  const rowTo = rowToward(route, pickup);
  const rowFrom = rowAway(route, pickup);
  const length = serviceOn(route, pickup);
  const direct = costs[cellOf(route, pickup, delivery)];
  const end = endOf(route);
  // Unless the delivery is a shortcut, the two add no less than the pickup alone.
  const mayPrune = sums.size > 0 && bar < FORBIDDEN;
  let isMeasured = false;
  leeway = hasTimes ? <i32>lesser(pairLeeway / latenessWeight, greater(0, bar - base) / sums.lateRate) : 0;
  const from = opens[pickup] - leeway;
  const until = closes[pickup] + leeway;
  spend(sums.size + 8);
  for (let after = lastFrozen[route]; after !== end; after = next[after]) {
    const following = next[after];
    if (hasTimes && ready[after] > until) break;
    if (hasTimes && due[following] < from) continue;
    const toward = cellToward(rowTo, route, after, pickup);
    const lead = hasTimes ? times[toward] : 0;
    const soonest = hasTimes ? earliest(pickup, ready[after] + lead) : 0;
    if (hasTimes && soonest > until) continue;
    const away = cellAway(rowFrom, route, pickup, following);
    const trail = hasTimes ? length + times[away] : 0;
    const begin = min(soonest, closes[pickup]);
    const deadline = max(due[following], ready[after] + legTime[after]);
    const late = hasTimes ? soonest - begin + max(0, begin + trail - deadline) : 0;
    const isOnTime = late <= leeway;
    if (mayPrune && !isOnTime) continue;
    const reached = base + rate[route] * (costs[toward] - legCost[after]);
    const added = reached + rate[route] * costs[away];
    let ofTime = sums.lateRate * <f32>late;
    if (hasDurations) ofTime += leastWages(route, lead + trail + ownService[delivery] - legTime[after]);
    if ((mayPrune && added + ofTime >= bar) || (hasMixedLoads && !hasRoom(route, after, carrier))) continue;
    const together = reached + rate[route] * (direct + costs[cellOf(route, delivery, following)]);
    if (together < bar) offerTogether(together, pickup, delivery, after);
    if (following === end || !isOnTime) continue;
    if (!isMeasured) measureDelivery(route, delivery, following);
    isMeasured = true;
    leader.set(pickup, after, begin, lead, trail);
    scanDelivery(route, delivery, carrier, added, ofTime, late);
  }
}

/** For so much more work, of which some may take the place of waiting. */
function leastWages(route: i32, addedWork: i32): f32 {
  return <f32>(wageOf(route) * max(0, worked[endOf(route)] + addedWork - durationOf(route)));
}

/** With the pickup as the leader describes it, for which it adds `added` by legs, at least `ofTime` by time, and is `late`. */
function scanDelivery(route: i32, delivery: i32, carrier: i32, added: f32, ofTime: f32, late: i32): void {
  const rowTo = rowToward(route, delivery);
  const end = endOf(route);
  let arrival = min(leader.begin + leader.trail, max(due[next[leader.after]], beginOf(next[leader.after])));
  let passed = 0;
  for (let stop = next[leader.after]; stop !== end && added + ofTime + leastDetour[stop] < bar; stop = next[stop]) {
    const departure = min(earliest(stop, arrival), closes[stop]) + service[stop];
    if ((hasTimes && departure > closes[delivery] + leeway) || (hasMixedLoads && !hasRoom(route, stop, carrier))) break;
    arrival = departure + legTime[stop];
    passed++;
    const cost = added + detour[stop];
    if (cost + ofTime >= bar) continue;
    let total = late;
    if (hasTimes) {
      const lead = times[cellToward(rowTo, route, stop, delivery)];
      const trail = serviceOn(route, delivery) + times[cellOf(route, delivery, next[stop])];
      follower.set(delivery, stop, earliest(delivery, departure + lead), lead, trail);
      total += max(0, latenessAfter(follower));
      if (total > leeway) continue;
    } else follower.set(delivery, stop, 0, 0, 0);
    offer(cost, total);
  }
  spend(4 + 2 * passed);
}

/** For the gaps from the one after `from` on. */
function measureDelivery(route: i32, delivery: i32, from: i32): void {
  const rowTo = rowToward(route, delivery);
  const rowFrom = rowAway(route, delivery);
  let least: f32 = Infinity;
  for (let following = endOf(route); following !== from; following = previous[following]) {
    const stop = previous[following];
    let added: f32 = Infinity;
    if (!hasTimes || (ready[stop] <= closes[delivery] + leeway && due[following] >= opens[delivery] - leeway)) {
      const legs =
        costs[cellToward(rowTo, route, stop, delivery)] + costs[cellAway(rowFrom, route, delivery, following)];
      added = rate[route] * (legs - legCost[stop]);
      if (added < least) least = added;
    }
    detour[stop] = added;
    leastDetour[stop] = least;
  }
  spend(sumsOf(route).size);
}
