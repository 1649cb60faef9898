import { ReadError, type ReadOptions, readRequest } from "../index.js";

export function readErrorOf(input: Uint8Array | string, options?: ReadOptions) {
  try {
    readRequest(input, options);
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
  throw new Error("the input was accepted");
}
