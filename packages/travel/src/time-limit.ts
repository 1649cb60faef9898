import { TravelUnavailableError } from "./errors.js";
import type { TravelOptions } from "./resolved-travel.js";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class OutOfTimeError extends TravelUnavailableError {}

/** Rejects at the deadline or on the signal even if the work cannot be interrupted, and stops what is left of it. */
export async function withinLimits<T>(
  engineName: string,
  { signal, deadline = Number.POSITIVE_INFINITY }: Pick<TravelOptions, "signal" | "deadline">,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const interruption = new Promise<never>((_resolve, reject) => {
    controller.signal.addEventListener("abort", () => reject(controller.signal.reason));
  });
  const stop = (): void => controller.abort(new TravelUnavailableError(`Stopped while waiting for ${engineName}.`));
  const expire = (): void =>
    controller.abort(new OutOfTimeError(`${engineName} did not give all legs in time. Allow a longer timeout.`));
  const timer = setTimeout(expire, Math.max(0, Math.min(deadline - Date.now(), LONGEST_TIMER_MS)));
  signal?.addEventListener("abort", stop);
  if (signal?.aborted) stop();
  try {
    return await Promise.race([interruption, work(controller.signal)]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
    controller.abort();
  }
}
