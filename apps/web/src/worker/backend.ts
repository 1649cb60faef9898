import { Code, ConnectError, createClient, type Interceptor, type Transport } from "@connectrpc/connect";
import { createConnectTransport } from "@connectrpc/connect-web";
import type { OptimizeToursResponse } from "@tourwright/proto";
import { Health } from "@tourwright/proto/grpc/health/v1/health_pb";
import { SolverService } from "@tourwright/proto/tourwright/v1/solver_service_pb";
import type { PlanSolver } from "@tourwright/solver";

const NO_CONNECTION =
  "The connection to the server is lost. Check your network and that the server is running, and try again.";

export interface Server {
  readonly url: string;
  readonly apiKey: string;
}

/** Browsers each have words of their own for a call that got no answer, and none says what to do. */
function explained(error: unknown): ConnectError {
  const { code, cause, rawMessage } = ConnectError.from(error);
  const isFromProxy = code === Code.Unavailable && rawMessage.startsWith("HTTP ");
  const isCutOff = cause instanceof TypeError || code === Code.Unknown || isFromProxy;
  return isCutOff ? new ConnectError(NO_CONNECTION, Code.Unavailable) : ConnectError.from(error);
}

export function transportTo({ url, apiKey }: Server): Transport {
  const withKey: Interceptor = (next) => (request) => {
    if (apiKey) request.header.set("x-goog-api-key", apiKey);
    return next(request).catch((error: unknown) => Promise.reject(explained(error)));
  };
  return createConnectTransport({ baseUrl: url, useBinaryFormat: true, interceptors: [withKey] });
}

export function solverOn(server: Server): PlanSolver {
  const client = createClient(SolverService, transportTo(server));
  return {
    async solve(request, onProgress, signal) {
      let best: OptimizeToursResponse | undefined;
      try {
        for await (const { response } of client.solve({ request }, { signal })) {
          if (!response) continue;
          best = response;
          const { totalCost = 0, skippedMandatoryShipmentCount = 0 } = response.metrics ?? {};
          onProgress({ cost: totalCost, skippedMandatory: skippedMandatoryShipmentCount, response: () => response });
        }
      } catch (error) {
        if (!signal?.aborted) throw explained(error);
      }
      return best;
    },
    evaluate: (request, response) => client.evaluate({ request, response }),
    explain: (request, response) => client.explain({ request, response }),
  };
}

/** Tells `tourwright serve` from a plain file host. */
export function isServer(url: string): Promise<boolean> {
  return createClient(Health, createConnectTransport({ baseUrl: url }))
    .check({}, { timeoutMs: 10_000 })
    .then(
      () => true,
      () => false,
    );
}
