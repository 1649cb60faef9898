import type { Duration, Timestamp } from "@bufbuild/protobuf/wkt";
import type { DisplayName } from "@tourwright/proto/internal";
import { wholeSeconds } from "@tourwright/proto/internal";
import type { Field } from "./report.js";

/** The end of the year 9999, the last that a timestamp can hold. */
export const LAST_SECOND = 253402300799;
const NANOS_PER_SECOND = 1e9;

/** The model's global times. Both are open when they are at fault themselves, so that no other error follows. */
export interface Horizon {
  readonly start: number;
  readonly end: number;
  /** The two times in words, for messages. */
  readonly text: string;
}

export function timeText(seconds: number): string {
  if (!(Math.abs(seconds) <= LAST_SECOND)) return `${seconds} s after 1970`;
  return new Date(seconds * 1000).toISOString().replace(".000Z", "Z");
}

function rawText({ seconds, nanos }: Duration | Timestamp): string {
  return nanos === 0 ? `seconds: ${seconds}` : `seconds: ${seconds}, nanos: ${nanos}`;
}

function checkWhole(time: Duration | Timestamp, at: Field, code: DisplayName): number {
  if (time.nanos !== 0) {
    at.tolerate(code, "Times count in whole seconds, so this one is rounded. Drop the fraction.", rawText(time));
  }
  return wholeSeconds(time);
}

/** The time in whole seconds, or undefined if it is unset or at fault. */
export function checkTime(time: Timestamp | undefined, at: Field, code: DisplayName): number | undefined {
  if (!time) return undefined;
  const seconds = Number(time.seconds);
  if (time.nanos < 0 || time.nanos >= NANOS_PER_SECOND) {
    at.error(code, "Keep nanos from 0 to 999999999, or leave it out.", rawText(time));
  } else if (seconds < 0 || wholeSeconds(time) > LAST_SECOND) {
    const hint = seconds > LAST_SECOND ? " Is this in milliseconds? It must be in seconds." : "";
    at.error(code, `Use a time from 1970 to 9999.${hint}`, rawText(time));
  } else return checkWhole(time, at, code);
  return undefined;
}

/** The duration in whole seconds, or undefined if it is unset or at fault. It may be negative. */
export function checkOffset(duration: Duration | undefined, at: Field, code: DisplayName): number | undefined {
  if (!duration) return undefined;
  if (isWellFormed(duration)) return checkWhole(duration, at, code);
  at.error(code, "Keep nanos under one second and of the same sign as seconds, or leave it out.", rawText(duration));
  return undefined;
}

export function isWellFormed({ seconds, nanos }: Duration): boolean {
  return Math.abs(nanos) < NANOS_PER_SECOND && Number(seconds) * nanos >= 0;
}

/** As `checkOffset`, for a duration that cannot be negative. */
export function checkDuration(duration: Duration | undefined, at: Field, code: DisplayName): number | undefined {
  if (!duration || (duration.seconds >= 0n && duration.nanos >= 0)) return checkOffset(duration, at, code);
  at.error(code, "A duration cannot be negative. Use 0s or more.", rawText(duration));
  return undefined;
}

/** Time that has to be spent must fit between the global times. */
export function checkFits(seconds: number | undefined, horizon: Horizon, at: Field, code: DisplayName): void {
  if (seconds !== undefined && seconds > horizon.end - horizon.start) {
    at.error(code, `${longerThan(horizon)} Shorten it, or widen the global times.`, `${seconds}s`);
  }
}

/** A limit that is longer than the global times is harmless. */
export function checkReachable(seconds: number | undefined, horizon: Horizon, at: Field, code: DisplayName): void {
  if (seconds !== undefined && seconds > horizon.end - horizon.start) {
    at.tolerate(code, `${longerThan(horizon)} It is never reached: lower it or remove it.`, `${seconds}s`);
  }
}

export function longerThan(horizon: Horizon): string {
  return `This is longer than the ${horizon.end - horizon.start}s from global_start_time to global_end_time.`;
}
