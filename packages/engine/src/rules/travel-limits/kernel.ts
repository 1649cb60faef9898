// Hard and soft limits on a route's distance and on its travel time.
import { greater } from "../../kernel/assembly/cargo";
import { exactMeters } from "../../kernel/assembly/host";
import { addedAlong } from "../../kernel/assembly/insertion";
import { cellOf, delays, hasDelays, meters, times } from "../../kernel/assembly/legs";
import { spend } from "../../kernel/assembly/meter";
import { kindOf, place, startOf } from "../../kernel/assembly/model";
import { violationCost } from "../../kernel/assembly/prices";
import { Doubles, MOST_ROUTES } from "../../kernel/assembly/room";
import { TARIFF, tariffCost } from "../../kernel/assembly/tariff";
import { next, sumsOf } from "../../kernel/assembly/tours";
import { addViolation } from "../../kernel/assembly/verdict";

/** At `route * TARIFF`. A vehicle that the rule does not mark has a negative limit on its distance. */
export const distanceTariff = changetype<Doubles>(memory.data(8 * MOST_ROUTES * TARIFF));
export const travelTariff = changetype<Doubles>(memory.data(8 * MOST_ROUTES * TARIFF));

/** By route. */
const routeMeters = changetype<Doubles>(memory.data(8 * MOST_ROUTES));
const routeTravel = changetype<Doubles>(memory.data(8 * MOST_ROUTES));
/** Metres too many count as the seconds that they take in a town. */
const METERS_PER_SECOND = 10;

function costOf(vehicle: i32, distance: f64, travel: f64): f64 {
  return tariffCost(distanceTariff, TARIFF * vehicle, distance) + tariffCost(travelTariff, TARIFF * vehicle, travel);
}

function excessOf(vehicle: i32, distance: f64, travel: f64): f64 {
  const far = greater(0, distance - distanceTariff[TARIFF * vehicle]);
  return far / METERS_PER_SECOND + greater(0, travel - travelTariff[TARIFF * vehicle]);
}

function addUp(route: i32): void {
  let distance: f64 = 0;
  let travel: f64 = 0;
  for (let stop = startOf(route); next[stop] >= 0; stop = next[stop]) {
    const cell = cellOf(route, stop, next[stop]);
    distance += meters[cell];
    travel += times[cell] - (hasDelays ? delays[cell] : 0);
  }
  routeMeters[route] = distance;
  routeTravel[route] = travel;
  spend(sumsOf(route).size);
}

export function price(route: i32): f64 {
  addUp(route);
  // The table has single precision, which cannot tell whether a route just meets its limit.
  if (abs(routeMeters[route] - distanceTariff[TARIFF * route]) < 1e-6 * routeMeters[route]) {
    routeMeters[route] = 0;
    for (let stop = startOf(route); next[stop] >= 0; stop = next[stop])
      routeMeters[route] += exactMeters(kindOf[route], place[stop], place[next[stop]]);
  }
  addViolation(excessOf(route, routeMeters[route], routeTravel[route]));
  return costOf(route, routeMeters[route], routeTravel[route]);
}

export function estimate(route: i32, _isMarked: bool): f32 {
  const distance = (routeMeters[route] + addedAlong(route, meters)) * (1 - 1e-6);
  let travel = routeTravel[route] + addedAlong(route, times);
  if (hasDelays) travel -= addedAlong(route, delays);
  let cost = costOf(route, distance, travel);
  let over = excessOf(route, distance, travel);
  if (sumsOf(route).size > 0) {
    cost -= costOf(route, routeMeters[route], routeTravel[route]);
    over -= excessOf(route, routeMeters[route], routeTravel[route]);
  }
  spend(8);
  return <f32>cost + violationCost(route, over);
}

export function onVehicle(route: i32, vehicle: i32): f64 {
  // A route whose own vehicle has no limits has not been added up.
  if (distanceTariff[TARIFF * route] < 0) addUp(route);
  const over = excessOf(vehicle, routeMeters[route], routeTravel[route]);
  return costOf(vehicle, routeMeters[route], routeTravel[route]) + violationCost(route, over);
}
