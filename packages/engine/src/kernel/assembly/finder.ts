// Chooses the routes that a shipment is offered to.
import { predecessorCount, predecessors, successorCount, successors } from "./adjacent";
import { cellOf, costs, rate } from "./legs";
import { spend } from "./meter";
import {
  emptyCost,
  firstRoute,
  firstVisit,
  fixedCost,
  hasPairs,
  hasTrips,
  kindCount,
  listOf,
  maxActive,
  nearestKind,
  neighbourCount,
  neighbours,
  otherEnd,
  partner,
  routeCount,
  shipmentOf,
  startOf,
  termsOf,
  visitCount,
} from "./model";
import { scanRouteForPair } from "./pair-scanner";
import { bar, beginPlacing, hasPlace } from "./placement";
import { isAbsent } from "./pool";
import { chance } from "./random";
import { Floats, FORBIDDEN, Ints, MOST_ROUTES, MOST_STOPS, MOST_VISITS } from "./room";
import { cutStops, cuts } from "./ruin";
import {
  insistRate,
  isThorough,
  mostKindsTried,
  nearVisits,
  nearVisitsOfAlternative,
  nearVisitsOfPair,
  retryRate,
} from "./settings";
import { loadCost, scanBesideNeighbours, scanRoute } from "./single-scanner";
import { activeCount, idleCount, idleRoute, owner, sumsOf, touched, touchedCount } from "./tours";
import { hasSpare, scanNewTrips, scanTrip, scanTripsOf, scanWithNewStop } from "./trip-scanner";
import { isTethered, tripOf } from "./trips";

/** By visit: the least that a new route to it costs, or NaN until that is asked for. */
const leastOpening = changetype<Floats>(memory.data(4 * MOST_VISITS));
let leastFixed: f32 = 0;
/** By route and by trip: the last scan that it was part of. */
const routeSeenIn = changetype<Ints>(memory.data(4 * MOST_ROUTES));
const tripSeenIn = changetype<Ints>(memory.data(4 * MOST_STOPS));
let scan: i32 = 0;
let onlyKind: i32 = -1;

/** From now on new routes are of this kind; of any, for -1. */
export function openOnly(kind: i32): void {
  onlyKind = kind;
}

export function forgetOpenings(): void {
  memory.fill(changetype<usize>(leastOpening), 255, 4 * visitCount);
  leastFixed = Infinity;
  for (let route = 0; route < routeCount; route++)
    leastFixed = min(leastFixed, <f32>(fixedCost[route] - emptyCost[route]));
}

function leastOpeningOf(visit: i32): f32 {
  if (kindCount > mostKindsTried) return leastFixed;
  if (leastOpening[visit] <= Infinity) return leastOpening[visit];
  let least: f32 = Infinity;
  for (let kind = 0; kind < kindCount; kind++) least = min(least, openingCost(firstRoute[kind], visit));
  leastOpening[visit] = least;
  return least;
}

function openingCost(route: i32, visit: i32): f32 {
  const start = startOf(route);
  const shipment = shipmentOf[visit];
  const last = partner[visit] < 0 ? visit : firstVisit[shipment + 1] - 1;
  const back = last === partner[visit] || last === visit ? costs[cellOf(route, last, start + 1)] : 0;
  return <f32>(fixedCost[route] - emptyCost[route]) + rate[route] * (costs[cellOf(route, start, visit)] + back);
}

/** The visits that a shipment can begin with end here. */
function alternativesEnd(shipment: i32): i32 {
  const firstDelivery = partner[firstVisit[shipment]];
  return firstDelivery >= 0 ? firstDelivery : firstVisit[shipment + 1];
}

/** Whether there is a place that adds less than `limit`. Without a limit it tries hard to find any. */
export function findPlace(shipment: i32, limit: f32, everywhere: bool): bool {
  const first = firstVisit[shipment];
  const until = alternativesEnd(shipment);
  // Of several alternatives, one that is far from all routes is seldom the best.
  const nearCount = until - first > 1 ? nearVisitsOfAlternative : nearVisits;
  // A delivery that a frozen pickup owes has only one route.
  const isOwed = hasPairs && partner[first] < 0 && otherEnd[first] >= 0;
  beginPlacing(limit);
  for (let visit = first; visit < until && isOwed; visit++) offerTo(owner[otherEnd[first]], visit);
  if (isOwed) return hasPlace;
  for (let visit = first; visit < until && !everywhere; visit++) offerNearby(visit, nearCount);
  const insists = (limit === Infinity || isThorough) && !hasPlace;
  // A shipment that was left out has mostly been refused by the routes that this step has not touched.
  if (everywhere || (insists && chance(isAbsent[shipment] ? retryRate : insistRate))) {
    for (let visit = first; visit < until; visit++)
      for (let route = 0; route < routeCount; route++) if (sumsOf(route).size > 0) offerTo(route, visit);
  } else if (insists && partner[first] < 0) {
    for (let visit = first; visit < until; visit++)
      for (let at = 0; at < touchedCount; at++) if (sumsOf(touched[at]).size > 0) offerTo(touched[at], visit);
  }
  for (let visit = first; visit < until; visit++) if (!(leastOpening[visit] >= bar)) offerToIdle(visit);
  spend(24);
  return hasPlace;
}

