import { SECONDS_PER_DAY } from "@tourwright/proto/internal";
import { format, getFormatDateInfo, isDateFormat, isValidFormat } from "numfmt";
import { isUnit } from "./headings.js";

/** What a number format tells of a cell's meaning. */
export interface NumberFormat {
  readonly shows?: "day" | "time";
  /** A pattern that pads with zeros, as for a postcode. */
  readonly padding?: string;
  /** As in `0.0 "kg"`. */
  readonly unit?: string;
}

/** The formats that a workbook names by their number alone. */
const BUILT_IN = {
  day: [14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58],
  time: [18, 19, 20, 21, 22, 32, 33, 45, 46, 47],
};
/** Below this many days, a date cell holds a time of day or a duration. */
const MOST_DAYS_OF_TIME = 7;

export function numberFormatOf(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) return { shows: (["day", "time"] as const).find((kind) => BUILT_IN[kind].includes(id)) };
  if (!isValidFormat(code)) return {};
  if (isDateFormat(code)) {
    const { hours, minutes } = getFormatDateInfo(code);
    return { shows: hours || minutes ? "time" : "day" };
  }
  if (/^[\\"+( ]*00[0\\" ()/-]*$/.test(code)) return { padding: code };
  const unit = /"\s*([^"]+?)\s*"$/.exec(code)?.[1];
  return unit && isUnit(unit) ? { unit } : {};
}

/** A number cell as someone would type it. `dayZero` is the Unix time from which the workbook counts its days. */
export function numberText(written: string, { shows, padding, unit }: NumberFormat, dayZero: number): string {
  const value = Number(written);
  if (written.trim() === "" || !Number.isFinite(value)) return written.trim();
  if (shows) return timeText(value, shows, dayZero);
  if (padding && Number.isInteger(value)) return format(padding, value);
  // A spreadsheet shows 15 digits of a fraction, and what follows them is noise.
  const digits = /^-?\d+$/.test(written) ? written : `${Number(value.toPrecision(15))}`;
  return unit ? `${digits} ${unit}` : digits;
}

/** A cell of the type that holds its date, its time or both in ISO 8601. */
export function isoText(written: string, { shows }: NumberFormat): string {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d)?)?(?:\.\d+)?Z?$/.exec(written) ?? [];
  if (!day && !time) return written;
  const seconds = time?.padEnd(8, ":00");
  if (!day || day < "1905") return seconds ?? "00:00:00";
  return !seconds || (seconds === "00:00:00" && shows !== "time") ? day : `${day} ${seconds}`;
}

function timeText(days: number, shows: NumberFormat["shows"], dayZero: number): string {
  const seconds = Math.round(days * SECONDS_PER_DAY);
  if (seconds < 0 || seconds > 1e11) return "#DATE!";
  const written = new Date((dayZero + seconds) * 1000).toISOString();
  if (days < MOST_DAYS_OF_TIME) return `${Math.floor(seconds / 3600)}`.padStart(2, "0") + written.slice(13, 19);
  return isoText(written, { shows });
}
