import { startThread } from "#platform";
import type { Problem } from "../compile/problem.js";
import type { Job, Outcome } from "../plan/job.js";
import type { Reply, Thread } from "./messages.js";

/** A worker thread, from its start to its end. */
export class WorkerThread {
  ready = false;
  /** Problems that it has been sent and has not yet taken up. */
  private loading = 0;
  private readonly thread: Thread;
  private waiting: { resolve(outcome: Outcome): void; reject(error: Error): void } | undefined;

  constructor() {
    this.thread = startThread({
      answer: (reply: Reply) => {
        if (reply === "ready") this.ready = --this.loading === 0;
        else this.waiting?.resolve(reply);
      },
      // One that cannot start is never ready, and the others do its work.
      fail: (error) => {
        if (!this.ready)
          console.warn(`Tourwright could not start a search thread, and goes on without it: ${error.message}`);
        this.ready = false;
        this.waiting?.reject(error);
      },
    });
  }

  load(problem: Problem): void {
    this.ready = false;
    this.loading++;
    this.thread.post({ problem });
  }

  run(job: Job): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject };
      this.thread.post({ job });
    });
  }

  stop(): void {
    this.thread.stop();
  }
}
