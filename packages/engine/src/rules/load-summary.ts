import { columns, NO_DOUBLES } from "../compile/columns.js";

/** For each load type that goes up and down: its level on each leg, counted from a start of zero. */
export class LoadSummary {
  readonly lowest: Float64Array;
  readonly highest: Float64Array;
  /** What has to be aboard at the start when deliveries are kept apart from returns. */
  readonly preload: Float64Array;
  /** These are indexed by `mixedType * route.size + leg`. */
  level = NO_DOUBLES;
  lowestUpTo = NO_DOUBLES;
  highestUpTo = NO_DOUBLES;
  lowestFrom = NO_DOUBLES;
  highestFrom = NO_DOUBLES;

  constructor(mixedCount: number) {
    [this.lowest, this.highest, this.preload] = mixedCount > 0 ? columns(3, mixedCount) : Array(3).fill(NO_DOUBLES);
  }

  reserve(size: number): void {
    if (size <= this.level.length) return;
    [this.level, this.lowestUpTo, this.highestUpTo, this.lowestFrom, this.highestFrom] = columns(5, 2 * size);
  }
}
