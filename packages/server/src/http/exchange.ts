import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest, Http2ServerResponse } from "node:http2";
import type { UniversalServerRequest, UniversalServerResponse } from "@connectrpc/connect/protocol";

export type NodeRequest = IncomingMessage | Http2ServerRequest;
export type NodeResponse = ServerResponse | Http2ServerResponse;

/** Connect's view of an HTTP request, with a body that is still to be read. */
export interface HttpRequest extends UniversalServerRequest {
  readonly body: AsyncIterable<Uint8Array>;
}

export type Responder = (request: HttpRequest) => Promise<UniversalServerResponse>;

export async function* chunks(...parts: Uint8Array[]): AsyncIterable<Uint8Array> {
  yield* parts;
}
