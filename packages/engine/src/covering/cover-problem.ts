import type { Claim } from "../rules/rule.js";

/** Set partitioning: choose columns that hold each row exactly once, at the least cost. */
export interface CoverProblem {
  readonly rowCount: number;
  /** By column: its range in `rows`, its cost, and the kind of vehicle that it takes. */
  readonly first: Int32Array;
  readonly rows: Int32Array;
  readonly costs: Float64Array;
  readonly kinds: Int32Array;
  /** By kind: how many columns may be chosen. */
  readonly supply: Int32Array;
  /** By column: what it asks of the ties. By tie, in two cells: the least and the most that it may be at all. */
  readonly claims: (readonly Claim[])[];
  readonly ties: Int32Array;
  /** The first so many columns are a cover: the one to beat. */
  readonly incumbentSize: number;
}

export function incumbentCost({ costs, incumbentSize }: CoverProblem): number {
  return costs.subarray(0, incumbentSize).reduce((sum, cost) => sum + cost, 0);
}

/** Whether a claim can be met within the ranges of the ties, which begin at the cell `from`. */
export function isGranted({ tie, least, most }: Claim, ranges: Int32Array, from = 0): boolean {
  return least <= ranges[from + 2 * tie + 1] && most >= ranges[from + 2 * tie];
}

export function grant({ tie, least, most }: Claim, ranges: Int32Array, from = 0): void {
  ranges[from + 2 * tie] = Math.max(ranges[from + 2 * tie], least);
  ranges[from + 2 * tie + 1] = Math.min(ranges[from + 2 * tie + 1], most);
}
