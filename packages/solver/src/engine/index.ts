export * from "./contract.js";
export { Planner } from "./planner.js";
export { search } from "./run/search.js";
