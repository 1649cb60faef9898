import type { BreakPlan, Problem } from "../compile/problem.js";
import { type Sequence, serviceAt } from "./sequence.js";

/** For each break, the gaps that the windows leave it. The first is beyond the last where they leave none. */
export class BreakRanges {
  readonly firstGap: Int32Array;
  readonly lastGap: Int32Array;

  constructor(
    private readonly problem: Problem,
    /** By position: the hard windows of the route that is being timed. */
    private readonly opens: Float64Array,
    private readonly closes: Float64Array,
    mostBreaks: number,
  ) {
    this.firstGap = new Int32Array(mostBreaks);
    this.lastGap = new Int32Array(mostBreaks);
  }

  /** With `keepsSoft`, which needs single windows, soft ones count too. */
  readonly find = (route: Sequence, { earliest, latest, length }: BreakPlan, keepsSoft: boolean): void => {
    const { firstGap, lastGap, opens, closes } = this;
    const { nodes } = this.problem;
    const { softOpens, softCloses } = nodes.windows;
    const last = route.size - 1;
    let gap = -1;
    let time = opens[0];
    for (let k = 0; k < length.length; k++) {
      while (gap < last && time + serviceAt(nodes, route, gap + 1) <= latest[k]) {
        if (++gap === last) break;
        time = Math.max(opens[gap + 1], time + route.legSpan[gap], keepsSoft ? softOpens[route.nodes[gap + 1]] : 0);
      }
      lastGap[k] = gap;
    }
    gap = last;
    time = closes[gap];
    for (let k = length.length - 1; k >= 0; k--) {
      while (gap >= 0 && time >= earliest[k] + length[k]) {
        if (--gap < 0) break;
        time = Math.min(closes[gap], time - route.legSpan[gap], keepsSoft ? softCloses[route.nodes[gap]] : Infinity);
      }
      firstGap[k] = gap;
    }
  };
}
