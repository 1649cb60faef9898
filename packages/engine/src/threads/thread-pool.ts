import { yieldToEventLoop } from "#platform";
import type { Problem } from "../compile/problem.js";
import type { Groundwork } from "../kernel/groundwork.js";
import { runJob } from "../kernel/run-job.js";
import type { Job, Outcome } from "../plan/job.js";
import type { JobRunner } from "../search/job-runner.js";
import { partition } from "./partition.js";
import { WorkerThread } from "./worker-thread.js";

/** The calling thread and its workers. */
export class ThreadPool implements JobRunner {
  readonly partition: JobRunner["partition"] = partition;
  private readonly workers: WorkerThread[];

  constructor(threads: number) {
    this.workers = Array.from({ length: threads - 1 }, () => new WorkerThread());
  }

  get size(): number {
    return 1 + this.workers.filter((worker) => worker.ready).length;
  }

  load(problem: Problem): void {
    for (const worker of this.workers) worker.load(problem);
  }

  async run(own: Groundwork, count: number, jobAt: (index: number) => Job): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    while (outcomes.length < count) {
      const first = outcomes.length;
      const workers = this.workers.filter((worker) => worker.ready).slice(0, count - first - 1);
      const theirs = Promise.all(workers.map((worker, at) => worker.run(jobAt(first + 1 + at))));
      outcomes.push(runJob(own, jobAt(first)), ...(await theirs));
      if (workers.length === 0) await yieldToEventLoop();
    }
    return outcomes;
  }

  stop(): void {
    for (const worker of this.workers) worker.stop();
  }
}
