import { type Remarks, writeInstead } from "./remarks.js";
import { bad, type Cell, quoted, type Table } from "./table.js";
import { metersIn, secondsIn } from "./units.js";

type Mark = "." | ",";

/** One mark and then three digits: a fraction in one country and thousands in the next. */
const DOUBTFUL = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const SPELLED: Record<Mark, RegExp> = {
  ".": /^[-+]?(\d+|[1-9]\d{0,2}([, ']\d{3})+|(?=\.\d))(\.\d*)?(e[-+]?\d+)?$/i,
  ",": /^[-+]?(\d+|[1-9]\d{0,2}([. ']\d{3})+|(?=,\d))(,\d*)?(e[-+]?\d+)?$/i,
};
const NUMERIC_COLUMN = /lat$|lng$|cost|duration|distance|value$|^load /;
const CURRENCY = /^(?:R?\$|[€£]|EUR|USD|GBP|CHF) ?| ?(?:[$€£]|EUR|USD|GBP|CHF)$/i;
const WITH_UNIT = /^(.*?[\d.,]) ?((?!e[-+]?\d+$)\p{L}[\p{L}\d ]*)\.?$/iu;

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

/** Parts "30 kg" into its number and its unit. */
export function splitUnit(text: string): [number: string, unit?: string] {
  const [, number = plain(text), unit] = WITH_UNIT.exec(plain(text.slice(0, 100))) ?? [];
  return [number, unit];
}

/** Reads the numbers of one table, by the decimal mark that its clear cases show. */
export class Numbers {
  private readonly mark?: Mark;
  /** Coordinates keep their points in any country, so they do not tell what a comma is. */
  private readonly markOutsidePlaces?: Mark;
  private readonly loadMark?: Mark;
  private readonly delimiter?: string;

  constructor(
    { rows, sheet }: Table,
    private readonly remarks: Remarks,
  ) {
    const [seen, seenOutsidePlaces, seenInLoads] = [new Set<Mark>(), new Set<Mark>(), new Set<Mark>()];
    for (const { cells } of rows) {
      for (const [key, { text }] of cells) {
        const marks = NUMERIC_COLUMN.test(key) && /[.,]/.test(text) ? marksThatFit(splitUnit(text)[0]) : [];
        if (marks.length !== 1) continue;
        seen.add(marks[0]);
        if (marks[0] === "," || sheet.delimiter === "," || !/(lat|lng)$/.test(key)) seenOutsidePlaces.add(marks[0]);
        if (key.startsWith("load")) seenInLoads.add(marks[0]);
      }
    }
    [this.mark, this.markOutsidePlaces, this.loadMark] = [seen, seenOutsidePlaces, seenInLoads].map((marks) =>
      marks.size === 1 ? [...marks][0] : undefined,
    );
    this.delimiter = sheet.delimiter;
  }

  real(cell: Cell): number {
    const value = Number(this.digits(cell, plain(cell.text).replace(CURRENCY, ""), false));
    if (Number.isFinite(value)) return value;
    throw bad(cell, "is too large");
  }

  /** A load without its unit, as JavaScript spells it. It stays text, which holds more digits than a number. */
  amount(cell: Cell): string {
    const [text] = splitUnit(cell.text);
    if (this.loadMark && DOUBTFUL.test(text) && !this.isTyped(text)) return this.guessed(cell, text, this.loadMark);
    // Coordinates keep their points in any country, so they alone do not make 1.500 a fraction.
    const suitsDelimiter = text.includes(".") === (this.delimiter === ",");
    return this.digits(cell, text, text.endsWith("00") || !suitsDelimiter);
  }

  /** A number in the column's unit, or a duration that names its own: "90s", "1h 30min", "1h30", "0:10:00". */
  seconds(cell: Cell): number {
    const text = plain(cell.text)
      .toLowerCase()
      .replace(/^(\d+ ?h ?[0-5]\d)$/, "$1m")
      .replace(/(?<=[a-z])\./g, "")
      .replace(/(?<=\d)'$/, "m");
    const clock = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
    if (clock && !clock[3] && cell.column.unit !== 3600)
      throw bad(cell, "may be hours or minutes; write it as h:mm:ss");
    if (clock) return Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(clock[3] ?? 0);
    const parts = /^([\d.,]{1,15} ?[a-z]+ ?){1,3}$/.test(text) ? [...text.matchAll(/([\d.,]+) ?([a-z]+)/g)] : [];
    const terms = parts.map(([, count, unit]): [string, number | undefined] => [count, secondsIn(unit)]);
    if (terms.length === 0) terms.push([text, cell.column.unit ?? 1]);
    const total = terms.reduce(
      (sum, [count, unit]) => sum + Number(this.digits(cell, count, unit === 1)) * (unit ?? NaN),
      0,
    );
    if (total >= 0 && total < 1e12) return total;
    throw bad(cell, "is not a duration such as 600, 10 min or 0:10:00");
  }

  /** A number in the column's unit or its own, or else in kilometres. */
  meters(cell: Cell): number {
    const [text, unit] = splitUnit(cell.text);
    const size = unit === undefined ? (cell.column.unit ?? 1000) : metersIn(unit.toLowerCase());
    const meters = Math.round(Number(this.digits(cell, text, true)) * (size ?? NaN));
    if (meters >= 0 && meters < 1e12) return meters;
    throw bad(cell, "is not a distance such as 200 km");
  }

  /** A workbook's number cells are written with a point, and never end in a zero after it. */
  private isTyped(text: string): boolean {
    return this.delimiter === undefined && /\.\d\d[1-9]$/.test(text);
  }

  /** The number as JavaScript spells it. */
  private digits(cell: Cell, text: string, expectWhole: boolean): string {
    const [first] = marksThatFit(text);
    if (!first) throw bad(cell, "is not a number");
    if (!DOUBTFUL.test(text)) return withPoint(text, first);
    if (this.isTyped(text)) return text;
    const written = text.includes(".") ? "." : ",";
    const mark = written === "," ? this.markOutsidePlaces : this.mark;
    if (mark && mark !== written) return this.guessed(cell, text, mark);
    const suitsDelimiter = this.delimiter === (written === "." ? "," : ";");
    if (!expectWhole && (mark || suitsDelimiter)) return this.guessed(cell, text, written);
    const readings = [Number(withPoint(text, written)), text.replace(written, "")];
    throw bad(cell, `may be ${readings.join(" or ")}; write it with no thousands separator`);
  }

  /** A number that may be a fraction or thousands, read with this decimal mark. */
  private guessed(cell: Cell, text: string, mark: Mark): string {
    const value = withPoint(text, mark);
    // A fourth decimal leaves no doubt.
    const other = text.includes(mark) ? text.replace(mark, "") : `${text}0`;
    const message = `${quoted(cell)} is read as ${Number(value)}, with "${mark}" as the decimal mark`;
    this.remarks.assume(cell.place, "decimal mark", message, writeInstead(plain(cell.text).replace(text, other)));
    return value;
  }
}
