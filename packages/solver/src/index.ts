export { TravelUnavailableError } from "@tourwright/travel";
export { InvalidRequestError } from "@tourwright/validator";
export { evaluate } from "./evaluate.js";
export { explain } from "./explain/explain.js";
export { type OptimizeOptions, optimizeTours, type Progress } from "./optimize-tours.js";
export type { RequestOptions } from "./prepare.js";
