// What the host sees of the kernel, beside the columns of the rules; see ../machine.ts.

export { listNearest } from "./adjacent";
export { listedStops } from "./candidates";
export { keepsWork } from "./clock";
export { insertAbsent } from "./first-plan";
export { scheduled, timing } from "./host";
export { bestNext, bestTies, hasImproved, uphillSteps } from "./ledger";
export * from "./legs";
export { MOST_LINKS } from "./links";
export { work } from "./meter";
export * from "./model";
export { penaltyOf, prices } from "./prices";
export { absences, relief } from "./recreate";
export {
  LIST,
  MOST_EXTRAS,
  MOST_HUB_ENDS,
  MOST_HUBS,
  MOST_LEGS,
  MOST_LISTS,
  MOST_LOAD_TYPES,
  MOST_ORDERS,
  MOST_ROUTES,
  MOST_STOPS,
  MOST_TERMS,
  MOST_TIES,
  MOST_VISITS,
  MOST_WINDOWS,
} from "./room";
export * from "./settings";
export { tieCount, ties, tiesAreFirm, tiesGive } from "./ties";
export { next } from "./tours";
export {
  firstPeriodCell,
  hasTraffic,
  layerCount,
  layeredLegs,
  layerKeys,
  layerSeconds,
  MOST_LAYER_CELLS,
  MOST_LAYERED_LEGS,
  MOST_PERIOD_CELLS,
  periodLayers,
  periodMultiples,
  periodOfSlot,
  periodStarts,
  SLOTS,
  slotBits,
} from "./traffic";
export {
  endCost,
  endFinishBy,
  endHub,
  endKind,
  endOpens,
  endService,
  firstEnd,
  firstStopAt,
  hasLooseLoads,
  hasTetheredPickups,
  hubOf,
} from "./trips";
export * from "./walk";
