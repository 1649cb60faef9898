import { nextOpen } from "../../compile/lookups.js";
import type { BreakPlan, Problem } from "../../compile/problem.js";
import { linkFrequencies } from "../break-links.js";
import type { LinkSink, RouteLinks } from "../route-links.js";
import type { Sequence } from "../sequence.js";
import type { Driver } from "./driver.js";

interface Link {
  readonly from: number;
  readonly to: number;
  readonly gap: number;
  /** In how many rounds it was broken. */
  misses: number;
}

/** By position: no schedule is earlier or later. */
export interface Bracket {
  readonly early: readonly number[];
  readonly late: readonly number[];
}

/**
 * The earliest schedule that is nowhere earlier than some floors, once the breaks have their gaps. Leaving later never
 * arrives earlier, so a broken link is mended by holding back the event that it leads to, and driving the route again.
 */
export class EarliestTimes implements LinkSink {
  /** By event: the stops, and then the begin and the end of each break. */
  readonly times: number[] = [];
  /** The part of the route's duration that it waits. */
  waiting = 0.5;
  /** Rounds in which a link is mended by just what it lacks. A long ride may have to sit out a whole rush hour, so the steps then grow. */
  patience = 0;
  private readonly floors: number[] = [];
  private links: Link[] = [];
  /** A break at the very moment of a leg that takes no time would come first, and might put the leg into a slower period. */
  private breaksFrom = 0;

  constructor(
    private readonly problem: Problem,
    private readonly routeLinks: RouteLinks,
    private readonly driver: Driver,
    private readonly bracket: Bracket,
  ) {}

  link(from: number, to: number, gap: number): void {
    this.links.push({ from, to, gap, misses: 0 });
  }

  /** `wishes` are floors for the first stops. A break that `stretches` takes in waiting, as a frequency may need. */
  find(
    route: Sequence,
    plan: BreakPlan,
    gaps: ArrayLike<number>,
    wishes: readonly number[],
    stretches: boolean,
  ): boolean {
    const { floors, times } = this;
    const { early, late } = this.bracket;
    const { size, type } = route;
    this.links = [];
    this.routeLinks.list(route, this);
    if (type.duration.max < Infinity) this.link(size - 1, 0, -type.duration.max);
    linkFrequencies(route, plan.length, gaps, this);
    for (let at = 0; at < size + 2 * plan.length.length; at++) {
      floors[at] = at < size ? Math.max(early[at], wishes[at] ?? 0) : 0;
      times[at] = 0;
    }
    for (let isMoved = true; isMoved; ) {
      if (!this.drive(route, plan, gaps, stretches)) return false;
      isMoved = false;
      for (const link of this.links) {
        const least = times[link.from] + link.gap;
        if (least <= times[link.to]) continue;
        const leap = Math.floor((least - times[link.to]) * (1.5 ** Math.max(0, ++link.misses - this.patience) - 1));
        const last = link.to < size ? late[link.to] : this.problem.horizon;
        if (least > last) return false;
        const change = leap > 0 ? this.driver.nextChange(least) : least;
        floors[link.to] = Math.max(floors[link.to], Math.min(last, change, least + leap));
        isMoved = true;
      }
    }
    return true;
  }

  private drive(route: Sequence, plan: BreakPlan, gaps: ArrayLike<number>, stretches: boolean): boolean {
    const { driver, floors, times } = this;
    const { size } = route;
    const breaks = plan.length.length;
    let [free, k] = [0, 0];
    this.breaksFrom = 0;
    const takeOutside = (): boolean => {
      times[size + 2 * k] = Math.max(free, plan.earliest[k], this.breaksFrom);
      free = times[size + 2 * k + 1] = times[size + 2 * k] + plan.length[k];
      return times[size + 2 * k] <= plan.latest[k++];
    };
    while (k < breaks && gaps[k] < 0) if (!takeOutside()) return false;
    this.waiting = 0;
    for (let at = 0; at < size; at++) {
      times[at] = nextOpen(this.problem.nodes, route.nodes[at], Math.max(free, floors[at]));
      if (times[at] > this.bracket.late[at]) return false;
      if (at > 0) this.waiting += times[at] - free;
      if (at === size - 1) break;
      driver.setOut(at, times[at]);
      for (; k < breaks && gaps[k] === at; k++) if (!this.takeOnTheWay(route, plan, k, stretches)) return false;
      free = driver.arrive();
      if (k < breaks && driver.seconds === 0 && driver.mayTakeTime(at)) this.breaksFrom = driver.now + 1;
    }
    for (free = times[size - 1]; k < breaks; ) if (!takeOutside()) return false;
    return true;
  }

  private takeOnTheWay({ size, type }: Sequence, plan: BreakPlan, k: number, stretches: boolean): boolean {
    const { driver, times } = this;
    const event = size + 2 * k;
    const soonest = Math.max(driver.now, plan.earliest[k], this.breaksFrom);
    if (soonest > plan.latest[k]) return false;
    let due = plan.latest[k];
    for (const { from, to, gap } of type.frequencies.length > 0 ? this.links : [])
      if (from === event) due = Math.min(due, times[to] - gap);
    const wished = Math.min(stretches ? due : plan.latest[k], this.floors[event + 1] - plan.length[k]);
    times[event] = driver.bestPause(Math.max(soonest, wished), due, plan.length[k]);
    times[event + 1] = Math.max(times[event] + plan.length[k], this.floors[event + 1]);
    driver.pause(times[event], times[event + 1]);
    return true;
  }
}
