import { mostBreaksOf, tariffCost } from "../compile/lookups.js";
import type { BreakPlan, Problem } from "../compile/problem.js";
import type { WorkMeter } from "../compile/work-meter.js";
import { TIMING } from "../tuning.js";
import { restOf } from "./break-links.js";
import { BreakRanges } from "./break-ranges.js";
import { BreakSearch } from "./break-search.js";
import { ChainTimer } from "./chain-timer.js";
import { LabelSetting } from "./label-setting.js";
import type { OtherRoutes } from "./other-routes.js";
import type { RouteLinks } from "./route-links.js";
import { type Sequence, scheduleCost } from "./sequence.js";

/**
 * Schedules one route in about a microsecond. Every schedule keeps every rule. It is the cheapest under hard windows,
 * breaks and duration costs. Where breaks meet soft windows, links or frequencies, the likely places for them are tried
 * first, and then the others up to a limit.
 */
export class QuickTimer {
  private readonly timer: ChainTimer;
  private readonly labelSetting: LabelSetting;
  private readonly breakSearch: BreakSearch;
  private readonly gaps: Int32Array;
  private readonly ranges: BreakRanges;
  /** A schedule that costs no more than this ends the search. */
  private enough = 0.5;
  private triesLeft = 0;

  constructor(
    private readonly problem: Problem,
    routeLinks: RouteLinks,
    otherRoutes: OtherRoutes,
    meter: WorkMeter,
  ) {
    const mostBreaks = mostBreaksOf(problem.fleet);
    this.labelSetting = new LabelSetting(problem, mostBreaks, meter);
    this.timer = new ChainTimer(problem, routeLinks, otherRoutes, this.labelSetting.windows, meter);
    this.breakSearch = new BreakSearch(problem, this.timer, meter, this.attempt);
    this.ranges = new BreakRanges(problem, this.timer.opens, this.timer.closes, mostBreaks);
    this.gaps = new Int32Array(mostBreaks);
  }

  /** Writes the route's schedule and returns what its times cost, the global duration aside; Infinity if none was found. */
  readonly schedule = (route: Sequence, vehicle: number, thorough: boolean): number => {
    const { timer } = this;
    timer.begin(route, vehicle);
    const plan = route.type.breaks;
    if (plan.length.length === 0 && !this.problem.uses.severalWindows) timer.time(route, plan, this.gaps);
    else if ((thorough || !this.keepsItsBreaks(route, plan)) && this.tryShortest(route, plan))
      this.search(route, thorough);
    return timer.bestCost;
  };

  /** What the times of a scheduled route cost, the global duration aside. */
  costOf(route: Sequence): number {
    return scheduleCost(this.problem, route);
  }

  /** Where the breaks were before the edit is most often still right. */
  private readonly keepsItsBreaks = (route: Sequence, plan: BreakPlan): boolean => {
    const { uses } = this.problem;
    const { gaps, timer } = this;
    if (uses.severalWindows) return false;
    for (let k = 0; k < plan.length.length; k++) gaps[k] = route.breakGaps[k];
    if (uses.softWindows) return this.keepsSoftWindows(route, plan);
    return (
      timer.time(route, plan, gaps) &&
      timer.bestCost <= tariffCost(route.type.duration, route.work + restOf(route, plan))
    );
  };

  /** Moves each break no further than the soft windows ask. If it is in their way wherever it goes, it tries both sides. */
  private readonly keepsSoftWindows = (route: Sequence, plan: BreakPlan): boolean => {
    const { gaps, timer } = this;
    const { firstGap, lastGap } = this.ranges;
    const breaks = plan.length.length;
    this.ranges.find(route, plan, true);
    for (let k = 0; k < breaks; k++) {
      const wanted = this.preferredGap(route, k);
      const nearest = Math.max(Math.min(firstGap[k], lastGap[k]), Math.min(wanted, Math.max(firstGap[k], lastGap[k])));
      gaps[k] = Math.max(nearest, k > 0 ? gaps[k - 1] : -1);
    }
    timer.time(route, plan, gaps);
    for (let k = 0; k < breaks; k++) {
      const held = gaps[k];
      for (let gap = Math.max(lastGap[k], held - 1); gap <= Math.min(firstGap[k], held + 1); gap++) {
        gaps[k] = gap;
        if (gap !== held) timer.time(route, plan, gaps);
      }
      gaps[k] = timer.bestCost < Infinity ? route.breakGaps[k] : held;
    }
    return timer.bestCost < Infinity;
  };

