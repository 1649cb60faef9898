import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { TravelConfig } from "@tourwright/travel/node";
import type { Logger } from "pino";
import type { RoadReply, RoadRequest } from "./messages.js";

const STDERR_KEPT = 8192;

/** One solver process's way to the map. */
export interface MapLink {
  send(request: RoadRequest): void;
  /** Stops what is still being worked out for it. */
  close(): void;
}

interface Call {
  /** In the solver process. */
  readonly id: number;
  readonly reply: (message: RoadReply) => void;
}

/** Processes cannot share memory, so one holds the map and routes for all. It is started by the first call after it ends. */
export class MapProcess {
  private child?: ChildProcess;
  private readonly calls = new Map<number, Call>();
  private lastId = 0;

  constructor(
    private readonly config: TravelConfig,
    private readonly log: Logger,
  ) {}

  link(reply: Call["reply"]): MapLink {
    const cancel = (only?: number): void => {
      for (const [id, call] of this.calls) {
        if (call.reply !== reply || call.id !== (only ?? call.id)) continue;
        this.calls.delete(id);
        this.child?.send({ type: "road-cancel", id }, () => {});
      }
    };
    return {
      close: () => cancel(),
      send: (request) => {
        if (request.type === "road-cancel") return cancel(request.id);
        this.child ??= this.start();
        this.calls.set(++this.lastId, { id: request.id, reply });
        // A process that cannot be written to is on its way to "close", which fails its calls.
        this.child.send({ ...request, id: this.lastId }, () => {});
      },
    };
  }

  async close(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    if (child?.kill("SIGKILL")) await once(child, "close");
  }

  private start(): ChildProcess {
    const child = fork(new URL("./map-main.js", import.meta.url), [String(process.pid)], {
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    let stderr = "";
    child.stderr?.on("data", (chunk) => {
      stderr = (stderr + chunk).slice(-STDERR_KEPT);
    });
    child.on("error", (error) => {
      stderr += error.message;
    });
    child.on("message", (message: RoadReply) => {
      const call = this.calls.get(message.id);
      if (message.type === "road-result") this.calls.delete(message.id);
      call?.reply({ ...message, id: call.id });
    });
    child.on("close", (code, signal) => {
      if (this.child === child) this.log.error({ code, signal, stderr }, "the map's process ended unexpectedly");
      this.child = undefined;
      const error = "The process that holds the map ended unexpectedly. Try again.";
      for (const { id, reply } of this.calls.values()) reply({ type: "road-result", id, error });
      this.calls.clear();
    });
    child.send({ type: "configure", config: this.config }, () => {});
    return child;
  }
}
