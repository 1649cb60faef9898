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
  /** The first so many columns are a cover: the one to beat. */
  readonly incumbentSize: number;
}

export function incumbentCost({ costs, incumbentSize }: CoverProblem): number {
  return costs.subarray(0, incumbentSize).reduce((sum, cost) => sum + cost, 0);
}
