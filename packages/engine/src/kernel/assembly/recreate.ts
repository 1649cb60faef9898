// The second half of a step: it puts the pool back, and judges whether the result is good enough.
import { findPlace, findPlaceToBegin } from "./inserter";
import { kindCount, orderCount, orderKeys, penalty, shipmentCount } from "./model";
import { applyPlacement } from "./placement";
import { absentCount, isAbsent, pool, poolSize } from "./pool";
import { below, chance } from "./random";
import { refit } from "./refit";
import { Doubles, MOST_VISITS } from "./room";
import { everywhereRate } from "./settings";
import { costChange } from "./tours";

/** By shipment. Leaving a mandatory one out is the lesser evil when it has been absent less often than another. */
export const absences = changetype<Doubles>(memory.data(8 * MOST_VISITS));

/**
 * Gives up as soon as the plan is sure to cost more than `allowed` extra. An optional shipment is served for up to
 * `generosity` times its penalty, in case several pay together. Unless `toBegin` is -1, the first shipment begins that route.
 */
export function recreate(allowed: f64, generosity: f64, toBegin: i32): bool {
  let allowance = allowed;
  // How many mandatory shipments may stay out, and how often those may have been absent.
  let spare = 0;
  let spareAbsences: f64 = 0;
  for (let at = 0; absentCount > 0 && at < poolSize; at++) {
    if (!isAbsent[pool[at]]) continue;
    if (penalty[pool[at]] < Infinity) allowance += penalty[pool[at]];
    else {
      spare++;
      spareAbsences += absences[pool[at]];
    }
  }
  sortPool();
  const everywhere = chance(everywhereRate);
  for (let at = 0; at < poolSize; at++) {
    const shipment = pool[at];
    const left = spare > 0 || spareAbsences > 0 ? Infinity : allowance - costChange;
    if (left < 0) return false;
    const worth = penalty[shipment] * generosity;
    const begins = at === 0 && toBegin >= 0 && findPlaceToBegin(toBegin, shipment);
    if (begins || findPlace(shipment, <f32>min(worth, left), everywhere)) {
      if (!applyPlacement()) return false;
    } else if (penalty[shipment] < Infinity) allowance -= penalty[shipment];
    else {
      spareAbsences -= absences[shipment];
      if (--spare < 0 && spareAbsences <= 0) return false;
    }
  }
  if (kindCount > 1 && !refit()) return false;
  return spare > 0 || spareAbsences > 0 || (spareAbsences === 0 && costChange <= allowance);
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
}
