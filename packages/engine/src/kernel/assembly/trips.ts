// Deliveries that are loaded at the one hub. A trip is named by the stop that it begins with.
import { excess } from "./cargo";
import { spend } from "./meter";
import {
  closes,
  demand,
  firstHubStop,
  loadedBy,
  loading,
  loadTypes,
  opens,
  released,
  service,
  startOf,
  stopCount,
  visitCount,
} from "./model";
import { Doubles, Ints, MOST_LOAD_TYPES, MOST_STOPS, NEVER, UNSERVED } from "./room";
import { next, owner, previous, remove, sumsOf } from "./tours";

/** By stop. */
export const tripOf = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** By trip: its last visit, and at `trip * loadTypes + type` its load. */
export const lastOf = changetype<Ints>(memory.data(4 * MOST_STOPS));
export const carried = changetype<Doubles>(memory.data(8 * MOST_STOPS * MOST_LOAD_TYPES));

/** A stop at the hub that no route holds. */
export function freeHubStop(): i32 {
  let stop = firstHubStop;
  while (stop < stopCount && owner[stop] !== UNSERVED) stop++;
  return stop;
}

/** Drops the stops that load nothing, sets the times of the others, and returns the overload: Infinity if a visit has no stop. */
export function summariseTrips(route: i32): f64 {
  const start = startOf(route);
  if (next[start] < visitCount) return Infinity;
  let overload: f64 = 0;
  for (let trip = next[start], stop = 0; trip !== start + 1; trip = stop) {
    let length = 0;
    let from = 0;
    let until = NEVER - 1;
    for (stop = next[trip]; stop < visitCount; stop = next[stop]) {
      tripOf[stop] = trip;
      length = min(NEVER, length + loading[stop]);
      from = max(from, released[stop]);
      until = min(until, loadedBy[stop]);
    }
    if (stop === next[trip]) {
      remove(trip);
      continue;
    }
    tripOf[trip] = trip;
    lastOf[trip] = previous[stop];
    service[trip] = length;
    opens[trip] = from;
    closes[trip] = until - length;
    for (let load = 0; load < loadTypes; load++) {
      let amount: f64 = 0;
      for (let visit = next[trip]; visit !== stop; visit = next[visit]) amount += demand[visit * loadTypes + load];
      carried[trip * loadTypes + load] = amount;
      overload += excess(route, load, amount);
    }
  }
  spend(2 * sumsOf(route).size);
  return overload;
}

/** What a visit adds to a trip's overload. */
export function addedOverload(route: i32, trip: i32, visit: i32): f64 {
  let added: f64 = 0;
  for (let load = 0; load < loadTypes; load++) {
    const amount = carried[trip * loadTypes + load];
    added += excess(route, load, amount + demand[visit * loadTypes + load]) - excess(route, load, amount);
  }
  return added;
}

/** The quick way to summarise the trips of a route that has just gained this visit. Returns what it adds to the overload. */
export function joinTrip(visit: i32): f64 {
  const trip = tripOf[previous[visit]];
  const added = addedOverload(owner[visit], trip, visit);
  tripOf[visit] = trip;
  if (lastOf[trip] === previous[visit]) lastOf[trip] = visit;
  for (let load = 0; load < loadTypes; load++) carried[trip * loadTypes + load] += demand[visit * loadTypes + load];
  closes[trip] = min(closes[trip] + service[trip], loadedBy[visit]) - service[trip] - loading[visit];
  service[trip] += loading[visit];
  opens[trip] = max(opens[trip], released[visit]);
  return added;
}
