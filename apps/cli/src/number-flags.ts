import { SECONDS_PER_YEAR } from "@tourwright/proto/internal";
import { InvalidArgumentError } from "commander";

const SECONDS_PER_UNIT: Readonly<Record<string, number>> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600 };

/** Reads "30", "30s", "500ms", "2m" or "1h" as seconds. */
export function parseTimeout(text: string): number {
  const [, amount, unit = "s"] = /^(\d*\.?\d+) ?(ms|s|min|m|h)?$/.exec(text.trim()) ?? [];
  const seconds = Number(amount) * SECONDS_PER_UNIT[unit];
  if (seconds >= 0.001 && seconds <= SECONDS_PER_YEAR) return seconds;
  throw new InvalidArgumentError("Use a time between 1ms and a year, such as 30, 30s, 500ms or 2m.");
}

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Use a whole number ${range}.`);
  };
}

export function positiveNumber(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Use a number above 0.");
}
