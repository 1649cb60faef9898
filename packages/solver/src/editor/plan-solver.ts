import type { OptimizeToursRequest, OptimizeToursResponse } from "@tourwright/proto";
import type { EvaluateResponse, ExplainResponse } from "@tourwright/proto/tourwright/v1/plan_pb";
import { evaluate } from "../evaluate.js";
import { explain } from "../explain/explain.js";
import { type OptimizeOptions, optimizeTours, type Progress } from "../optimize-tours.js";

/** The three calls on which the editor stands. A client of a server's `SolverService` can answer them too. */
export interface PlanSolver {
  evaluate(request: OptimizeToursRequest, plan: OptimizeToursResponse): Promise<EvaluateResponse>;
  explain(request: OptimizeToursRequest, plan: OptimizeToursResponse): Promise<ExplainResponse>;
  /** On abort, it resolves with the best plan so far, if there is one. */
  solve(
    request: OptimizeToursRequest,
    onProgress: (progress: Pick<Progress, "cost" | "skippedMandatory" | "response">) => void,
    signal?: AbortSignal,
  ): Promise<OptimizeToursResponse | undefined>;
}

export function inThisProcess(options: OptimizeOptions): PlanSolver {
  return {
    evaluate: (request, plan) => evaluate(request, plan, options),
    explain: (request, plan) => explain(request, plan, options),
    solve: (request, onProgress, signal) => optimizeTours(request, { ...options, signal, onProgress }),
  };
}
