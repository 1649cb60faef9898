import { Ledger } from "./operations/ledger.js";
import { openBackend } from "./operations/open-backend.js";
import { Runner } from "./operations/runner.js";
import { SetupError, settingsOf, type WorkerOptions } from "./options.js";
import { Solvers } from "./solving/solvers.js";
import { createLog } from "./telemetry.js";

export interface Worker {
  /** Takes no more jobs. Those that outlast the grace go back to the queue. */
  close(): Promise<void>;
}

/** Solves the operations that servers queue on a Redis. */
export async function startWorker(options: WorkerOptions): Promise<Worker> {
  if (!options.redis) throw new SetupError("a worker needs a Redis URL");
  const settings = settingsOf(options);
  const log = createLog(settings);
  const solvers = await Solvers.open(settings, log);
  const backend = await openBackend(settings, log);
  const runner = new Runner(new Ledger(backend), backend.queue, solvers.jobs, log);
  log.info({ workers: settings.workers }, "waiting for jobs");
  return {
    async close() {
      log.info("shutting down");
      await runner.close(settings.shutdownGraceSeconds);
      await backend.close();
    },
  };
}
