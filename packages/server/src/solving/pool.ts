import { abortError, noRoom, shuttingDown, unlessAborted } from "../errors.js";
import type { Trace } from "../monitoring/tracing.js";
import type { Settings } from "../options.js";
import { settledWithin } from "../settled-within.js";
import { isQuick } from "./quick-task.js";
import type { MapProcess } from "./shared-map/map-process.js";
import { SolverProcess } from "./solver-process.js";
import type { Notice, Task } from "./task.js";

/** A process that is reading or compiling cannot hear "stop". After this long it is replaced instead. */
const STOP_PATIENCE_MS = 2000;
const LONGEST_RETRY_SECONDS = 60;
/** The newest task's share in the mean time of a task. */
const NEWEST_WEIGHT = 0.2;

interface PoolShape {
  readonly size: number;
  /** Further places, for quick tasks only. */
  readonly quickSize?: number;
  readonly maxWaiting?: number;
  /** How many threads a task that starts now may use. */
  threads(): number;
}

interface Observer {
  readonly trace?: Trace;
  onStart?(): void;
  onNotice?(notice: Notice): void;
}

interface Waiter {
  isQuick(): boolean;
  start(solver: SolverProcess): void;
  refuse(error: Error): void;
}

/** Solver processes, started as they are needed. Tasks take them in order of arrival, once the pool is open. */
export class Pool {
  private readonly idle: SolverProcess[] = [];
  private readonly busy = new Set<SolverProcess>();
  /** Those of the busy that hold a place for quick tasks. */
  private readonly quick = new Set<SolverProcess>();
  private readonly queue = new Set<Waiter>();
  private readonly shape: Required<PoolShape>;
  private state: "held" | "open" | "closed" = "held";
  private meanSeconds = 0;

  constructor(
    private readonly settings: Settings,
    shape: PoolShape,
    private readonly map?: MapProcess,
  ) {
    this.shape = { quickSize: 0, maxWaiting: Infinity, ...shape };
  }

  get running(): number {
    return this.busy.size;
  }

  get waiting(): number {
    return this.queue.size;
  }

  open(): void {
    if (this.state === "held") this.state = "open";
    this.dispatch();
  }

  /** Starts a process ahead of the next task. */
  warm(): void {
    if (this.state === "open" && this.idle.length === 0) this.idle.push(new SolverProcess(this.settings, this.map));
  }

  /** Throws if no task of any kind could start or wait now. */
  checkRoom(): void {
    if (this.queue.size >= this.shape.maxWaiting && !this.hasPlace() && !this.hasQuickPlace()) throw this.full();
  }

  async run(task: Task, signal: AbortSignal, observer: Observer = {}): Promise<Uint8Array> {
    if (this.isClosed()) throw shuttingDown();
    if (signal.aborted) throw abortError(signal);
    observer.trace?.stage("queue");
    const { solver, result } = await this.start(task, signal, observer);
    try {
      return await unlessAborted(result, signal);
    } catch (error) {
      if (signal.aborted) void this.cutShort(solver, result);
      throw this.isClosed() ? shuttingDown() : error;
    }
  }

  /** Refuses what waits, and asks what runs for its best plan so far. */
  hurry(): void {
    this.state = "closed";
    for (const waiter of this.queue) waiter.refuse(shuttingDown());
    for (const solver of this.busy) solver.stop();
  }

  async close(): Promise<void> {
    this.hurry();
    const all = [...this.idle.splice(0), ...this.busy];
    for (const solver of all) solver.kill();
    await Promise.all(all.map((solver) => solver.ended));
  }

  private isClosed(): boolean {
    return this.state === "closed";
  }

  private hasPlace(): boolean {
    return this.state === "open" && this.busy.size - this.quick.size < this.shape.size;
  }

  private hasQuickPlace(): boolean {
    return this.state === "open" && this.quick.size < this.shape.quickSize;
  }

  private full(): Error {
    const untilNextPlace = Math.ceil(this.meanSeconds / this.shape.size);
    return noRoom("the queue is full; try again later", Math.min(Math.max(1, untilNextPlace), LONGEST_RETRY_SECONDS));
  }

  private start(
    task: Task,
    signal: AbortSignal,
    observer: Observer,
  ): Promise<{ solver: SolverProcess; result: Promise<Uint8Array> }> {
    return new Promise((resolve, reject) => {
      const leave = (): void => waiter.refuse(abortError(signal));
      let quick: boolean | undefined;
      const waiter: Waiter = {
        isQuick: () => (quick ??= isQuick(task)),
        refuse: (error) => {
          signal.removeEventListener("abort", leave);
          this.queue.delete(waiter);
          reject(error);
        },
        start: (solver) => {
          signal.removeEventListener("abort", leave);
          resolve({ solver, result: this.runOn(solver, task, observer) });
        },
      };
      signal.addEventListener("abort", leave, { once: true });
      this.queue.add(waiter);
      this.dispatch();
      if (this.queue.size > this.shape.maxWaiting) waiter.refuse(this.full());
    });
  }

  private async runOn(solver: SolverProcess, task: Task, { trace, onStart, onNotice }: Observer): Promise<Uint8Array> {
    const began = performance.now();
    const isInQuickPlace = this.quick.has(solver);
    const settings = { threads: this.shape.threads(), reportsStages: trace?.isRecorded ?? false };
    onStart?.();
    try {
      return await solver.run(task, settings, (notice) =>
        notice.type === "stage" ? trace?.stage(notice.name, notice.at) : onNotice?.(notice),
      );
    } finally {
      if (!isInQuickPlace) this.meanSeconds += NEWEST_WEIGHT * ((performance.now() - began) / 1000 - this.meanSeconds);
      this.release(solver);
    }
  }

  private dispatch(): void {
    for (const waiter of this.queue) {
      const needsQuickPlace = !this.hasPlace();
      if (needsQuickPlace && !this.hasQuickPlace()) return;
      if (needsQuickPlace && !waiter.isQuick()) continue;
      let solver = this.idle.pop();
      while (solver && !solver.alive) solver = this.idle.pop();
      solver ??= new SolverProcess(this.settings, this.map);
      this.queue.delete(waiter);
      this.busy.add(solver);
      if (needsQuickPlace) this.quick.add(solver);
      waiter.start(solver);
    }
    // Starting a process takes longer than a quick task does.
    if (!this.hasPlace() && this.hasQuickPlace()) this.warm();
  }

  private release(solver: SolverProcess): void {
    this.busy.delete(solver);
    this.quick.delete(solver);
    if (solver.alive) this.idle.push(solver);
    this.dispatch();
  }

  private async cutShort(solver: SolverProcess, result: Promise<unknown>): Promise<void> {
    solver.stop();
    if (!(await settledWithin(result, STOP_PATIENCE_MS))) solver.kill();
  }
}
