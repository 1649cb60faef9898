import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Ledger } from "./ledger.js";

const INTERVAL_MS = 10 * 60_000;

/** From now until the signal aborts, removes expired operations and queues unfinished ones. */
export async function keepUp(ledger: Ledger, retentionHours: number, log: Logger, signal: AbortSignal): Promise<void> {
  const retentionMs = retentionHours * 3_600_000;
  const warn = (id?: string) => (error: Error) =>
    log.warn({ id, problem: error.message }, "upkeep of operations failed");
  while (!signal.aborted) {
    for (const id of (await ledger.ids().catch(warn())) ?? []) {
      if (signal.aborted) return;
      // One damaged operation must not hold up the others.
      await ledger.tend(id, Date.now() - retentionMs).catch(warn(id));
    }
    await sleep(Math.max(1000, Math.min(INTERVAL_MS, retentionMs)), undefined, { signal }).catch(() => {});
  }
}
