import { excerpt, ReadError } from "../read-error.js";
import { type Line, Lines } from "./lines.js";
import type { Attributes, XmlVisitor } from "./workbook-archive.js";
import { isoText, numberText } from "./workbook-formats.js";
import { type Book, RichText, type Tab } from "./workbook-parts.js";

/** The filled rows times the columns up to the last filled one. */
const MOST_CELLS = 10_000_000;
const MOST_COLUMNS = 16_384;
const MIDNIGHT = " 00:00:00";

/** Cells of one column that are merged. Rows are numbered as the spreadsheet shows them. */
export interface Merged {
  readonly column: number;
  readonly top: number;
  readonly bottom: number;
}

/** The filled rows of a tab, as text. */
export function rowsOf(book: Book, tab: Tab, name: string): { lines: Line[]; merged: Merged[] } {
  const reader = new TabReader(book, name);
  if (!book.archive.walk(tab.path, reader, "ofTab")) throw book.archive.unreadable(`${excerpt(tab.name)} is missing`);
  return reader.result();
}

function columnOf(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) number = number * 26 + (reference.charCodeAt(at) & 31);
  return number - 1;
}

class TabReader implements XmlVisitor {
  private readonly lines: Lines;
  private readonly merged: Merged[] = [];
  private readonly rich = new RichText();
  private readonly timedColumns = new Set<number>();
  private readonly midnights: [cells: string[], column: number][] = [];
  private row: Line = { number: 0, cells: [] };
  private cell: { column: number; attributes: Attributes; value?: string; formula?: string } = {
    column: -1,
    attributes: {},
  };
  private width = 0;

  constructor(
    private readonly book: Book,
    private readonly name: string,
  ) {
    this.lines = new Lines(name);
  }

  /** A row or a cell with no reference follows the one before it. */
  open(element: string, attributes: Attributes): void {
    const { r: reference } = attributes;
    if (element === "c") {
      this.cell = { column: reference ? columnOf(reference) : this.cell.column + 1, attributes };
    } else if (element === "row") {
      const number = reference ? Number(reference) : this.row.number + 1;
      if (!(number > this.row.number)) throw this.book.archive.unreadable("its rows are out of order");
      this.row = { number, cells: [] };
      this.cell.column = -1;
    } else if (element === "mergeCell") {
      const [, letters, top, bottom] = /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(attributes.ref ?? "") ?? [];
      if (top !== bottom) this.merged.push({ column: columnOf(letters), top: Number(top), bottom: Number(bottom) });
    } else this.rich.open(element);
  }

  close(element: string, text: string): void {
    if (element === "v") this.cell.value = text;
    else if (element === "f") this.cell.formula = text;
    else if (element === "c") this.put(this.textOfCell());
    else if (element === "row") this.lines.add(this.row);
    else this.rich.close(element, text);
  }

  result(): { lines: Line[]; merged: Merged[] } {
    // Midnight is a time of day only in a column that has others, or that ends what the one before it starts.
    for (const [cells, column] of this.midnights) {
      if (this.timedColumns.has(column) || this.timedColumns.has(column - 1)) continue;
      cells[column] = cells[column].replace(MIDNIGHT, "");
    }
    return { lines: this.lines.all, merged: this.merged };
  }

  private textOfCell(): string {
    const { column, attributes, value = "", formula } = this.cell;
    const { t: type = "n", s: style } = attributes;
    const inline = this.rich.take();
    if (inline || type === "str") return inline || value;
    // A formula that was never worked out is no empty cell. As text it gets a message.
    if (value === "") return formula === undefined ? "" : `=${formula}`;
    if (type === "s") return this.book.strings[Number(value)] ?? "#REF!";
    if (type === "b") return `${value === "1" || value === "true"}`;
    if (type !== "n" && type !== "d") return value;
    const format = this.book.formats[Number(style ?? 0)] ?? {};
    const text = type === "d" ? isoText(value, format) : numberText(value, format, this.book.dayZero);
    if (text.endsWith(MIDNIGHT)) this.midnights.push([this.row.cells, column]);
    else if (text.includes(":")) this.timedColumns.add(column);
    return text;
  }

  private put(text: string): void {
    const [{ cells }, { column }] = [this.row, this.cell];
    if (text.trim() === "") return;
    if (!(column >= 0 && column < MOST_COLUMNS)) throw this.book.archive.unreadable("a cell is in no column");
    this.width = Math.max(this.width, column + 1);
    if (this.width * (this.lines.all.length + 1) > MOST_CELLS) {
      throw new ReadError(`${this.name} is over the limit of ${MOST_CELLS.toLocaleString("en")} cells`);
    }
    while (cells.length < column) cells.push("");
    cells[column] = text;
  }
}
