import { Code, ConnectError } from "@connectrpc/connect";
import type { Endpoint } from "./call.js";

/** Lets these endpoints hold `limit` calls between them. Others are refused before their bodies take any memory. */
export function bounded(limit: number, endpoints: readonly Endpoint[]): Endpoint[] {
  let held = 0;
  return endpoints.map(({ method, handle }) => ({
    method,
    async handle(call) {
      if (held >= limit) throw new ConnectError("the queue is full; try again later", Code.ResourceExhausted);
      held++;
      try {
        return await handle(call);
      } finally {
        held--;
      }
    },
  }));
}
