import { slotsOf } from "./columns.js";
import type { Opened } from "./grid.js";
import type { Line } from "./lines.js";
import { writeInstead } from "./remarks.js";
import type { Merged } from "./workbook-rows.js";

/** A cell that only repeats the top of its merged range. */
interface Repeat {
  readonly number: number;
  readonly column: number;
}

/** Copies each merged cell down into the rows that it spans, the header aside. */
export function fillMerged(lines: readonly Line[], merged: readonly Merged[]): Repeat[] {
  const indices = new Map(merged.length > 0 ? lines.map(({ number }, index) => [number, index]) : []);
  const repeats: Repeat[] = [];
  for (const { column, top, bottom } of merged) {
    const first = indices.get(top);
    const text = first ? lines[first].cells[column] : undefined;
    if (!first || !text) continue;
    for (let index = first + 1; index < lines.length && lines[index].number <= bottom; index++) {
      const { cells, number } = lines[index];
      if (cells[column]) continue;
      while (cells.length < column) cells.push("");
      cells[column] = text;
      repeats.push({ number, column });
    }
  }
  return repeats;
}

/** A merged date holds for each of its rows, but a merged weight or time on site is that of them all. */
export function countMergedOnce({ sheet, remarks }: Opened, repeats: readonly Repeat[]): void {
  if (sheet.kind !== "shipments" || repeats.length === 0) return;
  const slots = slotsOf(sheet.fields, sheet.kind);
  const rows = new Map(sheet.rowNumbers?.map((number, row) => [number, row]));
  for (const { number, column } of repeats) {
    const row = rows.get(number);
    if (row === undefined || !/^load |(value|duration)$/.test(slots[column])) continue;
    const message = "this cell is merged with the one above, so its amount counts once, in the first row";
    remarks.assume({ sheet: 0, row, column }, "merged", message, writeInstead(sheet.rows[row][column]));
    sheet.rows[row][column] = "0";
  }
}
