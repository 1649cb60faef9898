import type { Problem } from "../compile/problem.js";
import { type Job, type Outcome, Searcher } from "../search/searcher.js";

/** A worker thread, on whichever platform. It answers each message once, in order. */
export interface Thread {
  post(message: Order): void;
  stop(): void;
}

export interface ThreadListener {
  answer(reply: Reply): void;
  fail(error: Error): void;
}

export type Order = { readonly problem: Problem } | { readonly job: Job };
export type Reply = Outcome | "ready";

/** The worker's side. */
export function orderTaker(): (order: Order) => Reply {
  let searcher: Searcher;
  return (order) => {
    if ("job" in order) return searcher.run(order.job);
    searcher = new Searcher(order.problem);
    return "ready";
  };
}
