import { unescape as percentDecode } from "node:querystring";
import { setTimeout as sleep } from "node:timers/promises";
import pRetry from "p-retry";
import { TravelUnavailableError } from "../errors.js";
import type { Reply } from "./backend.js";
import { TravelConfigError } from "./config.js";

export const HTTP_CONCURRENCY = 4;
const RETRIES = { retries: 3, minTimeout: 150, factor: 2, randomize: true };
const ATTEMPT_TIMEOUT_MS = 120_000;
const LONGEST_RETRY_AFTER_SECONDS = 30;

export interface HttpClient {
  /** The address without credentials or query, which may hold a key. */
  readonly address: string;
  /** POSTs the body if there is one. Retries failures that may pass, and returns every other reply. */
  call(path: string, options: { query?: string; body?: object }, signal: AbortSignal): Promise<Reply>;
}

export function httpClient(engine: string, baseUrl: string): HttpClient {
  const base = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (!base || !/^https?:$/.test(base.protocol)) {
    throw new TravelConfigError(`the address of ${engine} must be a URL that starts with http:// or https://`);
  }
  const address = base.origin + base.pathname.replace(/\/+$/, "");
  const headers = new Headers({ accept: "application/json", "user-agent": "tourwright" });
  if (base.username || base.password) {
    headers.set(
      "authorization",
      `Basic ${Buffer.from(percentDecode(`${base.username}:${base.password}`)).toString("base64")}`,
    );
  }
  return {
    address,
    async call(path, { query, body }, signal) {
      const search = [query, base.search.slice(1)].filter(Boolean).join("&");
      const init: RequestInit = body
        ? { method: "POST", headers: [...headers, ["content-type", "application/json"]], body: JSON.stringify(body) }
        : { headers };
      try {
        return await pRetry(() => attempt(`${address}/${path}${search && `?${search}`}`, init, signal), {
          ...RETRIES,
          signal,
          onFailedAttempt: async ({ error, retriesLeft }) => {
            if (error instanceof PassingFailure && retriesLeft > 0) await sleep(error.waitMs, undefined, { signal });
          },
        });
      } catch (error) {
        signal.throwIfAborted();
        throw new TravelUnavailableError(`${engine} at ${base.origin} is unavailable: ${(error as Error).message}`);
      }
    },
  };
}

class PassingFailure extends Error {
  constructor(
    message: string,
    readonly waitMs = 0,
  ) {
    super(message);
  }
}

async function attempt(url: string, init: RequestInit, signal: AbortSignal): Promise<Reply> {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(new Error("it does not answer")), ATTEMPT_TIMEOUT_MS);
  let response: Response;
  let text: string;
  try {
    response = await fetch(url, { ...init, signal: AbortSignal.any([signal, patience.signal]) });
    text = await response.text();
  } catch (error) {
    const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
    throw new PassingFailure(cause?.message || cause?.code || message);
  } finally {
    clearTimeout(timer);
  }
  const { status } = response;
  if (status >= 500 || status === 429 || status === 408) {
    const seconds = Math.min(Number(response.headers.get("retry-after")) || 0, LONGEST_RETRY_AFTER_SECONDS);
    throw new PassingFailure(`status ${status}`, Math.max(0, seconds) * 1000);
  }
  try {
    return { status, body: JSON.parse(text) };
  } catch {
    if (response.ok) throw new PassingFailure("its answer is not JSON");
    return { status, body: undefined };
  }
}
