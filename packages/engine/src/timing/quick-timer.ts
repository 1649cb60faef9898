import { mostBreaksOf, mostStopsOf, tariffCost } from "../compile/lookups.js";
import type { BreakPlan, Problem } from "../compile/problem.js";
import { linkBreakToGap, linkFrequencies, restOf } from "./break-links.js";
import { Chain } from "./chain.js";
import { ChainFit } from "./chain-fit.js";
import { LabelSetting } from "./label-setting.js";
import type { OtherRoutes } from "./other-routes.js";
import type { RouteLinks } from "./route-links.js";
import { delayIn, narrowAtHubs, type Sequence, serviceAt } from "./sequence.js";

/**
 * Schedules one route in about a microsecond. Every schedule keeps every rule. It is the cheapest under hard windows,
 * breaks and duration costs; where breaks meet soft windows, links or frequencies, only some places for them are tried.
 */
export class QuickTimer {
  private readonly chain: Chain;
  private readonly fit: ChainFit;
  private readonly labelSetting: LabelSetting;
  private readonly opens: Float64Array;
  private readonly closes: Float64Array;
  private readonly gaps: Int32Array;
  private baseLinks = 0;
  private bestCost = 0.5;
  private bestTotal = 0.5;

  constructor(
    private readonly problem: Problem,
    private readonly routeLinks: RouteLinks,
    private readonly otherRoutes: OtherRoutes,
  ) {
    const mostBreaks = mostBreaksOf(problem.fleet);
    const mostFrequencies = problem.fleet.types.reduce((most, type) => Math.max(most, type.frequencies.length), 0);
    const stops = mostStopsOf(problem);
    const breakLinks = (mostBreaks + 1) * (mostFrequencies + 5);
    this.chain = new Chain(stops + 2 * mostBreaks, stops + 2 * problem.precedence.count + breakLinks);
    this.labelSetting = new LabelSetting(problem, mostBreaks);
    this.fit = new ChainFit(problem, otherRoutes, this.chain, this.labelSetting.windows);
    this.opens = new Float64Array(stops);
    this.closes = new Float64Array(stops);
    this.gaps = new Int32Array(mostBreaks);
  }

  /** Writes the route's schedule and returns what its times cost, the global duration aside; Infinity if none was found. */
  readonly schedule = (route: Sequence, vehicle: number, thorough: boolean): number => {
    this.prepare(route, vehicle);
    const { breakPlans } = route.type;
    if (breakPlans[0].length.length === 0 && !this.problem.uses.severalWindows) {
      this.settle(route, breakPlans[0], this.gaps, false);
      return this.bestCost;
    }
    for (let at = 0; at < breakPlans.length && (thorough || this.bestCost === Infinity); at++) {
      if (!this.searchPlan(route, breakPlans[at], thorough) && at === 0) break;
    }
    return this.bestCost;
  };

  private readonly prepare = (route: Sequence, vehicle: number): void => {
    const { nodes, precedence, uses } = this.problem;
    const { size, nodes: stops } = route;
    const { opens, closes, otherRoutes } = this;
    const { windows } = this.labelSetting;
    for (let at = 0; at < size; at++) {
      opens[at] = nodes.opens[stops[at]];
      closes[at] = nodes.closes[stops[at]];
      if (!uses.severalWindows) windows[at] = stops[at];
      if (precedence.count === 0) continue;
      otherRoutes.bound(stops[at], vehicle);
      opens[at] = otherRoutes.earliest;
      closes[at] = otherRoutes.latest;
    }
    narrowAtHubs(route, opens, closes);
    this.chain.links = 0;
    this.labelSetting.duration = 0;
    this.routeLinks.list(route, this.chain);
    this.baseLinks = this.chain.links;
    this.bestCost = this.bestTotal = Infinity;
  };

