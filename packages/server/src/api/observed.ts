import { ConnectError } from "@connectrpc/connect";
import type { Logger } from "pino";
import { codeName, internalError } from "../errors.js";
import type { Metrics } from "../telemetry.js";
import type { Endpoint } from "./call.js";

/** Logs and counts each call. Nothing that the caller sent is logged, so no key can be. */
export function observed({ method, handle }: Endpoint, log: Logger, metrics: Metrics): Endpoint {
  return {
    method,
    async handle(call) {
      const began = performance.now();
      let failure: ConnectError | undefined;
      try {
        return await handle(call);
      } catch (error) {
        failure = error instanceof ConnectError ? error : internalError((error as Error).stack);
        throw failure;
      } finally {
        const labels = { method: method.name, protocol: call.protocol, code: failure ? codeName(failure.code) : "OK" };
        const seconds = Math.round(performance.now() - began) / 1000;
        // Only faults on our side come with a cause in words.
        const cause = typeof failure?.cause === "string" ? failure.cause : undefined;
        metrics.recordCall(labels, seconds);
        log[cause ? "error" : "info"]({ ...labels, seconds, cause }, "call finished");
      }
    },
  };
}
