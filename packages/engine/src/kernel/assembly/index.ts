// What the host sees of the kernel; see ../machine.ts.

export { listedStops } from "./candidates";
export { bestNext, hasImproved, uphillSteps } from "./ledger";
export * from "./model";
export { penaltyOf, prices } from "./prices";
export { absences } from "./recreate";
export {
  LIST,
  MOST_LEGS,
  MOST_LOAD_TYPES,
  MOST_ORDERS,
  MOST_ROUTES,
  MOST_TERMS,
  MOST_VISITS,
  MOST_WINDOWS,
  NEVER,
} from "./room";
export * from "./settings";
export { next } from "./tours";
export * from "./walk";
