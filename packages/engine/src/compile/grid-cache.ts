import { TABLES } from "../tuning.js";

/** Remembers a positive number for each cell of a grid: in a table if the grid is small enough, else for those in use. */
export class GridCache {
  private readonly table: Int32Array;
  private readonly recent = new Map<number, number>();

  constructor(
    rows: number,
    private readonly columns: number,
  ) {
    this.table = new Int32Array(rows * columns <= TABLES.mostTransitions ? rows * columns : 0);
  }

  /** 0 if it is not known. */
  get(row: number, column: number): number {
    const cell = row * this.columns + column;
    return cell < this.table.length ? this.table[cell] : (this.recent.get(cell) ?? 0);
  }

  set(row: number, column: number, value: number): void {
    const cell = row * this.columns + column;
    if (this.recent.size > TABLES.mostCachedTransitions) this.recent.clear();
    if (cell < this.table.length) this.table[cell] = value;
    else this.recent.set(cell, value);
  }
}
