// For Tourwright's other packages, also in a browser. Anything here can change in any release.
export { offsetsOf } from "./conditions/zone-offsets.js";
export { MAX_METERS_TO_ROAD } from "./routing/snap-limit.js";
