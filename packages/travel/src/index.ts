export { legMeters, legSeconds } from "./legs.js";
export { type Legs, type MatrixLegs, NOWHERE, type SphereLegs, type Travel } from "./travel.js";
