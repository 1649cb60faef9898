// For Tourwright's other packages. Anything here can change in any release.
export { CODES, type DisplayName } from "./codes.js";
export { EARTH_RADIUS_METERS } from "./earth.js";
export { finding, type Path } from "./finding.js";
export { isTimeZone, SECONDS_PER_DAY, SECONDS_PER_YEAR, wholeSeconds } from "./time.js";
