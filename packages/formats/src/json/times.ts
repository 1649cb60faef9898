import type { Duration, Timestamp } from "@bufbuild/protobuf/wkt";
import { excerpt } from "../read-error.js";
import { INT64 } from "./scalars.js";
import { type Scanner, ZERO } from "./scanner.js";

const WHOLE_DURATION = /^\d{1,15}s$/;
const DURATION = /^(-?)(\d{1,19})(?:\.(\d{1,9}))?s$/;
const CANONICAL_TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d[T ]\d\d:\d\d)(?:(:\d\d)(?:\.(\d{1,9}))?)? ?(?:(Z|UTC)|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;
const SECONDS_IN_400_YEARS = 146097 * 86400;

function nanosOf(fraction: string | undefined): number {
  return fraction === undefined ? 0 : Number(fraction.padEnd(9, "0"));
}

export function readDurationText(scanner: Scanner): Duration {
  const start = scanner.offset;
  const text = scanner.string('a duration with its unit, such as "300s"');
  if (WHOLE_DURATION.test(text)) {
    return { $typeName: "google.protobuf.Duration", seconds: BigInt(Number.parseInt(text, 10)), nanos: 0 };
  }
  const parts = DURATION.exec(text);
  if (!parts || BigInt(parts[2]) > INT64.max) {
    scanner.trail.fail(`expected a duration in seconds, such as "300s", but found "${excerpt(text)}"`, start);
  }
  const nanos = nanosOf(parts[3]);
  return {
    $typeName: "google.protobuf.Duration",
    seconds: BigInt(parts[1] + parts[2]),
    nanos: parts[1] ? 0 - nanos : nanos,
  };
}

export function readTimestampText(scanner: Scanner): Timestamp {
  const expected = 'a time such as "2025-03-01T08:00:00Z"';
  const start = scanner.offset;
  const text = scanner.string(expected, Infinity);
  const { local, nanos, zone } = CANONICAL_TIMESTAMP.test(text) ? { local: text, nanos: 0, zone: 0 } : split(text);
  if (local === undefined) scanner.trail.fail(`expected ${expected}, but found "${excerpt(text)}"`, start);
  if (zone === undefined) {
    scanner.trail.fail(`"${text}" has no time zone: add Z for UTC, or an offset such as +01:00`, start);
  }
  const seconds = secondsOf(local) - zone;
  if (Number.isNaN(seconds))
    scanner.trail.fail(`there is no such time as "${text}"; the order is year, month, day`, start);
  return { $typeName: "google.protobuf.Timestamp", seconds: BigInt(seconds), nanos };
}

/** `local` has its digits where the canonical form has them, and `zone` is in seconds east of UTC. */
function split(text: string): { local?: string; nanos: number; zone?: number } {
  const parts = TIMESTAMP.exec(text);
  if (!parts) return { nanos: 0 };
  const [, toMinute, second = ":00", fraction, utc, sign, hours = "0", minutes = "0"] = parts;
  const zone = utc || sign ? (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes)) : undefined;
  return { local: toMinute + second, nanos: nanosOf(fraction), zone };
}

/** NaN if the calendar has no such time. */
function secondsOf(local: string): number {
  const twoDigits = (at: number): number => (local.charCodeAt(at) - ZERO) * 10 + local.charCodeAt(at + 1) - ZERO;
  // `Date.UTC` takes years under 100 for 19xx, so count from one whole cycle of the calendar later.
  const year = twoDigits(0) * 100 + twoDigits(2) + 400;
  const month = twoDigits(5);
  const day = twoDigits(8);
  const hour = twoDigits(11);
  const minute = twoDigits(14);
  const second = twoDigits(17);
  if (month < 1 || month > 12 || day < 1 || hour > 23 || minute > 59 || second > 59) return Number.NaN;
  const time = Date.UTC(year, month - 1, day, hour, minute, second);
  return day > 28 && time >= Date.UTC(year, month) ? Number.NaN : time / 1000 - SECONDS_IN_400_YEARS;
}
