import { RouteOptimization } from "@tourwright/proto";
import { SolverService } from "@tourwright/proto/tourwright/v1/solver_service_pb";
import type { Settings } from "../options.js";
import type { Pool } from "../solving/pool.js";
import { bounded } from "./admission.js";
import type { Call, Endpoint } from "./call.js";

const TASKS = [
  [RouteOptimization.method.optimizeTours, "optimize"],
  [SolverService.method.solve, "stream"],
  [SolverService.method.evaluate, "evaluate"],
  [SolverService.method.explain, "explain"],
] as const;

/** The methods whose callers wait for a solver. */
export function solveEndpoints(pool: Pool, { workers, maxQueue, maxBodyBytes }: Settings): Endpoint[] {
  const endpoints = TASKS.map(([method, kind]) => ({
    method,
    async handle({ read, encoding, deadline, signal, send }: Call): Promise<Uint8Array> {
      return pool.run({ kind, body: await read(maxBodyBytes), encoding, deadline }, signal, send);
    },
  }));
  return bounded(workers + maxQueue, endpoints);
}