  /** Where break k is, unless hours count and it can be taken before or after the route. */
  private readonly preferredGap = (route: Sequence, k: number): number => {
    const held = this.gaps[k];
    if (!this.problem.uses.duration) return held;
    if (held >= 0 && this.ranges.lastGap[k] === route.size - 1) return route.size - 1;
    return this.ranges.firstGap[k] < 0 ? -1 : held;
  };

  /** The windows and gaps that make the route shortest. False if the windows alone rule out every place for the breaks. */
  private readonly tryShortest = (route: Sequence, plan: BreakPlan): boolean => {
    const { labelSetting, timer } = this;
    const { duration } = route.type;
    if (!labelSetting.find(route, timer.opens, timer.closes, plan, undefined) || labelSetting.duration > duration.max)
      return false;
    this.enough = tariffCost(duration, labelSetting.duration) + 1e-9;
    for (let k = 0; k < plan.length.length; k++) this.gaps[k] = labelSetting.breakGaps[k];
    if (timer.bestTotal > this.enough) timer.time(route, plan, this.gaps);
    return true;
  };

  private readonly search = (route: Sequence, thorough: boolean): void => {
    const { uses, globalDurationRate } = this.problem;
    const { timer } = this;
    const { breaks, frequencies } = route.type;
    const isLinked = timer.routeLinkCount > 0 || frequencies.length > 0;
    if (breaks.length.length === 0 || !(isLinked || uses.softWindows || globalDurationRate > 0)) return;
    if (!thorough) this.enough = Number.MAX_VALUE;
    this.triesLeft = thorough ? TIMING.breakPlacings.thorough : TIMING.breakPlacings.quick;
    if (timer.bestCost < Infinity && !this.isDone) {
      this.ranges.find(route, breaks, false);
      for (let k = 0; k < breaks.length.length; k++) this.moveBreak(route, breaks, k);
    }
    if (!this.isDone && (timer.bestCost === Infinity || isLinked)) this.breakSearch.run(route);
  };

  private get isDone(): boolean {
    return this.timer.bestTotal <= this.enough || this.triesLeft <= 0;
  }

  /** Tries break k in each gap that the others leave it, the nearest first. */
  private readonly moveBreak = (route: Sequence, plan: BreakPlan, k: number): void => {
    const { gaps } = this;
    const breaks = plan.length.length;
    for (let other = 0; other < breaks; other++) gaps[other] = route.breakGaps[other];
    const held = gaps[k];
    const first = Math.max(this.ranges.firstGap[k], k > 0 ? gaps[k - 1] : -1);
    const last = Math.min(this.ranges.lastGap[k], k + 1 < breaks ? gaps[k + 1] : route.size - 1);
    for (let step = 1; step <= 2 * Math.max(held - first, last - held) && !this.isDone; step++) {
      gaps[k] = step & 1 ? held + ((step + 1) >> 1) : held - (step >> 1);
      if (gaps[k] >= first && gaps[k] <= last) this.attempt(route, plan, gaps);
    }
    gaps[k] = held;
  };

  /** True if the search is done. */
  private readonly attempt = (route: Sequence, plan: BreakPlan, gaps: Int32Array): boolean => {
    const { timer } = this;
    this.triesLeft--;
    if (!this.problem.uses.severalWindows || this.labelSetting.find(route, timer.opens, timer.closes, plan, gaps))
      timer.time(route, plan, gaps);
    return this.isDone;
  };
}
