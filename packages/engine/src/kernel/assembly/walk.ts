// One job: steps at one temperature.
import { listAdjacent } from "./adjacent";
import { measureOpenings } from "./inserter";
import { addCost, bestNext, keepStep, openLedger, step, undoStep } from "./ledger";
import { resetMeter, work } from "./meter";
import { costs, firstHubStop, routeCount, shipmentCount, startOf, visitCount } from "./model";
import { emptyPool, listAbsent, missing, missingCount } from "./pool";
import { price } from "./price";
import { adaptPrices, priceIdleRoutes, setRates } from "./prices";
import { reseed } from "./random";
import { absences } from "./recreate";
import { mayRegroup, regroup } from "./regroup";
import { reorder } from "./reorder";
import { prepareRuin } from "./ruin";
import { isSeeking, priceMobility, regroupShare } from "./settings";
import { beginSweep, drawSeed } from "./step";
import { clearTours, commit, connect, recount, sumsOf, touch, unsoundCount } from "./tours";

export let steps: i32 = 0;
/** The steps after which no route was overloaded or late. */
export let soundSteps: i32 = 0;
let lastReordered: i32 = -1;
/** The work that regrouping may yet take. */
let regroupCredit: f32 = 0;

/** False if a route breaks a rule. */
export function begin(seed: u32): bool {
  // New arrays may have outgrown the room before the tables.
  if (__heap_base > changetype<usize>(costs)) unreachable();
  reseed(seed);
  clearTours();
  emptyPool();
  let visits = 0;
  let trips = 0;
  let active = 0;
  for (let route = 0; route < routeCount; route++) {
    touch(route);
    for (let stop = startOf(route); stop !== startOf(route) + 1; stop = bestNext[stop]) {
      connect(route, stop, bestNext[stop]);
      visits += i32(stop < visitCount);
      trips += i32(stop >= firstHubStop);
    }
    recount(route);
    setRates(route);
    if (!price(route)) return false;
    active += i32(sumsOf(route).size > 0);
  }
  commit();
  prepareRuin(<f32>visits / <f32>max(1, max(trips, active)));
  if (priceMobility > 0) priceIdleRoutes();
  listAbsent();
  beginSweep();
  listAdjacent();
  measureOpenings();
  openLedger();
  steps = soundSteps = 0;
  lastReordered = -1;
  regroupCredit = 0;
  return true;
}

/** Steps on for about so much work, and returns how much it was: less only if it has found the plan that it seeks. */
export function advance(mostWork: i32): i32 {
  for (resetMeter(); work < mostWork && !(isSeeking && missingCount === 0); steps++) {
    const before = work;
    const regroups = regroupCredit > 0 && mayRegroup();
    if (regroups) regroup(drawSeed());
    else step(drawSeed());
    regroupCredit += (regroups ? <f32>-1 : regroupShare) * <f32>(work - before);
    soundSteps += i32(unsoundCount === 0);
    if (priceMobility > 0 && steps % shipmentCount === 0) {
      for (let route = 0; route < routeCount; route++) addCost(adaptPrices(route));
      priceIdleRoutes();
    }
    for (let at = 0; isSeeking && at < missingCount; at++) absences[missing[at]]++;
  }
  return work;
}

/** Reorders one route for about so much work, and returns how much it was. */
export function advanceOrder(route: i32, mostWork: i32): i32 {
  resetMeter();
  emptyPool();
  reorder(route, route !== lastReordered, mostWork);
  lastReordered = route;
  if (price(route)) keepStep();
  else undoStep();
  steps++;
  soundSteps += i32(unsoundCount === 0);
  return work;
}

export function costOf(route: i32): f64 {
  return sumsOf(route).cost;
}
