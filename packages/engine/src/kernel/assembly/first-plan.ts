// Steps that only insert one absent shipment.
import { listAdjacent } from "./adjacent";
import { confirmStep } from "./confirm";
import { ANY_ROUTE, NO_ROUTE, placeShipment } from "./inserter";
import { commitStep, undoStep } from "./ledger";
import { resetMeter } from "./meter";
import { firstVisit } from "./model";
import { emptyPool, take } from "./pool";
import { FORBIDDEN } from "./room";
import { everywhereRate, isThorough } from "./settings";

/**
 * Whether the shipment has a place that adds less than `limit`, or `onCredit` any on an idle vehicle. It stays there if
 * the caller `keeps` it. Its lists of neighbours must have been written.
 */
export function insertAbsent(shipment: i32, limit: f32, onCredit: bool, keeps: bool): bool {
  resetMeter();
  emptyPool();
  for (let visit = firstVisit[shipment]; visit < firstVisit[shipment + 1]; visit++) listAdjacent(visit);
  take(firstVisit[shipment]);
  const isPlaced =
    (placeShipment(shipment, limit, isThorough && everywhereRate >= 1, NO_ROUTE, true) ||
      (onCredit && placeShipment(shipment, Infinity, false, ANY_ROUTE, true))) &&
    confirmStep(FORBIDDEN / 2, true);
  if (isPlaced && keeps) commitStep();
  else undoStep();
  return isPlaced;
}
