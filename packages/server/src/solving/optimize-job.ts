// Solves a model of an operation, from the store or from a file, with checkpoints.
import { Code, ConnectError } from "@connectrpc/connect";
import { writeMessage } from "@tourwright/formats";
import { type OptimizeToursRequest, type OptimizeToursResponse, OptimizeToursResponseSchema } from "@tourwright/proto";
import { type Body, decodeRequest } from "../codec.js";
import { checkpointing } from "./checkpoints.js";
import { optimize, type TaskContext } from "./optimize.js";
import { noStorage, prepareObject, readObject, writeObject } from "./storage.js";
import type { JobTask } from "./task.js";

/** It could be read when it was accepted. */
export function storedRequest(body: Body): OptimizeToursRequest {
  try {
    return decodeRequest(body);
  } catch (error) {
    if (!(error instanceof ConnectError)) throw error;
    throw new ConnectError(`the operation is damaged: ${error.rawMessage}`, Code.DataLoss);
  }
}

export function optimizeJob(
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

export async function optimizeFile(
  task: Extract<JobTask, { kind: "optimize-file" }>,
  context: TaskContext,
): Promise<void> {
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
