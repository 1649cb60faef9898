// The work of a solver process: from a request's bytes to its answer's bytes.
import { create } from "@bufbuild/protobuf";
import { Code, ConnectError } from "@connectrpc/connect";
import { writeMessage } from "@tourwright/formats";
import { type OptimizeToursRequest, type OptimizeToursResponse, OptimizeToursResponseSchema } from "@tourwright/proto";
import {
  EvaluateRequestSchema,
  EvaluateResponseSchema,
  ExplainRequestSchema,
  ExplainResponseSchema,
} from "@tourwright/proto/tourwright/v1/plan_pb";
import { SolveRequestSchema, SolveResponseSchema } from "@tourwright/proto/tourwright/v1/solver_service_pb";
import { evaluate, explain, type OptimizeOptions, optimizeTours, type Progress } from "@tourwright/solver";
import type { openTravel } from "@tourwright/travel/node";
import { capped, finding } from "@tourwright/validator/internal";
import { type Body, decode, decodeRequest, encode, warningsOfReading } from "../codec.js";
import { badField } from "../errors.js";
import { checkpointing } from "./checkpoints.js";
import { runClerical } from "./clerical.js";
import { noStorage, prepareObject, readObject, writeObject } from "./storage.js";
import type { JobTask, Notice, ProcessConfig, Task } from "./task.js";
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

export async function runTask(task: Task, context: TaskContext): Promise<Uint8Array> {
  context.onStage("read");
  switch (task.kind) {
    case "optimize": {
      const response = await optimize(decodeRequest(task.body), context, task.deadline);
      return encode(OptimizeToursResponseSchema, response, task.encoding);
    }
    case "stream": {
      const message = (response: OptimizeToursResponse, final: boolean): Uint8Array => {
        const elapsedSeconds = (Date.now() - context.startedAt) / 1000;
        const value = create(SolveResponseSchema, { response, elapsedSeconds, final });
        return encode(SolveResponseSchema, value, task.encoding);
      };
      const request = required(decode(SolveRequestSchema, task.body), "request");
      const onProgress = onBetterPlan((progress) =>
        context.notify({ type: "plan", bytes: message(progress.response(), false) }),
      );
      return message(await optimize(request, context, task.deadline, { onProgress }), true);
    }
    case "evaluate": {
      const input = decode(EvaluateRequestSchema, task.body);
      const result = await evaluate(required(input, "request"), required(input, "response"), await optionsOf(context));
      return encode(EvaluateResponseSchema, result, task.encoding);
    }
    case "explain": {
      const input = decode(ExplainRequestSchema, task.body);
      const result = await explain(required(input, "request"), required(input, "response"), await optionsOf(context));
      return encode(ExplainResponseSchema, result, task.encoding);
    }
    case "optimize-stored": {
      const response = await optimizeJob(storedRequest(task.body), task.body, task, context);
      return encode(OptimizeToursResponseSchema, response, "binary");
    }
    case "optimize-file":
      await optimizeFile(task, context);
      return new Uint8Array();
    default:
      return runClerical(task);
  }
}

async function optionsOf({ config, travel, signal, onStage }: TaskContext): Promise<OptimizeOptions> {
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

async function optimize(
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

/** It could be read when it was accepted. */
function storedRequest(body: Body): OptimizeToursRequest {
  try {
    return decodeRequest(body);
  } catch (error) {
    if (!(error instanceof ConnectError)) throw error;
    throw new ConnectError(`the operation is damaged: ${error.rawMessage}`, Code.DataLoss);
  }
}

function optimizeJob(
  request: OptimizeToursRequest,
  { bytes }: Body,
  { resume }: JobTask,
  context: TaskContext,
): Promise<OptimizeToursResponse> {
  const { spentMs, ...options } = checkpointing({
    request,
    requestBytes: bytes,
    maxSolveSeconds: context.config.maxSolveSeconds,
    resume,
    send: (checkpoint) => context.notify({ type: "checkpoint", checkpoint }),
  });
  return optimize(request, { ...context, startedAt: context.startedAt - spentMs }, undefined, options);
}

async function optimizeFile(task: Extract<JobTask, { kind: "optimize-file" }>, context: TaskContext): Promise<void> {
  const { input, output } = task;
  const { storageRoot, maxBodyBytes } = context.config;
  if (storageRoot === undefined) throw noStorage();
  const body = { bytes: await readObject(storageRoot, input.uri, maxBodyBytes), format: input.format };
  const request = decodeRequest(body);
  await prepareObject(storageRoot, output.uri);
  const response = await optimizeJob(request, body, task, context);
  // A solve that was cut short must not pass for a finished one.
  if (context.signal.aborted) return;
  await writeObject(storageRoot, output.uri, writeMessage(OptimizeToursResponseSchema, response, output.format));
}

/** Passes on improvements only, and holds them back so that sending takes at most a fifth of the time. */
function onBetterPlan(send: (progress: Progress) => void): (progress: Progress) => void {
  let cost = Infinity;
  let skipped = Infinity;
  let quietUntil = 0;
  return (progress) => {
    const began = performance.now();
    const better = progress.skippedMandatory === skipped ? progress.cost < cost : progress.skippedMandatory < skipped;
    if (!better || began < quietUntil) return;
    cost = progress.cost;
    skipped = progress.skippedMandatory;
    send(progress);
    quietUntil = began + 5 * (performance.now() - began);
  };
}

function required<T, K extends keyof T & string>(message: T, field: K): NonNullable<T[K]> {
  const value = message[field];
  if (!value) throw badField(field, "is required");
  return value;
}
