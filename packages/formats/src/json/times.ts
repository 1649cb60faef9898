import type { Duration, Timestamp } from "@bufbuild/protobuf/wkt";
import { excerpt } from "../read-error.js";
import { INT64 } from "./scalars.js";
import type { Scanner } from "./scanner.js";

const DURATION = /^(-?)(\d{1,19})(?:\.(\d{1,9}))?s$/;
const TIMESTAMP =
  /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)? ?(?:(Z|UTC)|([+-])(\d\d)(?::?(\d\d))?)?$/i;

function nanosOf(fraction: string | undefined): number {
  return fraction === undefined ? 0 : Number(fraction.padEnd(9, "0"));
}

export function readDurationText(scanner: Scanner): Duration {
  const start = scanner.offset;
  const text = scanner.string('a duration with its unit, such as "300s"');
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
  const parts = TIMESTAMP.exec(text);
  if (!parts) scanner.trail.fail(`expected ${expected}, but found "${excerpt(text)}"`, start);
  const [, year, month, day, hour, minute, second = "0", fraction, utc, sign, zoneHours = "0", zoneMinutes = "0"] =
    parts;
  if (!utc && !sign) {
    scanner.trail.fail(`"${text}" has no time zone: add Z for UTC, or an offset such as +01:00`, start);
  }
  const date = new Date(0);
  const midnight = date.setUTCFullYear(+year, +month - 1, +day) / 1000;
  const isDate = date.getUTCMonth() === +month - 1 && date.getUTCDate() === +day;
  if (!isDate || +hour > 23 || +minute > 59 || +second > 59 || +zoneHours > 23 || +zoneMinutes > 59) {
    scanner.trail.fail(`there is no such time as "${text}"; the order is year, month, day`, start);
  }
  const zone = (sign === "-" ? -60 : 60) * (+zoneHours * 60 + +zoneMinutes);
  return {
    $typeName: "google.protobuf.Timestamp",
    seconds: BigInt(midnight + +hour * 3600 + +minute * 60 + +second - zone),
    nanos: nanosOf(fraction),
  };
}
