// Once a step has its routes, other vehicles may drive them for less: a smaller one, or one from a nearer depot.
import { onVehicleByRules } from "../gen/rules";
import { excess } from "./cargo";
import { durationCost, durationOf, excessDuration } from "./clock";
import { swapVehicles } from "./exchanges";
import { cellOf, costs, rate } from "./legs";
import { spend } from "./meter";
import {
  emptyCost,
  firstRoute,
  fixedCost,
  hasDurations,
  hasTerms,
  hasTrips,
  isSealed,
  kindCount,
  kindOf,
  loadTypes,
  marks,
  routeCount,
  rulesInForce,
  startOf,
  termsOf,
} from "./model";
import { price } from "./price";
import { overloadPrice, violationCost } from "./prices";
import { below } from "./random";
import { refitStrangers } from "./settings";
import { costChange, idleCount, idleRoute, legCost, next, previous, sumsOf, touched, touchedCount } from "./tours";

/** Offers each touched route to the idle vehicles and to those of the others. False if a rule is then broken. */
export function refit(): bool {
  for (let at = 0, count = touchedCount; at < count; at++) {
    const route = touched[at];
    if (sumsOf(route).size === 0 || isSealed[startOf(route)]) continue;
    const present = costOn(route, route);
    // Less than this would be rounding.
    let least = -1e-6 * abs(present);
    let best = -1;
    for (let kind = 0; kind < kindCount; kind++) {
      if (idleCount[kind] === 0 || kind === kindOf[route]) continue;
      const change = costOn(route, firstRoute[kind]) - present + emptyCost[route] - emptyCost[firstRoute[kind]];
      if (change >= least || !mayDrive(firstRoute[kind], route)) continue;
      least = change;
      best = idleRoute(kind);
    }
    // Where its vehicle costs it more than its legs do, a route that is not touched may have one that suits it better.
    const strangers = present > costOfLegsOn(route, route) * (1 + 1e-6) ? refitStrangers : 0;
    for (let later = at + 1; later < count + strangers; later++) {
      const other = later < count ? touched[later] : below(routeCount);
      if (kindOf[other] === kindOf[route] || sumsOf(other).size === 0 || isSealed[startOf(other)]) continue;
      const change = costOn(route, other) + costOn(other, route) - present - costOn(other, other);
      if (change >= least || !mayDrive(other, route) || !mayDrive(route, other)) continue;
      least = change;
      best = other;
    }
    spend(4 * (kindCount + count + strangers));
    const before = costChange;
    if (best < 0 || !swapVehicles(route, best)) continue;
    // The estimate does not see the vehicle's hours, nor most rules.
    if (price(route) && price(best) && costChange < before) continue;
    if (!swapVehicles(route, best) || !price(route) || !price(best)) return false;
  }
  return true;
}

function costOfLegsOn(route: i32, vehicle: i32): f64 {
  const sums = sumsOf(route);
  const start = startOf(route);
  const last = previous[start + 1];
  const ends =
    costs[cellOf(vehicle, startOf(vehicle), next[start])] + costs[cellOf(vehicle, last, startOf(vehicle) + 1)];
  return fixedCost[vehicle] + rate[vehicle] * (sums.legs - legCost[start] - legCost[last] + ends);
}

/** About what a route's visits cost on the vehicle of another, by legs, loads and duration. */
function costOn(route: i32, vehicle: i32): f64 {
  const sums = sumsOf(route);
  let cost = costOfLegsOn(route, vehicle);
  if (hasDurations) {
    const duration = durationOf(route) + sums.extraDuration;
    cost += durationCost(vehicle, duration) + violationCost(route, excessDuration(vehicle, duration));
  }
  if (rulesInForce !== 0) cost += onVehicleByRules(marks[startOf(vehicle)], route, vehicle);
  for (let load = 0; load < loadTypes && !hasTrips; load++)
    cost += overloadPrice(route) * excess(vehicle, load, abs(sums.net(load)));
  return cost;
}

function mayDrive(vehicle: i32, route: i32): bool {
  for (let stop = startOf(route); hasTerms && stop >= 0; stop = next[stop])
    if (termsOf(vehicle, stop) === Infinity) return false;
  return true;
}
