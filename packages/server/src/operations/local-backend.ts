import type { Logger } from "pino";
import { type Settings, SetupError } from "../options.js";
import { type Backend, type Job, type JobQueue, jobName, RETRY_MS } from "./backend.js";
import { DiskStore } from "./disk-store.js";
import { lockFolder } from "./folder-lock.js";

export async function openLocalBackend({ dataDir, workers }: Settings, log: Logger): Promise<Backend> {
  const unlock = await lockFolder(dataDir, log);
  const store = new DiskStore(dataDir);
  try {
    await store.removeAbandoned();
  } catch (cause) {
    await unlock();
    throw new SetupError(`cannot keep operations in ${dataDir}: ${(cause as Error).message}`, { cause });
  }
  return { store, queue: new MemoryQueue(workers), close: unlock };
}

/** Needs no disk of its own: after a restart, the ledger queues whatever is not done. */
class MemoryQueue implements JobQueue {
  private readonly queued = new Map<string, Job>();
  private readonly running = new Map<string, Promise<void>>();
  private run?: (job: Job) => Promise<void>;

  constructor(private readonly concurrency: number) {}

  async add(jobs: readonly Job[]): Promise<void> {
    for (const job of jobs) if (!this.running.has(jobName(job))) this.queued.set(jobName(job), job);
    this.dispatch();
  }

  async withdraw(id: string): Promise<void> {
    for (const [name, job] of this.queued) if (job.id === id) this.queued.delete(name);
  }

  async waiting(): Promise<number> {
    return this.queued.size;
  }

  consume(run: (job: Job) => Promise<void>): () => Promise<void> {
    this.run = run;
    this.dispatch();
    return async () => {
      this.run = undefined;
      await Promise.all(this.running.values());
    };
  }

  private dispatch(): void {
    for (const [name, job] of this.queued) {
      if (!this.run || this.running.size >= this.concurrency) return;
      this.queued.delete(name);
      const work = this.run(job)
        .catch(() => void setTimeout(() => this.add([job]), RETRY_MS).unref())
        .finally(() => {
          this.running.delete(name);
          this.dispatch();
        });
      this.running.set(name, work);
    }
  }
}
