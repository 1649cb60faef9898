export { type TravelConfig, TravelConfigError } from "./roads/config.js";
export { type OpenTravel, openTravel } from "./roads/open-travel.js";
