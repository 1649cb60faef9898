import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { fileProblem, UsageError } from "./failure.js";

/** The bytes of a file, or of standard input for `-`. */
export async function readBytes(file: string): Promise<Uint8Array> {
  try {
    return await (file === "-" ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${fileProblem(error)}`);
  }
}
