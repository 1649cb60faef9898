// The API's methods see a call in this form, whatever its protocol. Messages stay bytes, so that large ones can be
// read and written by a solver process.
import { create, type DescMessage, type DescMethod, type MessageShape } from "@bufbuild/protobuf";
import { type Body, decode, type Encoding } from "../codec.js";

export interface Call {
  readonly protocol: string;
  readonly header: Headers;
  readonly query: URLSearchParams;
  /** Fields of the request that a REST call gave in its path or query, in their JSON form. */
  readonly fields: Readonly<Record<string, string>>;
  readonly encoding: Encoding;
  /** Aborts when the caller leaves or the deadline passes. */
  readonly signal: AbortSignal;
  /** On the clock of `Date.now()`. */
  readonly deadline?: number;
  /** Takes in the body. Until then, it costs no memory. */
  read(maxBytes: number): Promise<Body>;
  /** Sends a message ahead of the last, if the method streams. */
  send?(bytes: Uint8Array): void;
}

export interface Endpoint {
  readonly method: DescMethod;
  handle(call: Call): Promise<Uint8Array>;
}

const SMALL_REQUEST_BYTES = 1 << 20;

/** Reads a request that holds no model. Path and query win over the body. */
export async function readSmall<D extends DescMessage>(schema: D, call: Call): Promise<MessageShape<D>> {
  const body = await call.read(SMALL_REQUEST_BYTES);
  const message = body.bytes.length > 0 ? decode(schema, body) : create(schema);
  const bound = decode(schema, { bytes: Buffer.from(JSON.stringify(call.fields)), format: "json" });
  for (const { name, jsonName, localName } of schema.fields) {
    const key = localName as keyof MessageShape<D>;
    if (name in call.fields || jsonName in call.fields) message[key] = bound[key];
  }
  return message;
}
