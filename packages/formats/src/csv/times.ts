import { Temporal } from "temporal-polyfill";
import { plain, quoted } from "./numbers.js";
import type { Cell, Row, Table } from "./table.js";

interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const CLOCK =
  /(?:^|T|,? +)(\d\d?)(?::(\d\d)(?::(\d\d)([.,]\d+)?)? ?([ap])?|(?= ?[ap]) ?([ap]))(?:\.?m\.?)? ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const MONTH_NAMED = /^(?:(\d\d?)\.?[- ]([a-z]{3,9})\.?|([a-z]{3,9})\.? (\d\d?)),?[- ](\d{4}|\d\d)$/i;
const MONTHS = "january february march april may june july august september october november december".split(" ");
const EXAMPLE = "2026-03-31 08:00";

const isTimeColumn = (key: string): boolean => key === "date" || (key.endsWith("time") && !key.includes("cost"));
const fullYear = (digits: string): number => Number(digits) + (digits.length === 2 ? 2000 : 0);
const dateIn = (cell: Cell): string => plain(cell.text.slice(0, 60)).replace(CLOCK, "");

/** Reads the times of a set of tables, which together tell the order of day and month, and the day of a bare 08:00. */
export class Times {
  private readonly dayFirst?: boolean;
  private readonly dated = new Map<string, Cell>();
  private readonly known = new Map<string, number>();
  private today?: Day;

  constructor(
    tables: readonly Table[],
    private readonly timezone: string | undefined,
    private readonly warnings: string[],
  ) {
    const orders = new Set<boolean>();
    for (const { cells } of tables.flatMap((table) => table.rows)) {
      for (const [key, cell] of cells) {
        const date = isTimeColumn(key) ? dateIn(cell) : "";
        if (date === "") continue;
        this.dated.set(date, cell);
        const [, first, separator, second] = YEAR_LAST.exec(date) ?? [];
        if (Number(second) > 12) orders.add(false);
        else if (Number(first) > 12 || separator === ".") orders.add(true);
      }
    }
    this.dayFirst = orders.size === 1 ? [...orders][0] : undefined;
  }

  /** In Unix seconds. */
  read(cell: Cell, row: Row): number {
    const key = `${cell.text}\n${row.cells.get("date")?.text}`;
    const time = this.known.get(key) ?? this.parse(cell, row);
    this.known.set(key, time);
    return time;
  }

  private parse(cell: Cell, row: Row): number {
    const text = plain(cell.text);
    if (/^\d{10}$/.test(text)) return Number(text);
    const clock = text.length <= 60 ? CLOCK.exec(text) : null;
    if (!clock) throw cell.fault(`${quoted(cell)} has no time of day that can be read; write it as ${EXAMPLE}`);
    const [, hours, minutes = 0, seconds = 0, fraction = "", half = clock[6], , offset] = clock;
    const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
    const zone = offset ? offset.replace(/^[a-z]+$/i, "UTC") : this.timezone;
    const day = dateIn(cell) ? this.dayOf(cell) : this.impliedDay(cell, row, zone);
    if (!zone) throw cell.fault(`${quoted(cell)} has no time zone; name one with --timezone, such as Europe/Berlin`);

    let earlier: Temporal.ZonedDateTime;
    let later: Temporal.ZonedDateTime;
    try {
      const midnight = hour === 24 && Number(minutes) === 0 && Number(seconds) === 0;
      const fields = { ...day, hour: midnight ? 0 : hour, minute: Number(minutes), second: Number(seconds) };
      if (half && Number(hours) > 12) throw new RangeError();
      const local = Temporal.PlainDateTime.from(fields, { overflow: "reject" }).add({ days: midnight ? 1 : 0 });
      earlier = local.toZonedDateTime(zone, { disambiguation: "earlier" });
      later = local.toZonedDateTime(zone, { disambiguation: "later" });
    } catch {
      throw cell.fault(`${quoted(cell)} is not a real date and time`);
    }
    if (!earlier.equals(later)) {
      const offsets = `${earlier.offset} or ${later.offset}`;
      throw cell.fault(`${quoted(cell)} is skipped or repeated when the clocks change in ${zone}; add ${offsets}`);
    }
    return Math.round(earlier.epochMilliseconds / 1000 + Number(`0${fraction.replace(",", ".")}`));
  }

  private impliedDay(cell: Cell, row: Row, zone: string = "UTC"): Day {
    const own = row.cells.get("date");
    if (own) return this.dayOf(own);
    const days = new Map(
      [...this.dated.values()]
        .slice(0, 10)
        .map((dated) => this.dayOf(dated))
        .map((day) => [JSON.stringify(day), day]),
    );
    if (days.size > 1)
      throw cell.fault(`${quoted(cell)} has no date, and the files name several; write it as ${EXAMPLE}`);
    const [only] = days.values();
    if (!only && !this.today) {
      const today = Temporal.Now.plainDateISO(zone);
      this.today = { year: today.year, month: today.month, day: today.day };
      this.warnings.push(`no time has a date, so the plan is for today, ${today}; add a date column to choose another`);
    }
    return only ?? this.today;
  }

  private dayOf(cell: Cell): Day {
    const date = dateIn(cell);
    const iso = YEAR_FIRST.exec(date);
    if (iso) return { year: Number(iso[1]), month: Number(iso[2]), day: Number(iso[3]) };
    const named = MONTH_NAMED.exec(date);
    const month = named ? MONTHS.findIndex((name) => name.startsWith((named[2] ?? named[3]).toLowerCase())) + 1 : 0;
    if (named && month) return { year: fullYear(named[5]), month, day: Number(named[1] ?? named[4]) };
    const numeric = YEAR_LAST.exec(date);
    if (!numeric) throw cell.fault(`${quoted(cell)} has no date that can be read; write it as ${EXAMPLE}`);
    const [first, second, year] = [Number(numeric[1]), Number(numeric[3]), fullYear(numeric[4])];
    const dayFirst = first === second || first > 12 || (second <= 12 && this.dayFirst);
    if (dayFirst === undefined) {
      const spell = (day: number, month: number): string =>
        `${day} ${MONTHS[month - 1]?.replace(/./, (c) => c.toUpperCase())}`;
      throw cell.fault(
        `${quoted(cell)} may be ${spell(first, second)} or ${spell(second, first)}; write the year first, as in ${EXAMPLE}`,
      );
    }
    return dayFirst ? { year, month: second, day: first } : { year, month: first, day: second };
  }
}
