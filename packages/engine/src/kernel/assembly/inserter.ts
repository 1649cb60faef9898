// Puts a shipment in its cheapest place. The scanners choose it by estimates. If its price then turns out much higher,
// or it breaks a rule, the shipment is taken out again, and they choose anew with that knowledge.
import { confirm } from "./confirm";
import { findPlace, findPlaceToBegin } from "./finder";
import { firstVisit, hasTrips, rulesInForce, stopCount } from "./model";
import {
  applyPlacement,
  bar,
  chosenRoute,
  forgetTrials,
  isPlaceTried,
  noteTrial,
  retractPlacement,
  trialCount,
} from "./placement";
import { isAbsent } from "./pool";
import { resetWindow } from "./price";
import { estimateTolerance, mostTrials, mostTrialsIfAbsent } from "./settings";
import { costChange, sumsOf } from "./tours";
import { firstStopAt, hasLooseLoads, hasTetheredPickups } from "./trips";

/** In place of a route to begin: none, and any idle one. */
export const NO_ROUTE = -2;
export const ANY_ROUTE = -1;

/**
 * False if it has no place that adds less than `limit`, or that begins the route `toBegin` if there is one. A careful
 * insertion asks the timer at once.
 */
export function placeWhole(shipment: i32, limit: f32, everywhere: bool, toBegin: i32, isCareful: bool): bool {
  if (rulesInForce !== 0)
    for (let visit = firstVisit[shipment]; visit < firstVisit[shipment + 1]; visit++) resetWindow(visit);
  forgetTrials();

  while (toBegin === NO_ROUTE ? findPlace(shipment, limit, everywhere) : findPlaceToBegin(toBegin, shipment)) {
    const route = chosenRoute();
    if (isCareful) confirm(route);
    const before = costChange;
    const isFeasible = applyPlacement() && (!isCareful || confirm(route));
    if (isFeasible && sumsOf(route).mask === 0 && !hasRoughTrips()) return true;
    const added = <f32>(costChange - before);
    const isLast =
      isPlaceTried || trialCount >= (limit === Infinity && isAbsent[shipment] ? mostTrialsIfAbsent : mostTrials);
    const isClose = added <= bar + estimateTolerance;

    if (isFeasible && (isClose || ((isLast || trialCount >= mostTrials) && added < limit))) return true;
    retractPlacement(route);
    if (isLast) return false;
    noteTrial(isFeasible ? added : Infinity);
  }
  return false;
}

/** Whether the estimates for trips leave much out. */
function hasRoughTrips(): bool {
  return hasTrips && (hasLooseLoads || hasTetheredPickups || firstStopAt[1] < stopCount);
}
