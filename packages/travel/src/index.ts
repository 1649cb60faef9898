export { TravelRequestError, TravelUnavailableError } from "./errors.js";
export { legMeters, legSeconds } from "./legs.js";
export { type ResolvedTravel, resolveTravel, type TravelOptions } from "./resolve-travel.js";
export type { RoadEngine } from "./road-engine.js";
export { type Legs, type MatrixLegs, NOWHERE, type SphereLegs, type Travel } from "./travel.js";
