// Sends each HTTP request to the part of the server that answers it.
import type { IncomingMessage, ServerResponse } from "node:http";
import { Code, ConnectError, createConnectRouter, type Interceptor } from "@connectrpc/connect";
import { universalRequestFromNodeRequest, universalResponseToNodeResponse } from "@connectrpc/connect-node";
import { Health } from "@tourwright/proto/grpc/health/v1/health_pb";
import { ServerReflection } from "@tourwright/proto/grpc/reflection/v1/reflection_pb";
import type { Logger } from "pino";
import sirv from "sirv";
import type { Endpoint } from "../api/call.js";
import { health } from "../api/health.js";
import { reflection } from "../api/reflection.js";
import type { InFlight } from "../in-flight.js";
import type { Metrics } from "../telemetry.js";
import type { Access } from "./access.js";
import { COMPRESSIONS } from "./body.js";
import type { HttpRequest, NodeRequest, NodeResponse, Responder } from "./exchange.js";
import { answerRest, respond, restError } from "./rest.js";
import { restRouter } from "./rest-routes.js";
import { rpcResponder } from "./rpc.js";

/** `next` gets the requests for paths that are not ours. Without it, they get a 404. */
export type Handler = (request: NodeRequest, response: NodeResponse, next?: () => void) => void;

interface Parts {
  readonly endpoints: readonly Endpoint[];
  readonly access: Access;
  readonly metrics: Metrics;
  readonly log: Logger;
  readonly draining: AbortSignal;
  readonly inFlight: InFlight;
  readonly webRoot?: string;
}

const notFound: Responder = async ({ method, url }) =>
  restError(new ConnectError(`nothing answers ${method} ${new URL(url).pathname}`, Code.NotFound));

export function createHandler(parts: Parts): Handler {
  const { access, inFlight, log, webRoot } = parts;
  const byPath = fixedPaths(parts);
  const findRest = restRouter(parts.endpoints);
  const serveFile = webRoot === undefined ? undefined : sirv(webRoot, { etag: true });

  function answer(responder: Responder, request: NodeRequest, response: NodeResponse): void {
    inFlight.begin();
    response.once("close", () => inFlight.end());
    // What is left of a refused body is thrown away, or its sender might never get to read the refusal.
    response.once("finish", () => request.resume());
    exchange(responder, request, response).catch((error) => {
      log.debug({ code: ConnectError.from(error).code }, "a request could not be answered");
      if (response.headersSent) response.destroy();
      else response.writeHead(400).end();
    });
  }

  return (request, response, next) => {
    const path = request.url?.split("?", 1)[0] ?? "";
    const match = byPath.has(path) ? undefined : findRest(request.method ?? "", path);
    const isPreflight = request.method === "OPTIONS" && path.startsWith("/v1/");
    const responder = match ? (http: HttpRequest) => answerRest(http, match) : byPath.get(path);
    if ((responder || isPreflight) && access.applyCors(request, response)) return;
    if (responder) return answer(responder, request, response);
    const otherwise = next ?? (() => answer(notFound, request, response));
    if (!serveFile || !["GET", "HEAD"].includes(request.method ?? "")) return otherwise();
    serveFile(request as IncomingMessage, response as ServerResponse, otherwise);
  };
}

async function exchange(responder: Responder, request: NodeRequest, response: NodeResponse): Promise<void> {
  const universal = universalRequestFromNodeRequest(request, response, undefined, undefined);
  // HTTP/2 has the host elsewhere.
  universal.header.set("host", new URL(universal.url).host);
  const body = { [Symbol.asyncIterator]: () => request.iterator({ destroyOnReturn: false }) };
  await universalResponseToNodeResponse(await responder({ ...universal, body }), response);
}

function fixedPaths({ endpoints, access, metrics, draining }: Parts): Map<string, Responder> {
  const services = [...new Set(endpoints.map(({ method }) => method.parent)), Health, ServerReflection];
  const checkAccess: Interceptor = (next) => (request) => {
    access.check(request.header, new URL(request.url).searchParams);
    return next(request);
  };
  const { handlers } = createConnectRouter({ acceptCompression: COMPRESSIONS, readMaxBytes: 1 << 16 })
    .service(Health, health(services, draining))
    .service(ServerReflection, reflection(services), { interceptors: [checkAccess] });

  const paths = new Map<string, Responder>();
  for (const endpoint of endpoints) {
    paths.set(`/${endpoint.method.parent.typeName}/${endpoint.method.name}`, rpcResponder(endpoint));
  }
  for (const handler of handlers) {
    paths.set(handler.requestPath, handler);
    // Older tools ask for reflection under its former name. The messages are the same.
    paths.set(handler.requestPath.replace("reflection.v1.", "reflection.v1alpha."), handler);
  }
  paths.set("/healthz", (request) => {
    const [status, text] = draining.aborted ? [503, "shutting down\n"] : [200, "ok\n"];
    return respond(request, status, "text/plain", Buffer.from(text));
  });
  paths.set("/metrics", async (request) => {
    try {
      access.check(request.header, new URL(request.url).searchParams);
    } catch (error) {
      return restError(ConnectError.from(error));
    }
    return respond(request, 200, metrics.registry.contentType, Buffer.from(await metrics.registry.metrics()));
  });
  return paths;
}
