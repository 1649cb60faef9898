import { Temporal } from "temporal-polyfill";
import { excerpt, ReadError } from "../read-error.js";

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

export function checkDay(date: string): Temporal.PlainDate {
  try {
    return Temporal.PlainDate.from(date);
  } catch {
    throw new ReadError(`"${excerpt(date)}" is not a day such as 2026-03-31`);
  }
}

/** Such as "2026-03-31 08:00:00". */
export function localText(unixSeconds: number, timezone: string): string {
  return localTime(unixSeconds, timezone).toPlainDateTime().toString().replace("T", " ");
}

/** Windows as one cell. An open end is left blank. */
export function windowsText(windows: readonly { start?: number; end?: number }[], timezone: string): string {
  const text = (time: number | undefined): string => (time === undefined ? "" : localText(time, timezone));
  return windows.map(({ start, end }) => `${text(start)} to ${text(end)}`.trim()).join(", ");
}
