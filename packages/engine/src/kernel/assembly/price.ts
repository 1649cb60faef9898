// What a route costs, and whether it keeps the rules that have no price.
import {
  constrainByRules,
  narrowByRules,
  priceByRules,
  RULES_THAT_CONSTRAIN,
  RULES_THAT_NARROW,
  RULES_THAT_TIGHTEN,
  tightenByRules,
} from "../gen/rules";
import { greater, lesser, netOverload, summariseLevels } from "./cargo";
import { durationCost, durationOf, excessDuration, lateness, summariseTimes, updateTimes } from "./clock";
import { rate } from "./legs";
import { position, solveLinks } from "./links";
import { spend } from "./meter";
import {
  capacity,
  closes,
  emptyCost,
  endOf,
  fixedCost,
  hasDurations,
  hasExtraService,
  hasLegTimes,
  hasMixedLoads,
  hasTimes,
  hasTrips,
  loadTypes,
  marks,
  opens,
  ownCloses,
  ownOpens,
  ownService,
  rulesInForce,
  service,
  serviceOn,
  startOf,
} from "./model";
import { penaltyOf } from "./prices";
import { FORBIDDEN } from "./room";
import { latenessWeight, overloadFee, sizePrice } from "./settings";
import { beginRestoring, tiesGive } from "./ties";
import { isDriven, next, owner, setCost, sumsOf, touched, touchedCount } from "./tours";
import { hasTraffic } from "./traffic";
import { canJoinTrip, hubCost, joinTrip, summariseTrips } from "./trips";
import { clearVerdict, guidance, needsTimer, scheduleBound, trafficCost, violation, windowsBound } from "./verdict";

/** These need the whole clock run again after an insertion. */
const RULES_THAT_MOVE_TIMES = RULES_THAT_NARROW | RULES_THAT_CONSTRAIN | RULES_THAT_TIGHTEN;

/** Brings a route's summaries and cost up to date. False if it breaks a rule. */
export function price(route: i32): bool {
  const sums = sumsOf(route);
  clearVerdict();
  if (hasTrips) sums.overload = summariseTrips(route);
  else sums.overload = hasMixedLoads ? summariseLevels(route) : netOverload(route, startOf(route));
  return sums.overload < Infinity && addUp(route, summariseRules(route));
}

/** The same, but quicker, for a priced route that has just gained this single visit. */
export function priceWith(visit: i32): bool {
  const route = owner[visit];
  const sums = sumsOf(route);
  if (hasMixedLoads || sums.size === 1 || (hasTrips && !canJoinTrip(visit))) return price(route);
  clearVerdict();
  sums.overload = hasTrips ? sums.overload + joinTrip(visit) : netOverload(route, startOf(route));
  if (rulesInForce !== 0) sums.mask |= marks[visit];
  if (hasTrips || hasTraffic || (sums.mask & RULES_THAT_MOVE_TIMES) !== 0) return addUp(route, summariseRules(route));
  service[visit] = serviceOn(route, visit);
  sums.extraDuration = 0;
  if (hasTimes) updateTimes(visit);
  return addUp(route, sums.mask === 0 ? 0 : priceByRules(sums.mask, route));
}

/** Brings back the summaries of a route whose links have been restored. */
export function restoreSummaries(route: i32): void {
  if (hasTrips) summariseTrips(route);
  else if (hasMixedLoads) summariseLevels(route);
  summariseRules(route);
}

/** Once the touched routes have their final price, their summaries may again count on the ties giving. */
export function loosenSummaries(): void {
  if (!tiesGive) return;
  beginRestoring();
  for (let at = 0; at < touchedCount; at++) if (sumsOf(touched[at]).mask !== 0) summariseRules(touched[at]);
}

/** Gives a stop that is on no route the window that its own rules leave it. */
export function resetWindow(stop: i32): void {
  opens[stop] = ownOpens[stop];
  closes[stop] = ownCloses[stop];
  service[stop] = ownService[stop];
  if (marks[stop] !== 0) narrowByRules(marks[stop], stop, -1);
}

/** The same for the stops of a route, which it also numbers. Returns the route's mask. A call would slow the first loop. */
function resetWindows(route: i32): i32 {
  let mask = 0;
  for (let stop = startOf(route), count = 0; stop >= 0; stop = next[stop]) {
    position[stop] = count++;
    mask |= marks[stop];
    opens[stop] = ownOpens[stop];
    closes[stop] = ownCloses[stop];
    service[stop] = serviceOn(route, stop);
  }
  if ((mask & RULES_THAT_NARROW) !== 0) {
    for (let stop = startOf(route); stop >= 0; stop = next[stop])
      if (marks[stop] !== 0) narrowByRules(marks[stop], stop, route);
  }
  spend(sumsOf(route).size);
  return mask;
}

/** Runs the clock and the rules that mark the route, and returns what those rules charge. */
function summariseRules(route: i32): f64 {
  const sums = sumsOf(route);
  const mask = rulesInForce !== 0 || hasExtraService ? resetWindows(route) : 0;
  sums.mask = mask;
  sums.extraDuration = 0;
  if (hasTimes) summariseTimes(route);
  if (mask === 0) return 0;
  constrainByRules(mask, route);
  solveLinks(route);
  tightenByRules(mask, route);
  return priceByRules(mask, route);
}

function addUp(route: i32, ofRules: f64): bool {
  const sums = sumsOf(route);
  sums.overtime = sums.timeCost = 0;
  sums.awaitsTimer = false;
  sums.guidance = 0;
  if (loadTypes > 0 && !hasMixedLoads)
    sums.room = <f32>lesser(FORBIDDEN, greater(0, capacity[route * loadTypes] - abs(sums.net(0))));
  if (!isDriven(route)) {
    setCost(route, emptyCost[route]);
    return true;
  }
  let late = violation;
  if (hasTimes) late += lateness[route];
  else if (hasLegTimes) late += greater(0, sums.work - (closes[endOf(route)] - opens[startOf(route)]));
  let timeCost = windowsBound;
  if (hasDurations) {
    const duration = durationOf(route) + sums.extraDuration;
    timeCost += durationCost(route, duration);
    late += excessDuration(route, duration);
  }
  sums.timeCost = greater(timeCost, scheduleBound) + trafficCost;
  if (late > 0) sums.overtime = overloadFee + latenessWeight * late;
  else sums.awaitsTimer = needsTimer();
  let cost = rate[route] * sums.legs + sums.terms + sums.timeCost + ofRules + penaltyOf(route);
  if (guidance !== 0) cost += sums.guidance = <f32>guidance;
  if (late > 0) cost += sums.timerExcess;
  if (sums.size > 0) cost += fixedCost[route];
  if (hasTrips) cost += hubCost[route];
  if (sizePrice > 0) cost += sizePrice * sqrt<f64>(sums.size);
  if (!(cost < FORBIDDEN)) return false;
  setCost(route, cost);
  return true;
}
