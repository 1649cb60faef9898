import { excerpt, ReadError } from "../read-error.js";
import { columnsOf, isNumeric, type Line, type Row, rowOf, wholeNumber } from "./lines.js";

const SECTION = /^([A-Z_]+)_SECTION\s*:?$/i;
const SPECIFICATION = /^([A-Z_]+)\s*:(.*)$/i;

/** The `KEY : value` lines and the sections of a file. It remembers which were asked for, so none is lost unseen. */
export class VrplibFile {
  /** The EOF line is optional, but shows that the file is whole. */
  readonly hasEnd: boolean = false;
  private readonly specifications = new Map<string, Line>();
  private readonly sections = new Map<string, Line[]>();
  private readonly starts = new Map<string, number>();
  private readonly asked = new Set<string>();

  constructor(lines: readonly Line[]) {
    let section: Line[] | undefined;
    for (const line of lines) {
      this.hasEnd = /^EOF$/i.test(line.text);
      if (this.hasEnd) break;
      if (section && isNumeric(line)) {
        section.push(line);
        continue;
      }
      const [, word, value] = SECTION.exec(line.text) ?? SPECIFICATION.exec(line.text) ?? [];
      if (!word) {
        const found = `"${excerpt(line.text)}"`;
        throw new ReadError(`expected "KEY : value", a section or its numbers, found ${found}`, { line: line.number });
      }
      const key = word.toUpperCase() + (value === undefined ? "_SECTION" : "");
      if (this.starts.has(key) && key !== "COMMENT")
        throw new ReadError(`${key} is given twice`, { line: line.number });
      this.starts.set(key, line.number);
      section = value === undefined ? [] : undefined;
      if (section) this.sections.set(key, section);
      else this.specifications.set(key, { number: line.number, text: value.trim() });
    }
  }

  /** An error at the line of this specification or section. */
  fault(key: string, message: string): ReadError {
    return new ReadError(message, { line: this.starts.get(key) });
  }

  text(key: string): string | undefined {
    this.asked.add(key);
    return this.specifications.get(key)?.text;
  }

  numbers(key: string): Row | undefined {
    this.asked.add(key);
    const line = this.specifications.get(key);
    return line && rowOf(line);
  }

  rows(name: string): Row[] | undefined {
    this.asked.add(`${name}_SECTION`);
    return this.sections.get(`${name}_SECTION`)?.map(rowOf);
  }

  /** A section with one line for each node or vehicle, in their order and without their numbers. */
  table(name: string, count: number, columns?: readonly string[]): Row[] | undefined {
    const rows = this.rows(name);
    if (!rows) return undefined;
    if (rows.length !== count) {
      throw this.fault(`${name}_SECTION`, `${name}_SECTION should have ${count} lines, but has ${rows.length}`);
    }
    const table: Row[] = new Array(count);
    for (const row of rows) {
      const { line } = row;
      const [number, ...values] = columns ? columnsOf(row, ["number", ...columns]) : row.values;
      wholeNumber(number, "a line's first number", { min: 1, max: count, line });
      if (table[number - 1]) throw new ReadError(`${name}_SECTION lists ${number} twice`, { line });
      table[number - 1] = { line, values };
    }
    return table;
  }

  /** What a section gives for each node or vehicle, or else a specification of the same name for all. */
  each(name: string, count: number, columns?: readonly string[]): Row[] | undefined {
    const forAll = this.numbers(name);
    if (forAll && columns) columnsOf(forAll, columns);
    return this.table(name, count, columns) ?? (forAll && new Array(count).fill(forAll));
  }

  unread(): string[] {
    return [...this.starts.keys()].filter((key) => !this.asked.has(key));
  }
}
