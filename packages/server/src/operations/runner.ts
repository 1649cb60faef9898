import { Code, ConnectError } from "@connectrpc/connect";
import type { Logger } from "pino";
import { codeName, statusOf } from "../errors.js";
import { InFlight } from "../in-flight.js";
import { type Pool, shuttingDown } from "../solving/pool.js";
import { CRASHED } from "../solving/solver-process.js";
import type { Task } from "../solving/task.js";
import type { Job, JobQueue } from "./backend.js";
import type { Description, Ledger } from "./ledger.js";

/** A job that keeps taking its process or machine down must not do so for ever. */
const MAX_ATTEMPTS = 5;
const CANCELLATION_CHECK_MS = 250;

/** Takes jobs from the queue, solves them, and records their outcomes. Running a job twice does no harm. */
export class Runner {
  private stopping = false;
  private readonly inFlight = new InFlight();
  private readonly stopConsuming: () => Promise<void>;

  constructor(
    private readonly ledger: Ledger,
    queue: JobQueue,
    private readonly pool: Pool,
    private readonly log: Logger,
  ) {
    this.stopConsuming = queue.consume(async (job) => {
      this.inFlight.begin();
      try {
        await this.run(job);
      } catch (error) {
        const { rawMessage, cause } = ConnectError.from(error);
        log.warn({ ...job, problem: rawMessage, cause }, "job interrupted; it will be run again");
        throw error;
      } finally {
        this.inFlight.end();
      }
    });
  }

  /** Jobs that outlast the grace go back to the queue. */
  async close(graceSeconds: number): Promise<void> {
    const stopped = this.stopConsuming();
    await this.inFlight.idle(graceSeconds);
    this.stopping = true;
    await this.pool.close();
    await stopped;
  }

  private async run(job: Job): Promise<void> {
    const description = await this.ledger.describe(job.id);
    if (!description) return;
    const attempt = await this.ledger.beginAttempt(job);
    if (attempt !== undefined) await this.attempt(description, job, attempt);
    await this.ledger.settle(description);
  }

  private async attempt(description: Description, job: Job, attempt: number): Promise<void> {
    const log = this.log.child({ operation: description.name, index: job.index, attempt });
    const task = await this.taskOf(description, job);
    if (!task) return;
    log.info("job started");
    const outcome =
      attempt > MAX_ATTEMPTS
        ? new ConnectError(`the solve was started ${MAX_ATTEMPTS} times and never ended`, Code.Internal)
        : await this.solve(task, job.id).catch((error) => ConnectError.from(error));
    if (this.stopping) {
      await this.ledger.forgetAttempt(job, attempt);
      throw shuttingDown();
    }
    if (outcome instanceof Uint8Array) {
      await this.ledger.recordResponse(job, outcome);
      return log.info({ code: "OK" }, "job finished");
    }
    if (outcome.rawMessage === CRASHED) throw outcome;
    const status = statusOf(outcome);
    await this.ledger.recordError(job, { ...status, message: modelPrefix(description, job) + status.message });
    log[outcome.cause ? "error" : "info"]({ code: codeName(outcome.code), cause: outcome.cause }, "job finished");
  }

  /** Undefined if the operation has just ended, and its request is gone. */
  private async taskOf(description: Description, { id, index }: Job): Promise<Task | undefined> {
    if (description.kind !== "inline") return { kind: "optimize-file", ...description.models[index] };
    const bytes = await this.ledger.request(id);
    return bytes && { kind: "optimize", body: { bytes, format: description.format }, encoding: "binary" };
  }

  /** The cancellation may come through another machine, so the store is where it shows. */
  private async solve(task: Task, id: string): Promise<Uint8Array> {
    const cancelled = new AbortController();
    const timer = setInterval(async () => {
      if (!(await this.ledger.isOpen(id).catch(() => true))) cancelled.abort();
    }, CANCELLATION_CHECK_MS);
    try {
      return await this.pool.run(task, cancelled.signal);
    } finally {
      clearInterval(timer);
    }
  }
}

/** A batch reports one error, which must say whose it is. */
function modelPrefix(description: Description, { index }: Job): string {
  if (description.kind !== "batch") return "";
  const { displayName, input } = description.models[index];
  return `model_configs[${index}] (${displayName || input.uri}): `;
}
