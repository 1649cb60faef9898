import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { OptimizeToursRequest, OptimizeToursResponse } from "@tourwright/proto";
import { fileProblem, InputError, UsageError } from "./failure.js";

/** A pipe can be read only once, and some commands look at their input twice. */
const alreadyRead = new Map<string, Promise<Uint8Array>>();

/** The bytes of a file, or of standard input for `-`. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const reading = alreadyRead.get(file) ?? (file === "-" ? buffer(process.stdin) : readFile(file));
  alreadyRead.set(file, reading);
  try {
    return await reading;
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${fileProblem(error)}`);
  }
}

export async function loadRequest(file: string): Promise<OptimizeToursRequest> {
  const [bytes, { readRequest }] = await Promise.all([readBytes(file), import("@tourwright/formats")]);
  return namingTheFile(file, () => readRequest(bytes, { fileName: file }));
}

export async function loadResponse(file: string): Promise<OptimizeToursResponse> {
  const [bytes, { readMessage }, { OptimizeToursResponseSchema }] = await Promise.all([
    readBytes(file),
    import("@tourwright/formats"),
    import("@tourwright/proto"),
  ]);
  return namingTheFile(file, () => readMessage(OptimizeToursResponseSchema, bytes, { fileName: file }));
}

async function namingTheFile<T>(file: string, read: () => T): Promise<T> {
  try {
    return read();
  } catch (error) {
    const { ReadError } = await import("@tourwright/formats");
    if (!(error instanceof ReadError)) throw error;
    const place = [file === "-" ? "stdin" : file, error.line, error.column].filter(Boolean).join(":");
    throw new InputError(`${place}: ${error.message}`);
  }
}
