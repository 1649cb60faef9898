// Ruin and recreate is weak at reordering a long route, so a job may instead shorten each by iterated Lin-Kernighan.
import { CANDIDATES, listCandidates } from "./candidates";
import { cycle, cycleSize, keepFlips, loadCycle, storeCycle, undoFlips } from "./cycle";
import { rate } from "./legs";
import { descend, kick, wake } from "./lin-kernighan";
import { spend, work } from "./meter";
import { exponential } from "./random";
import { temperature } from "./settings";

/** Kicks until the meter reads `until`, after a descent from every stop if the route `isNew`. It is left to be priced. */
export function reorder(route: i32, isNew: bool, until: i32): void {
  loadCycle(route);
  if (cycleSize <= 2 * CANDIDATES) return;
  if (isNew) {
    listCandidates();
    for (let at = 0; at < cycleSize; at++) wake(cycle[at]);
    descend(false);
  }
  while (work < until) {
    keepFlips();
    spend(40);
    const added = kick();
    if (rate[route] * (added - descend(true)) > temperature * exponential()) undoFlips(0);
  }
  storeCycle(route);
}
