import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Thread, ThreadListener } from "./messages.js";

export const coreCount: () => number = availableParallelism;

/** Lets the event loop turn once. */
export const yieldToEventLoop: () => Promise<void> = setImmediate;

/** A worker's garbage is little and short-lived, and V8 would let it grow to 48 MB. */
const WORKER_HEAP = { maxYoungGenerationSizeMb: 12 };

export function startThread(listener: ThreadListener): Thread {
  // The host's own flags, such as --input-type or a loader, are not meant for this file.
  const worker = new Worker(new URL("./search-worker-node.js", import.meta.url), {
    execArgv: [],
    resourceLimits: WORKER_HEAP,
  });
  worker.on("message", listener.answer).on("error", listener.fail);
  return { post: (message) => worker.postMessage(message), stop: () => void worker.terminate() };
}

const checkedPath = process.env.TOURWRIGHT_CHECKED_KERNEL;

/** Reads the checked build of the kernel, if the tests have named its file. */
export const checkedKernel: (() => BufferSource) | undefined = checkedPath
  ? () => new Uint8Array(readFileSync(checkedPath))
  : undefined;
