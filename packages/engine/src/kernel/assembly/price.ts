// What a route costs, and whether it keeps the rules that have no price.
import { greater, lesser, netOverload, summariseLevels } from "./cargo";
import { durationOf, lateness, summariseTimes, updateTimes } from "./clock";
import { durationWithBreak, summariseBreak } from "./lunch";
import {
  capacity,
  durationTariff,
  fixedCost,
  hasBreaks,
  hasDurations,
  hasMixedLoads,
  hasTimes,
  hasTrips,
  loadTypes,
  rate,
  startOf,
} from "./model";
import { penaltyOf } from "./prices";
import { FORBIDDEN } from "./room";
import { latenessWeight, overloadFee, sizePrice } from "./settings";
import { owner, setCost, sumsOf } from "./tours";
import { joinTrip, summariseTrips } from "./trips";

/** Brings a route's summaries and cost up to date. False if it breaks a rule. */
export function price(route: i32): bool {
  const sums = sumsOf(route);
  if (hasTrips) sums.overload = summariseTrips(route);
  else sums.overload = hasMixedLoads ? summariseLevels(route) : netOverload(route, startOf(route));
  if (hasTimes) summariseTimes(route);
  return addUp(route);
}

/** The same, but quicker, for a priced route that has just gained this single visit. */
export function priceWith(visit: i32): bool {
  const route = owner[visit];
  const sums = sumsOf(route);
  if (hasMixedLoads || sums.size === 1) return price(route);
  sums.overload = hasTrips ? sums.overload + joinTrip(visit) : netOverload(route, startOf(route));
  if (hasTimes && hasTrips) summariseTimes(route);
  else if (hasTimes) updateTimes(visit);
  return addUp(route);
}

/** Brings back the summaries of a route whose links and sums have been restored. */
export function restoreSummaries(route: i32): void {
  if (hasTrips) summariseTrips(route);
  else if (hasMixedLoads) summariseLevels(route);
  if (hasTimes) summariseTimes(route);
  if (hasBreaks) summariseBreak(route);
}

function addUp(route: i32): bool {
  const sums = sumsOf(route);
  const keepsBreak = !hasBreaks || (lateness[route] === 0 && summariseBreak(route));
  sums.overtime = 0;
  sums.breakDelay = 0;
  if (loadTypes > 0 && !hasMixedLoads)
    sums.room = <f32>lesser(FORBIDDEN, greater(0, capacity[route * loadTypes] - abs(sums.net(0))));
  if (sums.size === 0) {
    setCost(route, 0);
    return true;
  }
  let cost = fixedCost[route] + rate[route] * sums.legs + sums.terms;
  if (sizePrice > 0) cost += sizePrice * sqrt<f64>(sums.size);
  if (hasTimes) {
    let late = lateness[route];
    if (hasDurations) {
      const duration = hasBreaks ? durationWithBreak(route) : durationOf(route);
      sums.breakDelay = duration - durationOf(route);
      cost += durationCost(route, duration);
      late += excessDuration(route, duration);
    }
    if (late > 0) sums.overtime = overloadFee + latenessWeight * late;
  }
  cost += penaltyOf(route);
  if (!keepsBreak || !(cost < FORBIDDEN)) return false;
  setCost(route, cost);
  return true;
}

export function excessDuration(route: i32, seconds: i32): i32 {
  return max(0, seconds - <i32>durationTariff[6 * route]);
}

export function durationCost(route: i32, seconds: f64): f64 {
  const at = 6 * route;
  let cost = durationTariff[at + 1] * seconds;
  if (seconds > durationTariff[at + 2]) cost += durationTariff[at + 3] * (seconds - durationTariff[at + 2]);
  const beyond = seconds - durationTariff[at + 4];
  return beyond > 0 ? cost + durationTariff[at + 5] * beyond * beyond : cost;
}
