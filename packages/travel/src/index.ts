export { TravelRequestError, TravelUnavailableError } from "./errors.js";
export { fillMatrices } from "./fill-matrices.js";
export { legMeters, legSeconds } from "./legs.js";
export { decodePolyline } from "./polyline-codec.js";
export { resolveTravel } from "./resolve-travel.js";
export type { ResolvedTravel, ResolveOptions, TravelOptions } from "./resolved-travel.js";
export type { RoadEngine } from "./road-engine.js";
export { type Legs, type MatrixLegs, NOWHERE, type SphereLegs, type Travel } from "./travel.js";
