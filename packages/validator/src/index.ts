export { fieldPath } from "./field-path.js";
export { InvalidRequestError } from "./invalid-request-error.js";
export { type ValidateOptions, type Validation, validate } from "./validate.js";
