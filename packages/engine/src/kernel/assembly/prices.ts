// Each route has its own prices for overload and for lateness, since room is worth far more on some routes than on
// others. A price rises while the route is at fault and falls while it is not, as a Lagrange multiplier would.
import { lesser } from "./cargo";
import { loadTypes, loadWeight, routeCount } from "./model";
import { Floats, FORBIDDEN, MOST_ROUTES } from "./room";
import { idlePriceFactor, latenessWeight, leastPrice, overloadFee, priceMobility, unsoundShare } from "./settings";
import { activeCount, sumsOf } from "./tours";

/** At `2 * route`, and after it. */
export const prices = changetype<Floats>(memory.data(8 * MOST_ROUTES));

export function overloadPrice(route: i32): f64 {
  return prices[2 * route];
}

export function overtimePrice(route: i32): f64 {
  return prices[2 * route + 1];
}

export function penaltyOf(route: i32): f64 {
  return overloadPrice(route) * sumsOf(route).overload + overtimePrice(route) * sumsOf(route).overtime;
}

/** What so many more seconds of lateness, or of a rule's violation, add to a route's cost. */
export function violationCost(route: i32, seconds: f64): f32 {
  if (seconds <= 0) return 0;
  return <f32>(
    lesser(
      FORBIDDEN,
      overtimePrice(route) * (latenessWeight * seconds + (sumsOf(route).overtime > 0 ? 0 : overloadFee)),
    )
  );
}

export function setRates(route: i32): void {
  sumsOf(route).overloadRate = loadTypes > 0 ? <f32>(overloadPrice(route) * loadWeight[0]) : 0;
  sumsOf(route).lateRate = <f32>(overtimePrice(route) * latenessWeight);
}

/** Returns what that adds to the route's cost. */
export function adaptPrices(route: i32): f64 {
  const sums = sumsOf(route);
  if (sums.size === 0) return 0;
  const before = penaltyOf(route);
  adapt(2 * route, sums.overload > 0);
  adapt(2 * route + 1, sums.overtime > 0);
  setRates(route);
  const added = penaltyOf(route) - before;
  sums.cost += added;
  return added;
}

/** A dear route could else escape its price by changing to an idle vehicle. */
export function priceIdleRoutes(): void {
  for (let fault = 0; fault < 2 && activeCount > 0; fault++) {
    let sum: f32 = 0;
    for (let route = 0; route < routeCount; route++) if (sumsOf(route).size > 0) sum += prices[2 * route + fault];
    for (let route = 0; route < routeCount; route++) {
      if (sumsOf(route).size > 0) continue;
      prices[2 * route + fault] = (idlePriceFactor * sum) / <f32>activeCount;
      setRates(route);
    }
  }
}

function adapt(at: i32, isAtFault: bool): void {
  const price = prices[at] * (1 + priceMobility * (<f32>isAtFault - unsoundShare));
  prices[at] = min(max(price, leastPrice), leastPrice * 1e6);
}