  /** False if the windows alone rule out every place for these breaks. */
  private readonly searchPlan = (route: Sequence, plan: BreakPlan, thorough: boolean): boolean => {
    const { labelSetting, gaps } = this;
    const { uses, globalDurationRate } = this.problem;
    const { duration, frequencies } = route.type;
    const breaks = plan.length.length;
    const soft = uses.softWindows || globalDurationRate > 0;
    const linked = this.baseLinks > 0 || frequencies.length > 0;
    if (breaks > 0 && !uses.severalWindows) {
      // Where the breaks were before the edit is most often still right.
      for (let k = 0; k < breaks; k++) gaps[k] = route.breakGaps[k];
      this.attempt(route, plan, gaps);
      if (this.bestCost <= tariffCost(duration, route.work + restOf(route, plan)) && !thorough) return true;
      if (this.bestCost < Infinity && uses.softWindows && !thorough) return true;
    }
    if (!labelSetting.find(route, this.opens, this.closes, plan, undefined) || labelSetting.duration > duration.max)
      return false;
    const floor = tariffCost(duration, labelSetting.duration) + 1e-9;
    if (this.bestTotal <= floor) return true;
    for (let k = 0; k < breaks; k++) gaps[k] = labelSetting.breakGaps[k];
    this.settle(route, plan, gaps, false);
    if (!soft && !linked) return true;
    const enough = thorough ? floor : Number.MAX_VALUE;
    if (this.bestTotal > enough && frequencies.length > 0 && breaks > 1) this.attemptLatestGaps(route, plan);
    for (let k = 0; k < breaks && this.bestTotal > enough; k++) this.moveBreak(route, plan, k, enough);
    return true;
  };

  /** Tries break k in each gap that its window and the other breaks allow. */
  private readonly moveBreak = (route: Sequence, plan: BreakPlan, k: number, enough: number): void => {
    const { gaps, opens, closes } = this;
    const breaks = plan.length.length;
    if (this.bestCost < Infinity) for (let other = 0; other < breaks; other++) gaps[other] = route.breakGaps[other];
    const held = gaps[k];
    const [first, last] = [k > 0 ? gaps[k - 1] : -1, k + 1 < breaks ? gaps[k + 1] : route.size - 1];
    let earliest = 0;
    for (let gap = -1; gap <= last && this.bestTotal > enough; gap++) {
      if (gap >= 0) earliest = Math.max(opens[gap], gap > 0 ? earliest + route.legSpan[gap - 1] : 0);
      if (earliest > plan.latest[k]) break;
      if (gap < first || gap === held) continue;
      if (gap < route.size - 1 && closes[gap + 1] < plan.earliest[k] + plan.length[k]) continue;
      gaps[k] = gap;
      this.attempt(route, plan, gaps);
    }
    gaps[k] = held;
  };

  /** Each break as late as its window and the tightest frequency allow, driving on without waiting more than needed. */
  private readonly attemptLatestGaps = (route: Sequence, plan: BreakPlan): void => {
    const { nodes } = this.problem;
    const { gaps, opens } = this;
    const interval = route.type.frequencies.reduce(
      (least, frequency) => Math.min(least, frequency.maxInterval),
      Infinity,
    );
    let time = Math.min(this.closes[0], Math.max(opens[0], opens[1] - route.legSpan[0]));
    let since = time;
    let k = 0;
    for (let gap = 0; gap < route.size - 1; gap++) {
      time = Math.max(opens[gap + 1], time + route.legSpan[gap]);
      while (
        k < plan.length.length &&
        time + serviceAt(nodes, route, gap + 1) > Math.min(plan.latest[k], since + interval)
      ) {
        since = Math.max(plan.earliest[k], Math.min(time, plan.latest[k], since + interval)) + plan.length[k];
        time = Math.max(time + plan.length[k], since);
        gaps[k++] = gap;
      }
    }
    for (; k < plan.length.length; k++) gaps[k] = route.size - 1;
    this.attempt(route, plan, gaps);
  };

  private readonly attempt = (route: Sequence, plan: BreakPlan, gaps: Int32Array): void => {
    if (this.problem.uses.severalWindows && !this.labelSetting.find(route, this.opens, this.closes, plan, gaps)) return;
    this.settle(route, plan, gaps, false);
  };

  /** Times the route with these choices. With `stretch`, breaks follow the travel and may grow into the waiting. */
  private readonly settle = (route: Sequence, plan: BreakPlan, gaps: Int32Array, stretch: boolean): void => {
    const { fit } = this;
    const { frequencies } = route.type;
    if (!this.buildChain(route, plan, gaps)) return;
    if (frequencies.length > 0) this.addBreakEvents(route, plan, gaps, stretch);
    if (!fit.fit(route)) {
      if (frequencies.length > 0 && !stretch && this.mayNeedStretch(route, plan)) this.settle(route, plan, gaps, true);
      return;
    }
    if (fit.cost + fit.overhang >= this.bestTotal) return;
    this.bestCost = fit.cost;
    this.bestTotal = fit.cost + fit.overhang;
    this.writeSchedule(route, plan, gaps);
  };

