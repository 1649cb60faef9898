// The entry point of a solver process. It runs one task at a time.
import { openTravel } from "@tourwright/travel/node";
import { statusOf } from "../errors.js";
import type { TaskContext } from "./optimize.js";
import { runTask } from "./run-task.js";
import { serveParent } from "./serve-parent.js";
import { MapClient } from "./shared-map/map-client.js";
import type { FromProcess, ProcessConfig, Task, ToProcess } from "./task.js";
import { taskError } from "./task-error.js";

const pieces: Uint8Array[] = [];
let config: ProcessConfig;
let opened: ReturnType<typeof openTravel> | undefined;
let running: AbortController | undefined;

function send(message: FromProcess): void {
  // With no callback, a server that has just died would be an uncaught error.
  if (process.connected) process.send?.(message, () => {});
}

const sharedMap = new MapClient(send);

const travel: TaskContext["travel"] = async () => {
  const { travel = {} } = config;
  const hasMap = travel.osm !== undefined;
  opened ??= openTravel(hasMap ? { places: travel.places } : travel).catch((error) => {
    opened = undefined;
    throw error;
  });
  return { ...(await opened), ...(hasMap && (await sharedMap.open())) };
};

function withPieces(task: Task): Task {
  if (pieces.length === 0 || !("body" in task)) return task;
  return { ...task, body: { ...task.body, bytes: Buffer.concat(pieces.splice(0)) } };
}

async function run({ task, threads, reportsStages, startedAt }: Extract<ToProcess, { type: "run" }>): Promise<void> {
  running = new AbortController();
  const { signal } = running;
  if (task.kind === "optimize-stored" || task.kind === "optimize-file") send({ type: "begun" });
  const onStage = (name: string): void => {
    if (reportsStages) send({ type: "stage", name, at: Date.now() });
  };
  try {
    const bytes = await runTask(task, { config, travel, threads, startedAt, signal, onStage, notify: send });
    send({ type: "result", bytes });
  } catch (thrown) {
    const error = taskError(thrown);
    send({ type: "error", status: statusOf(error), cause: (error.cause as Error | undefined)?.stack });
  }
}

process.on("message", (message: ToProcess) => {
  if (message.type === "configure") config = message.config;
  else if (message.type === "stop") running?.abort();
  else if (message.type === "piece") pieces.push(message.bytes);
  else if (message.type === "road-piece" || message.type === "road-result") sharedMap.receive(message);
  else void run({ ...message, task: withPieces(message.task) });
});

serveParent();
