import { isTimeZone } from "@tourwright/proto/internal";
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

/** People write these all year, so they stand for a zone and not for one offset. */
const ABBREVIATED: readonly [RegExp, string][] = [
  [/\b(CES?T|MES?Z)\b/, "Europe/Berlin"],
  [/\bWES?T\b(?=[)\]])/, "Europe/Lisbon"],
  [/\bEES?T\b/, "Europe/Athens"],
  [/\bBST\b/, "Europe/London"],
  [/(?<=[([])E[SD]?T\b/, "America/New_York"],
  [/(?<=[([])C[SD]?T\b/, "America/Chicago"],
  [/(?<=[([])M[SD]?T\b/, "America/Denver"],
  [/(?<=[([])P[SD]?T\b/, "America/Los_Angeles"],
  [/\bIST\b(?=[)\]])/, "Asia/Kolkata"],
];
const zonesByHeading = new Map<string, string | undefined>();

/** The zone that a heading names, as "Start (UTC+2)" and "From (Europe/Berlin)" do. */
export function zoneInHeading(heading: string): string | undefined {
  if (!zonesByHeading.has(heading)) zonesByHeading.set(heading, findZone(heading));
  return zonesByHeading.get(heading);
}

function findZone(heading: string): string | undefined {
  const utc = /(?<![a-z])(?:utc|gmt)(?: ?([-+−]) ?(1[0-4]|0?\d)(?::?([0-5]\d))?)?(?![a-z])/i.exec(heading);
  if (utc?.[1]) return `${utc[1] === "+" ? "+" : "-"}${utc[2].padStart(2, "0")}:${utc[3] ?? "00"}`;
  if (utc) return "UTC";
  const named = /[A-Z][a-z]+(\/[A-Z][\w-]+)+/.exec(heading)?.[0];
  return named && isTimeZone(named) ? named : ABBREVIATED.find(([pattern]) => pattern.test(heading))?.[1];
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
