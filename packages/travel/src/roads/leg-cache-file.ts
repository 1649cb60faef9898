import { access, constants, readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";
import { writeWhole } from "../write-whole.js";
import { fileError, TravelConfigError } from "./config.js";
import type { CachedTable } from "./leg-cache.js";

const SIGNATURE = "tourwright leg cache ";
const VERSION = 1;

const headerOf = (body: Buffer): string => `${SIGNATURE}${VERSION} ${crc32(body)}\n`;

/** A cache that is missing, damaged or of another version is empty. Any other file is refused, so it is never lost. */
export async function loadTables(file: string): Promise<CachedTable[]> {
  await access(dirname(file), constants.W_OK).catch((error) => Promise.reject(fileError("write", file, error)));
  const bytes = await readFile(file).catch((error) =>
    error.code === "ENOENT" ? Buffer.alloc(0) : Promise.reject(fileError("read", file, error)),
  );
  if (bytes.length > 0 && bytes.toString("latin1", 0, SIGNATURE.length) !== SIGNATURE) {
    throw new TravelConfigError(`${file} is not a leg cache, and would be overwritten. Name another file.`);
  }
  const bodyStart = bytes.indexOf("\n") + 1;
  const body = bytes.subarray(bodyStart);
  if (bytes.toString("latin1", 0, bodyStart) !== headerOf(body)) return [];
  try {
    return deserialize(body);
  } catch {
    // A newer Node wrote it.
    return [];
  }
}

export async function saveTables(file: string, tables: readonly CachedTable[]): Promise<void> {
  const body = serialize(tables);
  const bytes = Buffer.concat([Buffer.from(headerOf(body)), body]);
  await writeWhole(file, bytes).catch((error) => Promise.reject(fileError("write", file, error)));
}