  /** Whether the windows spread the route further than breaks of their planned length could cover. */
  private readonly mayNeedStretch = (route: Sequence, plan: BreakPlan): boolean => {
    const spread = this.labelSetting.duration;
    let covered = 0;
    for (let k = 0; k < plan.length.length; k++) covered += plan.length[k];
    for (const { maxInterval } of route.type.frequencies) {
      if (spread > route.work + covered && spread > covered + (plan.length.length + 1) * maxInterval) return true;
    }
    return false;
  };

  /** A break is a longer gap, with a later bound on the stop after it and an earlier one on the stop before. */
  private readonly buildChain = (route: Sequence, plan: BreakPlan, gaps: Int32Array): boolean => {
    const { nodes, uses } = this.problem;
    const { chain } = this;
    const { size, legSpan } = route;
    const { opens, closes } = chain;
    chain.stops = chain.events = size;
    chain.links = this.baseLinks;
    for (let at = 0; at < size; at++) {
      opens[at] = this.opens[at];
      closes[at] = this.closes[at];
      chain.gaps[at] = legSpan[at];
      if (!uses.severalWindows) continue;
      opens[at] = Math.max(opens[at], nodes.windows.opens[this.labelSetting.windows[at]]);
      closes[at] = Math.min(closes[at], nodes.windows.closes[this.labelSetting.windows[at]]);
    }
    for (let k = 0; k < plan.length.length; k++) {
      const gap = gaps[k];
      if (plan.earliest[k] > plan.latest[k] || gap >= size || (k > 0 && gap < gaps[k - 1])) return false;
      if (gap >= 0) closes[gap] = Math.min(closes[gap], plan.latest[k] - serviceAt(nodes, route, gap));
      if (gap === size - 1) continue;
      const delay = gap < 0 ? 0 : delayIn(nodes, route, gap);
      opens[gap + 1] = Math.max(opens[gap + 1], plan.earliest[k] + plan.length[k] + delay);
      if (gap >= 0) chain.gaps[gap] += plan.length[k];
    }
    return true;
  };

  private readonly addBreakEvents = (route: Sequence, plan: BreakPlan, gaps: Int32Array, stretch: boolean): void => {
    const { nodes } = this.problem;
    const { chain } = this;
    for (let k = 0; k < plan.length.length; k++) {
      const begin = chain.events;
      chain.events += 2;
      chain.opens[begin] = chain.opens[begin + 1] = plan.earliest[k];
      chain.closes[begin] = plan.latest[k];
      chain.closes[begin + 1] = Infinity;
      if (k > 0) chain.link(begin - 1, begin, 0);
      chain.link(begin, begin + 1, plan.length[k]);
      linkBreakToGap(nodes, route, k, gaps[k], chain);
      if (!stretch || gaps[k] < 0 || gaps[k] === route.size - 1) chain.link(begin + 1, begin, -plan.length[k]);
      else chain.link(gaps[k], begin, serviceAt(nodes, route, gaps[k]) + route.legSeconds[gaps[k]]);
    }
    linkFrequencies(route, plan.length, gaps, chain);
  };

  private readonly writeSchedule = (route: Sequence, plan: BreakPlan, gaps: Int32Array): void => {
    const { times } = this.fit;
    const { size, breakTimes } = route;
    const asEvents = this.chain.events > size;
    for (let at = 0; at < size; at++) route.times[at] = times[at];
    let free = -Infinity;
    for (let k = 0; k < plan.length.length; k++) {
      const gap = gaps[k];
      if (gap >= 0) free = Math.max(free, times[gap] + serviceAt(this.problem.nodes, route, gap));
      breakTimes[2 * k] = asEvents ? times[size + 2 * k] : Math.max(free, plan.earliest[k]);
      free = breakTimes[2 * k + 1] = asEvents ? times[size + 2 * k + 1] : breakTimes[2 * k] + plan.length[k];
      route.breakGaps[k] = gap;
    }
    route.scheduled = true;
  };
}
