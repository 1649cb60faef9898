import { nextOpen, windowAt, windowCost } from "../../compile/lookups.js";
import type { Problem, Traffic } from "../../compile/problem.js";
import type { Sequence } from "../sequence.js";
import type { Driver } from "./driver.js";
import type { Bracket } from "./earliest-times.js";
import type { TimeCosts } from "./time-costs.js";

/** One way to reach a stop. */
interface Label {
  /** When the stop begins. */
  readonly time: number;
  /** What tells labels apart: the cost so far, less the wages up to the vehicle's start. */
  readonly key: number;
  readonly start: number;
  readonly travel: number;
  /** The breaks before the stop. */
  readonly taken: number;
  readonly parent: Label | undefined;
}

/** Steps on either side of the best time, which the next pass looks at. */
const REACH = 1.5;

/**
 * Cheap times and gaps for the breaks, by dynamic programming over a grid of times. Each pass lays a finer grid around the
 * best times so far. The earliest times are always among those tried, so it finds a schedule if the windows and breaks
 * allow one. It leaves the links between stops aside, and only puts a price on exceeding a limit on duration or travel.
 */
export class TimeGrid {
  /** The answers of `find`. */
  readonly times: number[] = [];
  readonly gaps: number[] = [];
  /** Whether some of the times that it tried drive for too long. */
  hasMetTravelLimit = false;
  /** By position: the span of the grid. */
  private readonly from: number[] = [];
  private readonly until: number[] = [];
  private cells = 0;

  constructor(
    private readonly problem: Problem,
    private readonly driver: Driver,
    private readonly bracket: Bracket,
    private readonly costs: TimeCosts,
  ) {}

  /** With no cells, it finds only the earliest times. */
  find(route: Sequence, cells: number, passes: number): boolean {
    const { from, until, times, costs } = this;
    this.cells = cells;
    this.hasMetTravelLimit = false;
    this.spanAll(route);
    let least = Infinity;
    for (let pass = 0; pass < passes; pass++) {
      let best: Label | undefined;
      for (const label of this.labelsAtEnd(route)) {
        const total = costs.total(label.key, label.start, label.time, label.travel);
        this.hasMetTravelLimit ||= label.travel > route.type.travel.max;
        if (total < least) [best, least] = [label, total];
      }
      if (least === Infinity) return false;
      if (best) this.takeUp(route, best);
      let isExact = true;
      for (let at = 0; at < route.size; at++) {
        const step = Math.ceil((until[at] - from[at]) / cells);
        isExact &&= step <= 1;
        from[at] = Math.max(this.bracket.early[at], times[at] - Math.ceil(REACH * step));
        until[at] = Math.min(this.bracket.late[at], times[at] + Math.ceil(REACH * step));
      }
      const isReweighed = best !== undefined && costs.weighAt(best.time - best.start, best.travel);
      if (cells === 0 || (isExact && !isReweighed)) break;
    }
    return true;
  }

  /** Once traffic has ceased to change and all has opened, waiting gains nothing. */
  private spanAll(route: Sequence): void {
    const { nodes, traffic } = this.problem;
    const { starts } = traffic as Traffic;
    const { earliest, length } = route.type.breaks;
    const { early, late } = this.bracket;
    let time = Math.max(starts[starts.length - 2], this.costs.spanStart, (earliest.at(-1) ?? 0) + (length.at(-1) ?? 0));
    for (let at = 0; at < route.size; at++) {
      const window = nodes.firstWindow[route.nodes[at] + 1] - 1;
      time = Math.max(time, early[at], nodes.windows.opens[window], nodes.windows.softOpens[window]);
    }
    for (let at = 0; at < route.size; at++) {
      this.from[at] = early[at];
      this.until[at] = this.cells > 0 ? Math.min(late[at], time) : early[at];
    }
  }

  private takeUp(route: Sequence, end: Label): void {
    let k = route.type.breaks.length.length;
    for (let at = route.size - 1, label: Label | undefined = end; label; at--, label = label.parent) {
      this.times[at] = label.time;
      while (k > label.taken) this.gaps[--k] = at;
    }
    while (k > 0) this.gaps[--k] = -1;
  }

  private labelsAtEnd(route: Sequence): Label[] {
    const { earliest, length } = route.type.breaks;
    let labels: Label[] = [];
    for (let at = 0; at < route.size && (at === 0 || labels.length > 0); at++) {
      const before = labels;
      labels = [];
      const waits = at === 0 || this.costs.mayWait ? this.waitsAt(route, at) : [];
      for (let taken = before[0]?.taken ?? 0; taken <= length.length; taken++) {
        const rested = taken > 0 ? earliest[taken - 1] + length[taken - 1] : 0;
        if (rested > this.bracket.late[at]) break;
        if (at === 0) this.setOut(route, taken, rested, waits, labels);
        else this.keep(route, at, this.arrivals(route, at, taken, before), waits, labels);
      }
    }
    return labels;
  }

