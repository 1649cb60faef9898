import { type ChildProcess, fork } from "node:child_process";
import { Code, ConnectError } from "@connectrpc/connect";
import { errorOf } from "../errors.js";
import type { Settings } from "../options.js";
import type { MapLink, MapProcess } from "./shared-map/map-process.js";
import type { FromProcess, Notice, RunSettings, Task, ToProcess } from "./task.js";

const STDERR_KEPT = 8192;
const PIECE_BYTES = 1 << 20;

/** The message of a solve whose process died for no reason that the request explains. */
export const CRASHED = "the solver's process ended unexpectedly";

interface Pending {
  resolve(bytes: Uint8Array): void;
  reject(error: ConnectError): void;
  onNotice(notice: Notice): void;
  stopped?: boolean;
}

/** A child process rather than a thread, since a thread that runs out of memory can take its process with it. */
export class SolverProcess {
  alive = true;
  readonly ended: Promise<void>;
  private readonly child: ChildProcess;
  private readonly roads?: MapLink;
  private pending?: Pending;
  private stderr = "";

  constructor(settings: Settings, map?: MapProcess) {
    const { workerMemoryMb, travel, storageRoot, maxBodyBytes, maxSolveSeconds, keepDeliveriesAndReturnsApart } =
      settings;
    this.child = fork(new URL("./process-main.js", import.meta.url), [String(process.pid)], {
      execArgv: workerMemoryMb ? [`--max-old-space-size=${workerMemoryMb}`] : [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.roads = map?.link((reply) => void this.send(reply));
    this.child.stderr?.on("data", (chunk) => {
      this.stderr = (this.stderr + chunk).slice(-STDERR_KEPT);
    });
    this.child.on("message", (message: FromProcess) => this.receive(message));
    this.child.on("exit", () => {
      this.alive = false;
    });
    // A process that could not start goes on to "close".
    this.child.on("error", (error) => {
      this.stderr += error.message;
      this.kill();
    });
    this.ended = new Promise((resolve) => {
      this.child.on("close", (code, signal) => {
        this.roads?.close();
        this.pending?.reject(this.deathError(signal ?? `exit code ${code}`));
        resolve();
      });
    });
    const config = { travel, storageRoot, maxBodyBytes, maxSolveSeconds, keepDeliveriesAndReturnsApart };
    void this.send({ type: "configure", config });
  }

  run(task: Task, settings: RunSettings, onNotice: Pending["onNotice"]): Promise<Uint8Array> {
    return new Promise<Uint8Array>((resolve, reject) => {
      this.pending = { resolve, reject, onNotice };
      void this.sendTask(task, settings);
    }).finally(() => {
      this.pending = undefined;
    });
  }

  /** Asks for the best plan so far. */
  stop(): void {
    if (this.pending) this.pending.stopped = true;
    void this.send({ type: "stop" });
  }

  kill(): void {
    this.alive = false;
    this.child.kill("SIGKILL");
  }

  private async sendTask(task: Task, settings: RunSettings): Promise<void> {
    const run = { type: "run", startedAt: Date.now(), ...settings } as const;
    if (!("body" in task) || task.body.bytes.length <= PIECE_BYTES) return this.send({ ...run, task });
    const { bytes, format } = task.body;
    for (let sent = 0; sent < bytes.length && this.alive; sent += PIECE_BYTES) {
      await this.send({ type: "piece", bytes: bytes.subarray(sent, sent + PIECE_BYTES) });
    }
    void this.send({ ...run, task: { ...task, body: { bytes: new Uint8Array(), format } } });
    // A "stop" among the pieces found nothing to stop.
    if (this.pending?.stopped) this.stop();
  }

  /** Never fails: a process that cannot be written to is on its way to "close". */
  private send(message: ToProcess): Promise<void> {
    return new Promise((resolve) => {
      if (this.child.connected) this.child.send(message, () => resolve());
      else resolve();
    });
  }

  private receive(message: FromProcess): void {
    if (message.type === "error") this.pending?.reject(errorOf(message.status, message.cause));
    else if (message.type === "result") this.pending?.resolve(message.bytes);
    else if (message.type === "road-call" || message.type === "road-cancel") this.roads?.send(message);
    else this.pending?.onNotice(message);
  }

  private deathError(how: string): ConnectError {
    const cause = `${how}: ${this.stderr}`;
    return /out of memory/i.test(this.stderr)
      ? new ConnectError("the solve ran out of memory", Code.ResourceExhausted, undefined, undefined, cause)
      : new ConnectError(CRASHED, Code.Internal, undefined, undefined, cause);
  }
}
