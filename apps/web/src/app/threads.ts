import { type Remote, wrap } from "comlink";
import type { WorkerApi } from "../worker/worker.js";

export interface Thread {
  readonly api: Remote<WorkerApi>;
  end(): void;
}

export function startThread(onFailure: (message: string) => void): Thread {
  const worker = new Worker(new URL("../worker/worker.ts", import.meta.url), { type: "module" });
  worker.addEventListener("error", (event) => {
    onFailure(
      `The solver's worker failed (${event.message ?? "it could not be loaded"}). Save the request and reload.`,
    );
  });
  return { api: wrap<WorkerApi>(worker), end: () => worker.terminate() };
}