  /** The grid's times for a stop, with the start of the calmest period in each cell and the openings of its windows, in order. */
  private waitsAt(route: Sequence, at: number): number[] {
    const { nodes } = this.problem;
    const [node, from, until] = [route.nodes[at], this.from[at], this.until[at]];
    const step = Math.ceil((until - from) / this.cells);
    const times = [until];
    for (let time = from; time < until; time += step) times.push(time);
    if (step <= 1 || this.cells === 0) return times.sort((a, b) => a - b);
    const service = this.driver.service[at];
    for (let time = from; at < route.size - 1 && time < until; time += step) {
      const change = this.driver.calmestChange(at, time + service, Math.min(until, time + step) + service);
      if (change >= 0) times.push(change - service);
    }
    const most = 2 * times.length;
    const add = (time: number): unknown => time > from && time < until && times.length < most && times.push(time);
    for (let window = windowAt(nodes, node, from); window <= windowAt(nodes, node, until); window++) {
      add(nodes.windows.opens[window]);
      add(nodes.windows.softOpens[window]);
    }
    return times.sort((a, b) => a - b);
  }

  /** The latest start of a stop with so many breaks before it. */
  private lastStart({ type }: Sequence, at: number, taken: number): number {
    return Math.min(this.bracket.late[at], (type.breaks.latest[taken] ?? Infinity) - this.driver.service[at]);
  }

  private setOut(route: Sequence, taken: number, rested: number, waits: readonly number[], labels: Label[]): void {
    const last = this.lastStart(route, 0, taken);
    let before = -1;
    for (const wait of waits) {
      const time = nextOpen(this.problem.nodes, route.nodes[0], Math.max(this.from[0], rested, Math.min(wait, last)));
      if (time > last || time === before) continue;
      const key = this.costs.keyOfStart(time) + this.windowCost(route, 0, time);
      labels.push({ time, key, start: time, travel: 0, taken, parent: undefined });
      before = time;
    }
  }

  /** In order of time, and before the stop's own window is priced. */
  private arrivals(route: Sequence, at: number, taken: number, before: readonly Label[]): Label[] {
    const { driver } = this;
    const { earliest, latest, length } = route.type.breaks;
    const rate = route.legRate[at - 1] + this.costs.travelRate;
    const floor = this.costs.mayWait ? this.from[at] : this.bracket.early[at];
    const last = this.lastStart(route, at, taken);
    const found: Label[] = [];
    for (const parent of before) {
      if (parent.taken > taken) break;
      driver.setOut(at - 1, parent.time);
      for (let k = parent.taken; k < taken; k++) {
        const begin = driver.bestPause(Math.max(driver.now, earliest[k]), latest[k], length[k]);
        driver.pause(begin, begin + length[k]);
      }
      const time = nextOpen(this.problem.nodes, route.nodes[at], Math.max(driver.arrive(), floor));
      if (time > last) continue;
      const key = parent.key + rate * driver.seconds;
      const label = { time, key, start: parent.start, travel: parent.travel + driver.seconds, taken, parent };
      let slot = found.length;
      for (; slot > 0 && found[slot - 1].time > time; slot--) found[slot] = found[slot - 1];
      found[slot] = label;
    }
    return found;
  }

  /** Keeps the arrivals that no earlier one beats, at most one for each cell, and lets the best so far wait. */
  private keep(
    route: Sequence,
    at: number,
    arrivals: readonly Label[],
    waits: readonly number[],
    labels: Label[],
  ): void {
    const best: Label[] = [];
    for (const label of arrivals) {
      const rival = best.length > 0 ? best[best.length - 1] : undefined;
      if (rival && label.key >= rival.key) continue;
      best[label.time === rival?.time ? best.length - 1 : best.length] = label;
    }
    if (best.length === 0) return;
    const last = this.lastStart(route, at, best[0].taken);
    const step = best.length > this.cells + 2 ? (best[best.length - 1].time - best[0].time) / (this.cells + 1) : 1;
    const first = best[0].time;
    for (let rank = 0, wait = 0; rank < best.length; rank++) {
      const label = best[rank];
      const isLast = rank === best.length - 1;
      const next = isLast ? last + 1 : best[rank + 1].time;
      if (rank === 0 || isLast || Math.floor((next - first) / step) > Math.floor((label.time - first) / step))
        labels.push(this.priced(route, at, label, label.time));
      for (; wait < waits.length && waits[wait] < next; wait++) {
        const time = nextOpen(this.problem.nodes, route.nodes[at], waits[wait]);
        if (time > label.time && time < next) labels.push(this.priced(route, at, label, time));
      }
    }
  }

  private priced(route: Sequence, at: number, label: Label, time: number): Label {
    const cost = this.windowCost(route, at, time);
    if (cost === 0 && time === label.time) return label;
    const { key, start, travel, taken, parent } = label;
    return { time, key: key + cost, start, travel, taken, parent };
  }

  private windowCost(route: Sequence, at: number, time: number): number {
    const { nodes, uses } = this.problem;
    return uses.softWindows ? windowCost(nodes, windowAt(nodes, route.nodes[at], time), time) : 0;
  }
}
