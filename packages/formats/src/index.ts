export { type Format, formatOfFileName } from "./format.js";
export { locateFields, type ReadOptions, readMessage, readRequest } from "./read.js";
export { ReadError } from "./read-error.js";
export { writeMessage } from "./write.js";
