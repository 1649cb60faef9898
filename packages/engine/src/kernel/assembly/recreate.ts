// The second half of a step: it puts the pool back, and judges whether the result is good enough.
import { confirmStep, doubt } from "./confirm";
import { NO_ROUTE, placeShipment } from "./inserter";
import {
  hasRanks,
  kindCount,
  orderCount,
  orderKeys,
  penalty,
  rulesInForce,
  shipmentCount,
  shipmentRank,
  weight,
} from "./model";
import { absentCount, isAbsent, pool, poolSize } from "./pool";
import { below, chance } from "./random";
import { refit } from "./refit";
import { Doubles, Floats, FORBIDDEN, MOST_VISITS } from "./room";
import { everywhereRate, mostCarefulRate } from "./settings";
import { costChange } from "./tours";

/** By shipment. When seeking, leaving a mandatory one out is the lesser evil if it has been absent less often than another. */
export const absences = changetype<Doubles>(memory.data(8 * MOST_VISITS));
/** By shipment. Otherwise, leaving a mandatory one out gains this much, by the room that it frees. */
export const relief = changetype<Floats>(memory.data(4 * MOST_VISITS));

/**
 * Gives up as soon as the plan is sure to cost more than `allowed` extra. An optional shipment is served for up to
 * `generosity` times its penalty, in case several pay together. Unless it is `NO_ROUTE`, the first shipment begins `toBegin`.
 */
export function recreate(allowed: f64, generosity: f64, toBegin: i32): bool {
  let allowance = allowed;
  // How many mandatory shipments may stay out, and how often those may have been absent.
  let spare: f64 = 0;
  let spareAbsences: f64 = 0;
  for (let at = 0; absentCount > 0 && at < poolSize; at++) {
    const shipment = pool[at];
    if (!isAbsent[shipment]) continue;
    if (penalty[shipment] < Infinity) allowance += penalty[shipment];
    else {
      spare += weight[shipment];
      spareAbsences += absences[shipment];
      allowance -= relief[shipment];
    }
  }
  sortPool();
  const everywhere = chance(everywhereRate);
  const isCareful = rulesInForce !== 0 && chance(min<f32>(mostCarefulRate, 2 * doubt));
  for (let at = 0; at < poolSize; at++) {
    const shipment = pool[at];
    const left = spare > 0 || spareAbsences > 0 ? Infinity : allowance - costChange;
    if (left < 0) return false;
    if (at === 0 && toBegin !== NO_ROUTE && placeShipment(shipment, Infinity, false, toBegin, isCareful)) continue;
    if (placeShipment(shipment, <f32>min(penalty[shipment] * generosity, left), everywhere, NO_ROUTE, isCareful))
      continue;
    if (penalty[shipment] < Infinity) allowance -= penalty[shipment];
    else {
      spare -= weight[shipment];
      spareAbsences -= absences[shipment];
      allowance += relief[shipment];
      if (spare < 0 && (spareAbsences <= 0 || weight[shipment] > 1)) return false;
    }
  }
  if (kindCount > 1 && !refit()) return false;
  if (spare > 0 || spareAbsences > 0) return confirmStep(FORBIDDEN / 2, isCareful);
  return spareAbsences === 0 && confirmStep(allowance, isCareful);
}

export function sortPool(): void {
  const keys = below(orderCount) * shipmentCount;
  const isRandom = !(orderKeys[keys] <= Infinity);
  for (let added = 1; added < poolSize; added++) {
    const shipment = pool[added];
    let at = added;
    if (isRandom) {
      at = below(added + 1);
      pool[added] = pool[at];
    } else for (; at > 0 && orderKeys[keys + pool[at - 1]] > orderKeys[keys + shipment]; at--) pool[at] = pool[at - 1];
    pool[at] = shipment;
  }
  for (let added = 1; hasRanks && added < poolSize; added++) {
    const shipment = pool[added];
    let at = added;
    for (; at > 0 && shipmentRank[pool[at - 1]] > shipmentRank[shipment]; at--) pool[at] = pool[at - 1];
    pool[at] = shipment;
  }
}
