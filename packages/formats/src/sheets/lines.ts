import { LIMITS, overLimit } from "../limits.js";
import { ReadError } from "../read-error.js";
import type { Kind } from "./sheet.js";

/** For titles, headers and totals, which are told from the data later. */
const SPARE_ROWS = 1000;

/** A row of a file that is not empty. */
export interface Line {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: string[];
}

/** Takes a file's rows one by one. It keeps no empty ones and stops at the limit, so neither can fill the memory. */
export class Lines {
  readonly all: Line[] = [];

  constructor(
    private readonly name: string,
    private readonly kind: Kind = "shipments",
  ) {}

  add(line: Line): void {
    const { cells } = line;
    for (const [at, cell] of cells.entries()) cells[at] = cell.trim().normalize();
    if (!cells.some(Boolean)) return;
    // The first row may be the header, whose empty cells are columns too.
    if (this.all.length > 0) cells.length = cells.findLastIndex(Boolean) + 1;
    if (this.all.push(line) > LIMITS[this.kind] + SPARE_ROWS) {
      throw new ReadError(`${this.name}: ${overLimit(this.kind)}`);
    }
  }
}
