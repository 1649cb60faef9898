export * from "./dice.js";
export * from "./line.js";
export * from "./planted-request.js";
export * from "./property.js";
export * from "./random-request.js";
export * from "./random-workday.js";
export * from "./task.js";
