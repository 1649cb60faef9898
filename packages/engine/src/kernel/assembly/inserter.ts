// Chooses the routes that a shipment is offered to.
import { predecessorCount, predecessors, successorCount, successors } from "./adjacent";
import { spend } from "./meter";
import {
  cellOf,
  costs,
  firstHubStop,
  firstRoute,
  firstVisit,
  fixedCost,
  hasTrips,
  kindCount,
  kindOf,
  maxActive,
  partner,
  rate,
  routeCount,
  startOf,
  visitCount,
} from "./model";
import { scanRouteForPair } from "./pair-scanner";
import { bar, beginPlacing, placed } from "./placement";
import { isAbsent } from "./pool";
import { chance } from "./random";
import { Floats, Ints, LIST, MOST_ROUTES, MOST_STOPS, MOST_VISITS } from "./room";
import { cutStops, cuts } from "./ruin";
import { insistRate, nearVisits, nearVisitsOfAlternative, nearVisitsOfPair, retryRate } from "./settings";
import { scanBesideNeighbours, scanRoute } from "./single-scanner";
import { activeCount, idleCount, idleRoute, owner, previous, sumsOf, touched, touchedCount } from "./tours";
import { scanNewTrips, scanTrip, scanTripsOf } from "./trip-scanner";
import { tripOf } from "./trips";

/** By visit: the least that a new route to it costs. */
const leastOpening = changetype<Floats>(memory.data(4 * MOST_VISITS));
/** By route and by trip: the last scan that it was part of. */
const routeSeenIn = changetype<Ints>(memory.data(4 * MOST_ROUTES));
const tripSeenIn = changetype<Ints>(memory.data(4 * MOST_STOPS));
let scan: i32 = 0;
let onlyKind: i32 = -1;

/** From now on new routes are of this kind; of any, for -1. */
export function openOnly(kind: i32): void {
  onlyKind = kind;
}

export function measureOpenings(): void {
  for (let visit = 0; visit < visitCount; visit++) {
    let least: f32 = Infinity;
    for (let kind = 0; kind < kindCount; kind++) least = min(least, openingCost(firstRoute[kind], visit));
    leastOpening[visit] = least;
  }
}

function openingCost(route: i32, visit: i32): f32 {
  const start = startOf(route);
  const travel = costs[cellOf(route, start, visit)] + costs[cellOf(route, max(visit, partner[visit]), start + 1)];
  return <f32>fixedCost[route] + rate[route] * travel;
}

/** The visits that a shipment can begin with end here. */
function alternativesEnd(shipment: i32): i32 {
  return firstVisit[shipment + 1] - i32(partner[firstVisit[shipment]] >= 0);
}

/** Whether there is a place that adds less than `limit`. Without a limit it tries hard to find any. */
export function findPlace(shipment: i32, limit: f32, everywhere: bool): bool {
  const until = alternativesEnd(shipment);
  // Of several alternatives, one that is far from all routes is seldom the best.
  const neighbours = until - firstVisit[shipment] > 1 ? nearVisitsOfAlternative : nearVisits;
  beginPlacing(limit);
  for (let visit = firstVisit[shipment]; visit < until && !everywhere; visit++) offerNearby(visit, neighbours);
  const insists = limit === Infinity && placed < 0;
  // A shipment that was left out has mostly been refused by the routes that this step has not touched.
  if (everywhere || (insists && chance(isAbsent[shipment] ? retryRate : insistRate))) {
    for (let visit = firstVisit[shipment]; visit < until; visit++)
      for (let route = 0; route < routeCount; route++) if (sumsOf(route).size > 0) offerTo(route, visit);
  } else if (insists && partner[firstVisit[shipment]] < 0) {
    for (let visit = firstVisit[shipment]; visit < until; visit++)
      for (let at = 0; at < touchedCount; at++) if (sumsOf(touched[at]).size > 0) offerTo(touched[at], visit);
  }
  for (let visit = firstVisit[shipment]; visit < until && activeCount < maxActive; visit++) {
    if (leastOpening[visit] >= bar) continue;
    spend(kindCount);
    for (let kind = 0; kind < kindCount; kind++)
      if (idleCount[kind] > 0 && (onlyKind < 0 || kind === onlyKind) && openingCost(firstRoute[kind], visit) < bar)
        offerTo(idleRoute(kind), visit);
  }
  spend(24);
  return placed >= 0;
}

/** Whether the shipment can begin this idle route, or a trip of this one, whatever that costs. */
export function findPlaceToBegin(route: i32, shipment: i32): bool {
  beginPlacing(Infinity);
  for (let visit = firstVisit[shipment]; visit < alternativesEnd(shipment); visit++) {
    if (hasTrips) scanNewTrips(route, visit);
    else offerTo(route, visit);
  }
  return placed >= 0;
}

function offerTo(route: i32, visit: i32): void {
  if (hasTrips) scanTripsOf(route, visit);
  else if (partner[visit] >= 0) scanRouteForPair(route, visit);
  else scanRoute(route, visit);
}

function offerNearby(visit: i32, neighbours: i32): void {
  if (hasTrips) offerToNearTrips(visit);
  else if (partner[visit] >= 0) offerPairNearby(visit);
  else scanBesideNeighbours(visit, neighbours);
}

function offerPairNearby(pickup: i32): void {
  scan++;
  for (let at = 0; at < touchedCount; at++) offerPairOnce(touched[at], pickup);
  for (let end = pickup; end <= pickup + 1; end++) {
    for (let rank = 0; rank < min(predecessorCount[end], nearVisitsOfPair); rank++)
      offerPairOnce(owner[predecessors[end * LIST + rank]], pickup);
    for (let rank = 0; rank < min(successorCount[end], nearVisitsOfPair); rank++)
      offerPairOnce(owner[successors[end * LIST + rank]], pickup);
  }
  spend(2 * nearVisitsOfPair);
}

function offerPairOnce(route: i32, pickup: i32): void {
  if (route < 0 || routeSeenIn[route] === scan || sumsOf(route).size === 0) return;
  routeSeenIn[route] = scan;
  scanRouteForPair(route, pickup);
}

function offerToNearTrips(visit: i32): void {
  scan++;
  for (let rank = 0; rank < min(predecessorCount[visit], nearVisits); rank++)
    offerToTripOf(predecessors[visit * LIST + rank], visit);
  for (let rank = 0; rank < min(successorCount[visit], nearVisits); rank++)
    offerToTripOf(successors[visit * LIST + rank], visit);
  for (let cut = 0; cut < cuts; cut++) if (previous[cutStops[cut]] >= 0) offerToTripOf(cutStops[cut], visit);
  spend(nearVisits);
  if (rate[0] * costs[cellOf(0, firstHubStop, visit)] >= bar) return;
  for (let at = 0; at < touchedCount; at++)
    if (sumsOf(touched[at]).size > 0 && !hasSpare(touched[at])) scanNewTrips(touched[at], visit);
}

function offerToTripOf(stop: i32, visit: i32): void {
  if (owner[stop] < 0 || tripSeenIn[tripOf[stop]] === scan) return;
  tripSeenIn[tripOf[stop]] = scan;
  scanTrip(tripOf[stop], visit);
}

/** A vehicle does not reload while an equal one stands idle at the hub and costs nothing to send out. */
export function hasSpare(route: i32): bool {
  const start = startOf(route);
  const toHubAndBack = costs[cellOf(route, start, firstHubStop)] + costs[cellOf(route, firstHubStop, start + 1)];
  return activeCount < maxActive && idleCount[kindOf[route]] > 0 && fixedCost[route] + toHubAndBack === 0;
}
