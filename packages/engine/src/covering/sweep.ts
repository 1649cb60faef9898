import type { Random } from "../plan/random.js";

import type { CoverProblem } from "./cover-problem.js";

/** Orders the rows so that those of one column lie close together: the incumbent's routes, each beside its like. */
export class Sweep {
  /** By two of the incumbent's columns: how many other columns have rows of both. */
  private readonly overlaps: Float32Array;
  private readonly totals: Float64Array;

  constructor(private readonly problem: CoverProblem) {
    const { rowCount, first, rows, costs, incumbentSize: size } = problem;
    const owners = new Int32Array(rowCount);
    for (let column = 0; column < size; column++)
      for (let at = first[column]; at < first[column + 1]; at++) owners[rows[at]] = column;
    this.overlaps = new Float32Array(size * size);
    this.totals = new Float64Array(size);
    const [met, metBy] = [new Int32Array(size), new Int32Array(size)];
    for (let column = size; column < costs.length; column++) {
      let count = 0;
      for (let at = first[column]; at < first[column + 1]; at++) {
        const owner = owners[rows[at]];
        if (metBy[owner] !== column) met[count++] = owner;
        metBy[owner] = column;
      }
      for (let one = 0; one < count; one++) {
        this.totals[met[one]] += count - 1;
        for (let other = 0; other < count; other++) this.overlaps[met[one] * size + met[other]]++;
      }
    }
  }

  /** By row: its place in a sweep from a random route. */
  places(random: Random): Int32Array {
    const { rowCount, first, rows, incumbentSize: size } = this.problem;
    const places = new Int32Array(rowCount);
    const ties = new Float64Array(size);
    for (let column = random.below(size), place = 0; column >= 0; ) {
      for (let at = first[column]; at < first[column + 1]; at++) places[rows[at]] = place++;
      ties[column] = -Infinity;
      for (let other = 0; other < size; other++) ties[other] += this.overlaps[column * size + other];
      column = -1;
      for (let other = 0, closest = 0; other < size; other++) {
        const share = (ties[other] + 1) / (this.totals[other] + 1);
        if (share > closest) [closest, column] = [share, other];
      }
    }
    return places;
  }
}
