import { mostBreaksOf, mostStopsOf } from "../compile/lookups.js";
import type { BreakPlan, Problem } from "../compile/problem.js";
import type { WorkMeter } from "../compile/work-meter.js";
import { TIMING, WORK } from "../tuning.js";
import type { ChainTimer } from "./chain-timer.js";
import { type Sequence, serviceAt } from "./sequence.js";

/**
 * Goes through the gaps and lengths that a route's breaks could have, depth first and as a driver would choose: late, and
 * no longer than a frequency asks. Bounds that take constant time leave few placings to be timed.
 */
export class BreakSearch {
  /** By position, leaving breaks aside: the earliest and latest start, and the work up to the start and the departure. */
  private readonly early: Float64Array;
  private readonly late: Float64Array;
  private readonly reached: Float64Array;
  private readonly worked: Float64Array;
  private readonly gaps: Int32Array;
  /** At `k * frequencies + f`, before break k is placed: when the stretch that frequency f limits began. */
  private readonly beganAtWork: Float64Array;
  private readonly beganBy: Float64Array;
  /** By the number of breaks: room for a plan. */
  private readonly plans: { earliest: Float64Array; latest: Float64Array; length: Float64Array }[] = [];
  private nodesLeft = 0;

  constructor(
    private readonly problem: Problem,
    private readonly timer: ChainTimer,
    private readonly meter: WorkMeter,
    /** Times a placing. True ends the search. */
    private readonly attempt: (route: Sequence, plan: BreakPlan, gaps: Int32Array) => boolean,
  ) {
    const breaks = mostBreaksOf(problem.fleet);
    const frequencies = problem.fleet.types.reduce((most, type) => Math.max(most, type.frequencies.length), 0);
    const perStop = (): Float64Array => new Float64Array(breaks > 0 ? mostStopsOf(problem) : 0);
    [this.early, this.late, this.reached, this.worked] = [perStop(), perStop(), perStop(), perStop()];
    this.gaps = new Int32Array(breaks);
    this.beganAtWork = new Float64Array((breaks + 1) * frequencies);
    this.beganBy = new Float64Array((breaks + 1) * frequencies);
  }

  readonly run = (route: Sequence): void => {
    const { timer, early, late, reached, worked } = this;
    if (!timer.holdsWithoutBreaks(route)) return;
    for (let at = 0, work = 0; at < route.size; work += route.legSpan[at++]) {
      early[at] = timer.early[at];
      late[at] = timer.late[at];
      reached[at] = work;
      worked[at] = work + serviceAt(this.problem.nodes, route, at);
    }
    const { earliest, latest, length } = route.type.breaks;
    this.plans[length.length] ??= { earliest, latest, length: length.slice() };
    const plan = this.plans[length.length];
    plan.earliest = earliest;
    plan.latest = latest;
    for (let f = 0; f < route.type.frequencies.length; f++) {
      this.beganAtWork[f] = 0;
      this.beganBy[f] = late[0];
    }
    this.nodesLeft = TIMING.breakPlacings.nodesPerBreak * (length.length + 1);
    this.place(route, plan, 0, -Infinity);
  };

  /** Places break k and those after it. No stop from here on starts before `shift` plus the work up to it. */
  private readonly place = (route: Sequence, plan: BreakPlan, k: number, shift: number): boolean => {
    const { gaps, early, reached, worked } = this;
    const { breaks, frequencies } = route.type;
    const last = route.size - 1;
    if (k === breaks.length.length)
      return (
        this.keepsFrequencies(route, k, route.work, Math.max(early[last], shift + route.work)) &&
        this.attempt(route, plan, gaps)
      );
    const first = k > 0 ? gaps[k - 1] : -1;
    let gap = first;
    while (gap < last && Math.max(early[gap + 1] - reached[gap + 1], shift) + worked[gap + 1] <= plan.latest[k]) gap++;
    for (; gap >= first && (gap === last || this.late[gap + 1] >= plan.earliest[k] + breaks.length[k]); gap--) {
      this.meter.work += WORK.perLabel * (1 + frequencies.length);
      gaps[k] = gap;
      const isInside = gap >= 0 && gap < last;
      const before = gap < 0 ? -Infinity : Math.max(early[gap] - reached[gap], shift);
      const begin = Math.max(plan.earliest[k], gap < 0 ? 0 : before + worked[gap]);
      if (isInside && !this.keepsFrequencies(route, k, worked[gap], begin)) continue;
      for (let length = breaks.length[k]; length < Infinity; length = isInside ? nextLength(route, length) : Infinity) {
        if (this.nodesLeft-- <= 0) return true;
        plan.length[k] = length;
        const after = gap === last ? shift : Math.max(before + length, begin + length - reached[gap + 1]);
        if (gap < last && after + reached[gap + 1] > this.late[gap + 1]) break;
        if (this.take(route, k, gap, length) && this.place(route, plan, k + 1, after)) return true;
      }
    }
    return false;
  };

  /** Whether every stretch could last until this much work is done and this time has come. */
  private readonly keepsFrequencies = (route: Sequence, k: number, work: number, time: number): boolean => {
    const { frequencies } = route.type;
    for (let f = 0, at = k * frequencies.length; f < frequencies.length; f++, at++) {
      if (Math.max(work - this.beganAtWork[at], time - this.beganBy[at]) > frequencies[f].maxInterval) return false;
    }
    return true;
  };

  /** Notes the stretches after break k. False if the breaks that are left could not cover the work that is. */
  private readonly take = (route: Sequence, k: number, gap: number, length: number): boolean => {
    const { beganAtWork, beganBy } = this;
    const { frequencies, breaks } = route.type;
    const isInside = gap >= 0 && gap < route.size - 1;
    const stretchesLeft = gap === route.size - 1 ? 1 : breaks.length.length - k;
    for (let f = 0, at = k * frequencies.length; f < frequencies.length; f++, at++) {
      const counts = isInside && length >= frequencies[f].minLength;
      const next = at + frequencies.length;
      beganAtWork[next] = counts ? this.reached[gap + 1] : beganAtWork[at] - (isInside ? length : 0);
      beganBy[next] = counts ? this.late[gap + 1] : beganBy[at];
      if (route.work - beganAtWork[next] > stretchesLeft * frequencies[f].maxInterval) return false;
    }
    return true;
  };
}

/** The next length at which a break counts for one more frequency. */
function nextLength({ type }: Sequence, length: number): number {
  let next = Infinity;
  for (const { minLength } of type.frequencies) if (minLength > length && minLength < next) next = minLength;
  return next;
}