/** Whether the shipment can begin this idle route, or a trip of this one, whatever that costs. Any idle route, for -1. */
export function findPlaceToBegin(route: i32, shipment: i32): bool {
  beginPlacing(Infinity);
  for (let visit = firstVisit[shipment]; visit < alternativesEnd(shipment); visit++) {
    if (route < 0) offerToIdle(visit);
    else if (sumsOf(route).size === 0) offerTo(route, visit);
    else if (isTethered(visit)) scanNewTrips(route, visit);
  }
  return hasPlace;
}

/** Tries the kinds outwards from the one that starts nearest. */
function offerToIdle(visit: i32): void {
  if (activeCount >= maxActive || leastOpeningOf(visit) >= bar) return;
  let turn = 0;
  for (let tried = 0; turn < kindCount && (tried < mostKindsTried || !(hasPlace || bar < FORBIDDEN)); turn++) {
    const kind = (nearestKind[visit] + (turn & 1 ? kindCount - ((turn + 1) >> 1) : turn >> 1)) % kindCount;
    if (idleCount[kind] === 0 || (onlyKind >= 0 && kind !== onlyKind)) continue;
    tried++;
    if (
      termsOf(firstRoute[kind], visit) < bar + <f32>emptyCost[firstRoute[kind]] &&
      openingCost(firstRoute[kind], visit) < bar
    )
      offerTo(idleRoute(kind), visit);
  }
  spend(turn);
}

function offerTo(route: i32, visit: i32): void {
  if (partner[visit] >= 0) {
    for (let delivery = partner[visit]; delivery < firstVisit[shipmentOf[visit] + 1]; delivery++)
      scanRouteForPair(route, visit, delivery, loadCost(route, visit) + loadCost(route, delivery));
  } else if (hasTrips) scanTripsOf(route, visit);
  else scanRoute(route, visit);
}

function offerNearby(visit: i32, nearCount: i32): void {
  if (partner[visit] >= 0) offerPairNearby(visit);
  else if (hasTrips) offerToNearTrips(visit);
  else scanBesideNeighbours(visit, nearCount);
}

function offerPairNearby(pickup: i32): void {
  scan++;
  for (let at = 0; at < touchedCount; at++) offerPairOnce(touched[at], pickup);
  offerPairBeside(pickup, pickup);
  for (let delivery = partner[pickup]; delivery < firstVisit[shipmentOf[pickup] + 1]; delivery++)
    offerPairBeside(delivery, pickup);
}

function offerPairBeside(visit: i32, pickup: i32): void {
  for (let rank = 0; rank < min(predecessorCount[visit], nearVisitsOfPair); rank++)
    offerPairOnce(owner[predecessors[listOf(visit) + rank]], pickup);
  for (let rank = 0; rank < min(successorCount[visit], nearVisitsOfPair); rank++)
    offerPairOnce(owner[successors[listOf(visit) + rank]], pickup);
  spend(nearVisitsOfPair);
}

function offerPairOnce(route: i32, pickup: i32): void {
  if (route < 0 || routeSeenIn[route] === scan || sumsOf(route).size === 0) return;
  routeSeenIn[route] = scan;
  offerTo(route, pickup);
}

function offerToNearTrips(visit: i32): void {
  scan++;
  for (let rank = 0; rank < min(predecessorCount[visit], nearVisits); rank++)
    offerToTripOf(predecessors[listOf(visit) + rank], visit);
  for (let rank = 0; rank < min(successorCount[visit], nearVisits); rank++)
    offerToTripOf(successors[listOf(visit) + rank], visit);
  for (let cut = 0; cut < cuts; cut++) offerToTripOf(cutStops[cut], visit);
  spend(nearVisits);
  if (!isTethered(visit)) return;
  // A first plan has touched no route, and looks to those of the neighbours.
  for (let rank = 0; touchedCount === 0 && rank < min(neighbourCount[visit], nearVisits); rank++)
    offerNewTrip(owner[neighbours[listOf(visit) + rank]], visit);
  for (let at = 0; at < touchedCount; at++) offerNewTrip(touched[at], visit);
}

function offerNewTrip(route: i32, visit: i32): void {
  if (route >= 0 && sumsOf(route).size > 0 && !hasSpare(route)) scanNewTrips(route, visit);
}

function offerToTripOf(stop: i32, visit: i32): void {
  const route = owner[stop];
  if (route < 0 || tripSeenIn[tripOf[stop]] === scan || sumsOf(route).size === 0) return;
  tripSeenIn[tripOf[stop]] = scan;
  if (scanTrip(tripOf[stop], visit) || routeSeenIn[route] === scan || stop >= visitCount) return;
  routeSeenIn[route] = scan;
  scanWithNewStop(route, visit);
}
