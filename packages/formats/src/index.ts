export { type Format, formatOfFileName } from "./format.js";
export { locateFields, readMessage, readRequest } from "./read.js";
export { ReadError } from "./read-error.js";
export { type ReadOptions, sourceOf } from "./source.js";
export { writeMessage } from "./write.js";
