import { Temporal } from "temporal-polyfill";
import { ReadError } from "../read-error.js";

/** The zone's proper name. */
export function checkZone(timezone: string): string {
  try {
    return Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(timezone).timeZoneId;
  } catch {
    throw new ReadError(`unknown time zone "${timezone}"; use a name such as Europe/Berlin, or UTC`);
  }
}

export function localTime(unixSeconds: number, timezone: string): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(unixSeconds * 1000).toZonedDateTimeISO(timezone);
}
