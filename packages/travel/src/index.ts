export { TravelRequestError, TravelUnavailableError } from "./errors.js";
export { fillMatrices } from "./fill-matrices.js";
export { type Legs, legMeters, legSeconds, NOWHERE, type Travel } from "./internal.js";
export type { TravelOptions } from "./resolved-travel.js";
export type { RoadEngine } from "./road-engine.js";
