export * from "./dice.js";
export * from "./line.js";
export * from "./property.js";
export * from "./random-request.js";
export * from "./task.js";
