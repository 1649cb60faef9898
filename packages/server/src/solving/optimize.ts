// Calls the solver with a process's settings and a call's deadline.
import type { OptimizeToursRequest, OptimizeToursResponse } from "@tourwright/proto";
import { finding } from "@tourwright/proto/internal";
import { type OptimizeOptions, optimizeTours } from "@tourwright/solver";
import type { openTravel } from "@tourwright/travel/node";
import { capped } from "@tourwright/validator/internal";
import { warningsOfReading } from "../codec.js";
import type { Notice, ProcessConfig } from "./task.js";
import { answerDue } from "./time-budget.js";

export interface TaskContext {
  readonly config: ProcessConfig;
  readonly travel: () => ReturnType<typeof openTravel>;
  readonly threads: number;
  readonly startedAt: number;
  readonly signal: AbortSignal;
  readonly onStage: (stage: string) => void;
  readonly notify: (notice: Notice) => void;
}

export async function optionsOf({ config, travel, signal, onStage }: TaskContext): Promise<OptimizeOptions> {
  const { roads, places, traffic } = await travel();
  return {
    roads,
    places,
    traffic,
    signal,
    onStage,
    keepDeliveriesAndReturnsApart: config.keepDeliveriesAndReturnsApart,
  };
}

export async function optimize(
  request: OptimizeToursRequest,
  context: TaskContext,
  callerDeadline?: number,
  options: Pick<OptimizeOptions, "onProgress" | "resumeFrom"> = {},
): Promise<OptimizeToursResponse> {
  const { threads, startedAt } = context;
  const deadline = answerDue(startedAt, callerDeadline, context.config.maxSolveSeconds);
  const response = await optimizeTours(request, {
    ...(await optionsOf(context)),
    ...options,
    threads,
    startedAt,
    deadline,
  });
  context.onStage("write");
  const warnings = warningsOfReading(request).map((message) => finding("UNSPECIFIED", message));
  if (warnings.length > 0) response.validationErrors = capped(request, [...response.validationErrors, ...warnings]);
  return response;
}
