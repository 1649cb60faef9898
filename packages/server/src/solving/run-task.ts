// The work of a solver process: from a request's bytes to its answer's bytes.
import { create } from "@bufbuild/protobuf";
import { type OptimizeToursResponse, OptimizeToursResponseSchema } from "@tourwright/proto";
import {
  EvaluateRequestSchema,
  EvaluateResponseSchema,
  ExplainRequestSchema,
  ExplainResponseSchema,
} from "@tourwright/proto/tourwright/v1/plan_pb";
import { SolveRequestSchema, SolveResponseSchema } from "@tourwright/proto/tourwright/v1/solver_service_pb";
import { evaluate, explain } from "@tourwright/solver";
import { decode, decodeRequest, encode } from "../codec.js";
import { badField } from "../errors.js";
import { onBetterPlan } from "./better-plans.js";
import { runClerical } from "./clerical.js";
import { optimize, optionsOf, type TaskContext } from "./optimize.js";
import { optimizeFile, optimizeJob, storedRequest } from "./optimize-job.js";
import type { Task } from "./task.js";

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

function required<T, K extends keyof T & string>(message: T, field: K): NonNullable<T[K]> {
  const value = message[field];
  if (!value) throw badField(field, "is required");
  return value;
}
