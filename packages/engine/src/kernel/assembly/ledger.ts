// Keeps or undoes a step, and remembers the best plan so far.
import { stopCount } from "./model";
import { missingCount, pool, poolSize, review } from "./pool";
import { restoreSummaries } from "./price";
import { Ints, MOST_STOPS } from "./room";
import { temperature } from "./settings";
import { tryStep } from "./step";
import { commit, costChange, endStep, next, touched, touchedCount, undo, unsoundCount } from "./tours";

/** The links of the plan that the job begins with, and after that of the best one. */
export const bestNext = changetype<Ints>(memory.data(4 * MOST_STOPS));
export let hasImproved: bool = false;
/** The steps that made the plan dearer. */
export let uphillSteps: i32 = 0;
/** Counted from the cost at the beginning. */
export let cost: f64 = 0;
let bestCost: f64 = 0;
let fewestMissing: i32 = 0;

export function openLedger(): void {
  uphillSteps = 0;
  hasImproved = false;
  cost = 0;
  bestCost = unsoundCount > 0 ? Infinity : 0;
  fewestMissing = missingCount;
}

/** For a change of cost that no step has made. */
export function addCost(change: f64): void {
  cost += change;
}

export function step(seed: i32): void {
  if (tryStep(seed)) keepStep();
  else undoStep();
}

export function undoStep(): void {
  undo();
  for (let at = 0; at < touchedCount; at++) restoreSummaries(touched[at]);
  endStep();
}

export function keepStep(): void {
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
