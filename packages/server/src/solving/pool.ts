import { Code, ConnectError } from "@connectrpc/connect";
import { abortError, unlessAborted } from "../errors.js";
import type { Settings } from "../options.js";
import { SolverProcess } from "./solver-process.js";
import type { Task } from "./task.js";

/** A process that is reading or compiling cannot hear "stop". After this long it is replaced instead. */
const STOP_PATIENCE_MS = 2000;

export function shuttingDown(): ConnectError {
  return new ConnectError("the server is shutting down", Code.Unavailable);
}

/** Up to `size` solver processes, started as they are needed. Tasks take them in order of arrival. */
export class Pool {
  private readonly idle: SolverProcess[] = [];
  private readonly busy = new Set<SolverProcess>();
  private readonly queue = new Set<{ start(solver: SolverProcess): void; refuse(): void }>();
  private closed = false;

  constructor(
    private readonly settings: Settings,
    private readonly size: number,
    /** How many threads a task that starts now may use. */
    private readonly threads: () => number,
  ) {}

  get running(): number {
    return this.busy.size;
  }

  get waiting(): number {
    return this.queue.size;
  }

  /** Starts a process ahead of the first task. */
  warm(): void {
    this.idle.push(new SolverProcess(this.settings));
  }

  async run(task: Task, signal: AbortSignal, onPlan?: (bytes: Uint8Array) => void): Promise<Uint8Array> {
    if (this.closed) throw shuttingDown();
    if (signal.aborted) throw abortError(signal);
    const { solver, result } = await this.start(task, signal, onPlan);
    try {
      return await unlessAborted(result, signal);
    } catch (error) {
      if (signal.aborted) void this.cutShort(solver, result);
      throw this.closed ? shuttingDown() : error;
    }
  }

  /** Refuses what waits, and asks what runs for its best plan so far. */
  hurry(): void {
    this.closed = true;
    for (const waiter of this.queue) waiter.refuse();
    this.queue.clear();
    for (const solver of this.busy) solver.stop();
  }

  async close(): Promise<void> {
    this.hurry();
    const all = [...this.idle.splice(0), ...this.busy];
    for (const solver of all) solver.kill();
    await Promise.all(all.map((solver) => solver.ended));
  }

  private start(
    task: Task,
    signal: AbortSignal,
    onPlan?: (bytes: Uint8Array) => void,
  ): Promise<{ solver: SolverProcess; result: Promise<Uint8Array> }> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.queue.delete(waiter);
        reject(abortError(signal));
      };
      const waiter = {
        refuse: (): void => reject(shuttingDown()),
        start: (solver: SolverProcess): void => {
          signal.removeEventListener("abort", leave);
          resolve({ solver, result: solver.run(task, this.threads(), onPlan).finally(() => this.release(solver)) });
        },
      };
      signal.addEventListener("abort", leave, { once: true });
      this.queue.add(waiter);
      this.dispatch();
    });
  }

  private dispatch(): void {
    for (const waiter of this.queue) {
      if (this.busy.size >= this.size) return;
      let solver = this.idle.pop();
      while (solver && !solver.alive) solver = this.idle.pop();
      solver ??= new SolverProcess(this.settings);
      this.queue.delete(waiter);
      this.busy.add(solver);
      waiter.start(solver);
    }
  }

  private release(solver: SolverProcess): void {
    this.busy.delete(solver);
    if (solver.alive) this.idle.push(solver);
    this.dispatch();
  }

  private async cutShort(solver: SolverProcess, result: Promise<unknown>): Promise<void> {
    solver.stop();
    const timer = setTimeout(() => solver.kill(), STOP_PATIENCE_MS);
    await Promise.allSettled([result]);
    clearTimeout(timer);
  }
}
