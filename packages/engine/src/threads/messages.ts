import type { Problem } from "../compile/problem.js";
import type { Job, Outcome } from "../plan/job.js";
import { Searcher } from "../search/searcher.js";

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
  let searcher: Searcher;
  return (request) => {
    if ("job" in request) return searcher.run(request.job);
    searcher = new Searcher(request.problem);
    return "ready";
  };
}
