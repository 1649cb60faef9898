// The cheapest place found so far for one shipment, and what every way of finding one has to ask.
import { due, durationOf, durationWith, earliest, ready } from "./clock";
import { leavesRoomForBreak } from "./lunch";
import { closes, fixedCost, hasBreaks, hasDurations, partner, rate, termsOf } from "./model";
import { durationCost, excessDuration, price, priceWith } from "./price";
import { overtimePrice } from "./prices";
import { chance } from "./random";
import { FORBIDDEN } from "./room";
import { blinkRate, latenessWeight, overloadFee, sizePrice } from "./settings";
import { insert, legTime, next, owner, sumsOf } from "./tours";
import { freeHubStop } from "./trips";

/** What the place adds to the cost. Until there is one, the most that it may add. */
export let bar: f32 = 0;
/** The visit, or -1 if there is no place; the stop that it follows; and the stop that a pair's delivery follows. */
export let placed: i32 = -1;
let placedAfter: i32 = 0;
let deliveredAfter: i32 = 0;
/** Whether a new stop at the hub comes before the visit. */
let beginsTrip: bool = false;

export function beginPlacing(limit: f32): void {
  bar = limit < FORBIDDEN ? limit : FORBIDDEN;
  placed = -1;
}

/** What a route asks for this visit wherever it goes, but for loads. */
export function entryCost(route: i32, visit: i32): f32 {
  const sums = sumsOf(route);
  let cost = termsOf(route, visit);
  if (sums.size === 0) cost += <f32>(fixedCost[route] + rate[route] * sums.legs);
  if (sizePrice > 0)
    cost += <f32>sizePrice * (sqrt(<f32>(sums.size + 1 + i32(partner[visit] >= 0))) - sqrt(<f32>sums.size));
  return cost;
}

/**
 * The price of the time that a single visit takes after this stop, which is left at `departure`. It is `lead` from there,
 * and `trail` from its own start to the next stop.
 */
export function timeCost(after: i32, visit: i32, departure: i32, lead: i32, trail: i32): f32 {
  const route = owner[after];
  const sums = sumsOf(route);
  const begin = earliest(visit, departure + lead);
  const deadline = due[next[after]];
  let late = max(0, begin - closes[visit]) + max(0, min(begin, closes[visit]) + trail - deadline);
  if (hasBreaks && (late > 0 || !leavesRoomForBreak(after, visit, begin, lead, trail))) return FORBIDDEN;
  let cost: f64 = 0;
  if (sums.size > 0) late -= max(0, ready[after] + legTime[after] - deadline);
  if (hasDurations) {
    const before = sums.size > 0 ? durationOf(route) + sums.breakDelay : 0;
    const duration = durationWith(after, visit, min(begin, closes[visit]), lead, trail) + sums.breakDelay;
    cost = durationCost(route, duration) - durationCost(route, before);
    late += excessDuration(route, duration) - excessDuration(route, before);
  }
  if (late > 0) cost += overtimePrice(route) * (latenessWeight * late + (sums.overtime > 0 ? 0 : overloadFee));
  return <f32>cost;
}

/** Takes the place if it is the cheapest so far, unless it blinks. */
export function offer(cost: f32, visit: i32, after: i32, deliveryAfter: i32, withNewTrip: bool): void {
  if (!(cost < bar) || chance(blinkRate)) return;
  bar = cost;
  placed = visit;
  placedAfter = after;
  deliveredAfter = deliveryAfter;
  beginsTrip = withNewTrip;
}

/** False if the route then breaks a rule that the estimate did not see. */
export function applyPlacement(): bool {
  let after = placedAfter;
  if (beginsTrip) {
    after = freeHubStop();
    insert(after, placedAfter);
  }
  insert(placed, after);
  if (partner[placed] >= 0) insert(partner[placed], deliveredAfter);
  return beginsTrip || partner[placed] >= 0 ? price(owner[placed]) : priceWith(placed);
}
