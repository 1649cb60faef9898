import { tariffCost, windowCost } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import { TIMING } from "../tuning.js";
import type { Chain } from "./chain.js";
import type { OtherRoutes } from "./other-routes.js";
import type { Sequence } from "./sequence.js";
import { SlopeTrick } from "./slope-trick.js";

/**
 * Finds cheap times for a chain. They are the cheapest unless soft windows pull against a link or a duration limit;
 * they always keep every constraint.
 */
export class ChainFit {
  /** The answers of `fit`. The cost leaves out the global duration, which `overhang` holds. */
  readonly times: Float64Array;
  cost = 0.5;
  overhang = 0.5;

  private readonly early: Float64Array;
  private readonly late: Float64Array;
  private readonly trial: Float64Array;
  private readonly slopeTrick: SlopeTrick;

  constructor(
    private readonly problem: Problem,
    private readonly otherRoutes: OtherRoutes,
    private readonly chain: Chain,
    /** Each stop's chosen window. */
    private readonly windows: Int32Array,
  ) {
    const events = chain.opens.length;
    this.times = new Float64Array(events);
    this.early = new Float64Array(events);
    this.late = new Float64Array(events);
    this.trial = new Float64Array(events);
    this.slopeTrick = new SlopeTrick(events);
  }

  /** False if the chain has no solution. */
  readonly fit = (route: Sequence): boolean => {
    const { chain, early, late } = this;
    const { stops, closes } = chain;
    if (!chain.bracket(early, late)) return false;
    this.cost = Infinity;
    this.overhang = 0;
    const { uses, globalDurationRate } = this.problem;
    if (!uses.softWindows && globalDurationRate === 0) return this.fitShortest(route);

    const tariff = route.type.duration;
    if (early[stops - 1] - closes[0] > tariff.max) return false;
    if (tariff.max < Infinity) {
      chain.link(stops - 1, 0, -tariff.max);
      if (early[stops - 1] - early[0] > tariff.max && !chain.raise(early)) return false;
    }
    if (chain.links > 0) chain.lower(late);
    this.fitSoft(route, tariff.rate);
    const duration = this.times[stops - 1] - this.times[0];
    const marginal = tariffCost(tariff, duration) - tariffCost(tariff, duration - 1);
    if (marginal > tariff.rate + 1e-9 && duration > route.work) this.fitSoft(route, marginal);
    return true;
  };

  /** The earliest end allows the least duration, with the latest start that still reaches it. */
  private readonly fitShortest = (route: Sequence): boolean => {
    const { chain, early, late, trial } = this;
    const last = chain.stops - 1;
    late[last] = early[last];
    chain.lower(late);
    if (late[last] - late[0] > route.type.duration.max) return false;
    for (let at = 0; at < chain.events; at++) trial[at] = early[at];
    trial[0] = late[0];
    if (late[0] > early[0]) chain.raise(trial);
    this.keepIfCheaper(route);
    return true;
  };

  private readonly fitSoft = (route: Sequence, durationRate: number): void => {
    const { chain, windows, early, late, trial, slopeTrick } = this;
    const { softOpens, softCloses, earlyRate, lateRate } = this.problem.nodes.windows;
    const { spanStart, spanEnd } = this.otherRoutes;
    const { gaps } = chain;
    const last = chain.stops - 1;
    const alone = spanStart > spanEnd;
    const spanRate = alone ? 0 : this.problem.globalDurationRate;
    const rate = durationRate + TIMING.waitingTieRate + (alone ? this.problem.globalDurationRate : 0);
    slopeTrick.reset();
    slopeTrick.addEarly(late[0], rate);
    if (spanRate > 0 && spanStart > early[0]) slopeTrick.addEarly(Math.min(spanStart, late[0]), spanRate);
    let shift = 0;
    for (let at = 0; at <= last; at++) {
      const window = windows[at];
      if (softOpens[window] > early[at] && late[at] > early[at])
        slopeTrick.addEarly(Math.min(softOpens[window], late[at]) - shift, earlyRate[window]);
      if (softCloses[window] < late[at]) slopeTrick.addLate(softCloses[window] - shift, lateRate[window]);
      if (at === last) {
        if (spanRate > 0 && spanEnd < late[at]) slopeTrick.addLate(spanEnd - shift, spanRate);
        slopeTrick.addLate(-Infinity, rate);
      }
      trial[at] = early[at];
      if (slopeTrick.best + shift > early[at]) trial[at] = slopeTrick.best + shift;
      shift += gaps[at];
    }
    let time = trial[last];
    for (let at = last - 1; at >= 0; at--) {
      time -= gaps[at];
      if (trial[at] < time) time = trial[at];
      else trial[at] = time;
    }
    for (let at = last + 1; at < chain.events; at++) trial[at] = early[at];
    // No time is beyond the latest solution, so this cannot fail.
    if (chain.links > 0) chain.raise(trial);
    this.keepIfCheaper(route);
  };

  private readonly keepIfCheaper = (route: Sequence): void => {
    const { nodes, uses, globalDurationRate } = this.problem;
    const { trial, windows } = this;
    const last = route.size - 1;
    let cost = tariffCost(route.type.duration, trial[last] - trial[0]);
    if (uses.softWindows) for (let at = 0; at <= last; at++) cost += windowCost(nodes, windows[at], trial[at]);
    const overhang = globalDurationRate > 0 ? this.otherRoutes.overhangCost(trial[0], trial[last]) : 0;
    if (cost + overhang >= this.cost + this.overhang) return;
    this.cost = cost;
    this.overhang = overhang;
    for (let at = 0; at < this.chain.events; at++) this.times[at] = trial[at];
  };
}
