import type { Problem } from "../compile/problem.js";
import { Groundwork } from "../kernel/groundwork.js";
import { runJob } from "../kernel/run-job.js";
import type { Job, Outcome } from "../plan/job.js";

/** A worker thread, on whichever platform. It answers each message once, in order. */
export interface Thread {
  post(message: WorkerRequest): void;
  stop(): void;
}

export interface ThreadListener {
  answer(reply: Reply): void;
  fail(error: Error): void;
}

export type WorkerRequest = { readonly problem: Problem } | { readonly job: Job };
export type Reply = Outcome | "ready";

/** The worker's side. */
export function requestHandler(): (request: WorkerRequest) => Reply {
  let groundwork: Groundwork;
  return (request) => {
    if ("job" in request) return runJob(groundwork, request.job);
    groundwork = new Groundwork(request.problem);
    return "ready";
  };
}
