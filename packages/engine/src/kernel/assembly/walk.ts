// One job: steps at one temperature, and the best plan among them.
import { listAdjacent } from "./adjacent";
import { measureOpenings } from "./inserter";
import { resetMeter, work } from "./meter";
import { costs, firstHubStop, routeCount, shipmentCount, startOf, stopCount, visitCount } from "./model";
import { emptyPool, listAbsent, missing, missingCount, pool, poolSize, review } from "./pool";
import { price, restoreSummaries } from "./price";
import { adaptPrices, setRates } from "./prices";
import { reseed } from "./random";
import { absences } from "./recreate";
import { reorder } from "./reorder";
import { Ints, MOST_STOPS } from "./room";
import { prepareRuin } from "./ruin";
import { isSeeking, priceMobility, temperature } from "./settings";
import { beginSweep, tryStep } from "./step";
import {
  clearTours,
  commit,
  connect,
  costChange,
  endStep,
  next,
  recount,
  sumsOf,
  touch,
  touched,
  touchedCount,
  undo,
  unsoundCount,
} from "./tours";

/** The links of the plan that the job begins with, and after that of the best one. */
export const bestNext = changetype<Ints>(memory.data(4 * MOST_STOPS));
export let hasImproved: bool = false;
export let steps: i32 = 0;
/** The steps after which no route was overloaded or late, and those that made the plan dearer. */
export let soundSteps: i32 = 0;
export let uphillSteps: i32 = 0;
/** Counted from the cost at the beginning. */
let cost: f64 = 0;
let bestCost: f64 = 0;
let fewestMissing: i32 = 0;
let lastReordered: i32 = -1;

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
  listAbsent();
  beginSweep();
  listAdjacent();
  measureOpenings();
  steps = soundSteps = uphillSteps = 0;
  lastReordered = -1;
  hasImproved = false;
  cost = 0;
  bestCost = unsoundCount > 0 ? Infinity : 0;
  fewestMissing = missingCount;
  return true;
}

/** Steps on for about so much work, and returns how much it was: less only if it has found the plan that it seeks. */
export function advance(mostWork: i32): i32 {
  for (resetMeter(); work < mostWork && !(isSeeking && missingCount === 0); steps++) {
    if (tryStep()) keepStep();
    else undoStep();
    soundSteps += i32(unsoundCount === 0);
    if (priceMobility > 0 && steps % shipmentCount === 0)
      for (let route = 0; route < routeCount; route++) cost += adaptPrices(route);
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

function undoStep(): void {
  undo();
  for (let at = 0; at < touchedCount; at++) restoreSummaries(touched[at]);
  endStep();
}

function keepStep(): void {
  const noise = 1e-4 * temperature;
  let change = costChange;
  for (let at = 0; at < poolSize; at++) change += review(pool[at]);
  commit();
  cost += change;
  uphillSteps += i32(change > noise);
  if (unsoundCount > 0 || missingCount > fewestMissing) return;
  if (missingCount === fewestMissing && cost >= bestCost - noise) return;
  fewestMissing = missingCount;
  bestCost = cost;
  hasImproved = true;
  memory.copy(changetype<usize>(bestNext), changetype<usize>(next), 4 * stopCount);
}

export function costOf(route: i32): f64 {
  return sumsOf(route).cost;
}
