// Takes in request bodies, within a limit that holds before and after decompression.
import { setImmediate as nextTurn } from "node:timers/promises";
import { Code, ConnectError } from "@connectrpc/connect";
import type { Compression } from "@connectrpc/connect/protocol";
import { compressionBrotli, compressionGzip } from "@connectrpc/connect-node";
import type { HttpRequest } from "./exchange.js";

/** A flag for compression, then the length. */
export const FRAME_HEADER_BYTES = 5;

const PARTS_PER_TURN = 32;

export const COMPRESSIONS: Compression[] = [compressionGzip, compressionBrotli];

export async function readPlain(request: HttpRequest, maxBytes: number): Promise<Uint8Array> {
  return decompress(await readAll(request, maxBytes, 0), request.header.get("content-encoding"), maxBytes);
}

/** Reads the one message of a gRPC, gRPC-Web or streaming Connect request. */
export async function readFramed(request: HttpRequest, maxBytes: number): Promise<Uint8Array> {
  const frame = await readAll(request, maxBytes, FRAME_HEADER_BYTES);
  if (frame.length < FRAME_HEADER_BYTES || frame.readUInt32BE(1) !== frame.length - FRAME_HEADER_BYTES) {
    throw new ConnectError("the request must hold exactly one whole message", Code.InvalidArgument);
  }
  const encoding = request.header.get("grpc-encoding") ?? request.header.get("connect-content-encoding");
  return decompress(frame.subarray(FRAME_HEADER_BYTES), frame[0] & 1 ? encoding : null, maxBytes);
}

async function readAll({ header, body }: HttpRequest, maxBytes: number, overhead: number): Promise<Buffer> {
  if (Number(header.get("content-length")) > maxBytes + overhead) throw tooLarge(maxBytes);
  const parts: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const part of body) {
      length += part.length;
      if (length > maxBytes + overhead) throw tooLarge(maxBytes);
      parts.push(part);
    }
  } catch (error) {
    throw error instanceof ConnectError ? error : new ConnectError("the request broke off", Code.Canceled);
  }
  return joinInTurns(parts, length);
}

/** Even copying a large body in one go would hold up the event loop. */
async function joinInTurns(parts: readonly Uint8Array[], length: number): Promise<Buffer> {
  const whole = Buffer.allocUnsafe(length);
  let filled = 0;
  for (const [index, part] of parts.entries()) {
    whole.set(part, filled);
    filled += part.length;
    if (index % PARTS_PER_TURN === PARTS_PER_TURN - 1) await nextTurn();
  }
  return whole;
}

async function decompress(bytes: Uint8Array, encoding: string | null, maxBytes: number): Promise<Uint8Array> {
  const name = encoding?.toLowerCase() ?? "identity";
  if (name === "identity") return bytes;
  const compression = COMPRESSIONS.find((candidate) => candidate.name === name);
  if (!compression) throw new ConnectError(`unknown compression "${name}": use gzip or br`, Code.InvalidArgument);
  try {
    return await compression.decompress(bytes, maxBytes);
  } catch (error) {
    if (ConnectError.from(error).code === Code.ResourceExhausted) throw tooLarge(maxBytes);
    throw new ConnectError(`the body is not valid ${name}`, Code.InvalidArgument);
  }
}

function tooLarge(maxBytes: number): ConnectError {
  return new ConnectError(`the request is over the limit of ${maxBytes} bytes`, Code.ResourceExhausted);
}
