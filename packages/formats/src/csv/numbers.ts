import { excerpt } from "../read-error.js";
import { secondsIn } from "./columns.js";
import type { Cell, Table } from "./table.js";

type Mark = "." | ",";

/** One mark and then three digits: a fraction in one country and thousands in the next. */
const DOUBTFUL = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const SPELLED: Record<Mark, RegExp> = {
  ".": /^[-+]?(\d+|[1-9]\d{0,2}([, ']\d{3})+|(?=\.\d))(\.\d*)?(e[-+]?\d+)?$/i,
  ",": /^[-+]?(\d+|[1-9]\d{0,2}([. ']\d{3})+|(?=,\d))(,\d*)?(e[-+]?\d+)?$/i,
};
const NUMERIC_COLUMN = /lat$|lng$|cost|duration|value$|^load /;
const LARGEST_AMOUNT = 2n ** 63n - 1n;

export function quoted({ text }: Cell): string {
  return `"${excerpt(text)}"`;
}

/** Turns full-width digits, no-break spaces and typeset signs into plain ones. */
export function plain(text: string): string {
  return text.normalize("NFKC").replaceAll("−", "-").replaceAll("’", "'");
}

function marksThatFit(text: string): Mark[] {
  return ([".", ","] as const).filter((mark) => SPELLED[mark].test(text));
}

function withPoint(text: string, mark: Mark): string {
  return text.replace(mark === "." ? /[, ']/g : /[. ']/g, "").replace(",", ".");
}

/** Reads the numbers of one table, by the decimal mark that its clear cases show. */
export class Numbers {
  private readonly mark?: Mark;
  private readonly commaSeparated: boolean;

  constructor({ rows, delimiter }: Table) {
    const seen = new Set<Mark>();
    for (const { cells } of rows) {
      for (const [key, { text }] of cells) {
        const marks = NUMERIC_COLUMN.test(key) && /[.,]/.test(text) ? marksThatFit(plain(text)) : [];
        if (marks.length === 1) seen.add(marks[0]);
      }
    }
    this.mark = seen.size === 1 ? [...seen][0] : undefined;
    this.commaSeparated = delimiter === ",";
  }

  real(cell: Cell): number {
    const value = Number(this.digits(cell, plain(cell.text), false));
    if (Number.isFinite(value)) return value;
    throw cell.fault(`${quoted(cell)} is too large`);
  }

  amount(cell: Cell): bigint {
    const digits = this.digits(cell, plain(cell.text), true).replace(/\.0*$/, "");
    const value = /^\+?\d+$/.test(digits)
      ? BigInt(digits)
      : Number.isSafeInteger(Number(digits))
        ? BigInt(Number(digits))
        : -1n;
    if (value >= 0n && value <= LARGEST_AMOUNT) return value;
    throw cell.fault(`${quoted(cell)} is not a whole number from 0 to 2^63; for fractions, use a smaller unit`);
  }

  /** A number in the column's unit, or a duration that names its own: "90s", "1h 30min", "0:10:00". */
  seconds(cell: Cell): number {
    const text = plain(cell.text).toLowerCase();
    const clock = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
    if (clock && !clock[3]) throw cell.fault(`${quoted(cell)} may be hours or minutes; write it as h:mm:ss`);
    if (clock) return Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(clock[3]);
    const parts = /^([\d.,]{1,15} ?[a-z]+ ?){1,3}$/.test(text) ? [...text.matchAll(/([\d.,]+) ?([a-z]+)/g)] : [];
    const terms = parts.map(([, count, unit]): [string, number | undefined] => [count, secondsIn(unit)]);
    if (terms.length === 0) terms.push([text, cell.column.unit ?? 1]);
    const total = terms.reduce(
      (sum, [count, unit]) => sum + Number(this.digits(cell, count, unit === 1)) * (unit ?? NaN),
      0,
    );
    if (total >= 0 && total < 1e12) return total;
    throw cell.fault(`${quoted(cell)} is not a duration such as 600, 10 min or 0:10:00`);
  }

  /** The number as JavaScript spells it. */
  private digits(cell: Cell, text: string, expectWhole: boolean): string {
    const [first] = marksThatFit(text);
    if (!first) throw cell.fault(`${quoted(cell)} is not a number`);
    if (!DOUBTFUL.test(text)) return withPoint(text, first);
    const written = text.includes(".") ? "." : ",";
    if (this.mark && this.mark !== written) return withPoint(text, this.mark);
    if (!expectWhole && (this.mark || (written === "." && this.commaSeparated))) return withPoint(text, written);
    const readings = [Number(withPoint(text, written)), text.replace(written, "")];
    throw cell.fault(`${quoted(cell)} may be ${readings.join(" or ")}; write it with no thousands separator`);
  }
}
