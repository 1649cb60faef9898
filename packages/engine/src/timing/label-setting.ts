import { mostStopsOf, windowAt } from "../compile/lookups.js";
import type { BreakPlan, Problem } from "../compile/problem.js";
import type { WorkMeter } from "../compile/work-meter.js";
import { TIMING, WORK } from "../tuning.js";
import { delayIn, type Sequence, serviceAt } from "./sequence.js";

/**
 * Chooses a window for each stop and a gap for each break, so that the route is as short as it can be.
 * A label is one way to reach a stop: starting at `s <= startBy`, it begins there at `max(s + work, earliest)`.
 */
export class LabelSetting {
  /** The answers of `find`. */
  readonly windows: Int32Array;
  readonly breakGaps: Int32Array;
  duration = 0.5;

  private readonly work: Float64Array;
  private readonly earliest: Float64Array;
  private readonly startBy: Float64Array;
  private readonly taken: Int32Array;
  private readonly window: Int32Array;
  private readonly parent: Int32Array;
  private readonly due: Float64Array;
  private first = 0;
  private count = 0;

  constructor(
    private readonly problem: Problem,
    mostBreaks: number,
    private readonly meter: WorkMeter,
  ) {
    this.breakGaps = new Int32Array(mostBreaks);
    const stops = mostStopsOf(problem);
    const labels = mostBreaks > 0 || problem.uses.severalWindows ? stops * TIMING.mostLabelsPerStop : 0;
    this.windows = new Int32Array(stops);
    this.due = new Float64Array(stops);
    this.work = new Float64Array(labels);
    this.earliest = new Float64Array(labels);
    this.startBy = new Float64Array(labels);
    this.taken = new Int32Array(labels);
    this.window = new Int32Array(labels);
    this.parent = new Int32Array(labels);
  }

  /** False if no choice is on time. With `fixedGaps`, only windows are chosen. */
  readonly find = (
    route: Sequence,
    opens: Float64Array,
    closes: Float64Array,
    plan: BreakPlan,
    fixedGaps: Int32Array | undefined,
  ): boolean => {
    const { nodes } = this.problem;
    const { size, legSpan } = route;
    const { due, work, earliest, startBy, taken } = this;
    const breaks = plan.length.length;
    due[size - 1] = closes[size - 1];
    for (let at = size - 2; at >= 0; at--) due[at] = Math.min(closes[at], due[at + 1] - legSpan[at]);

    this.first = this.count = 0;
    let gone = 0;
    while (fixedGaps !== undefined && gone < breaks && fixedGaps[gone] < 0) gone++;
    for (let before = gone; before <= (fixedGaps === undefined ? breaks : gone); before++) {
      const from = before > 0 ? plan.earliest[before - 1] + plan.length[before - 1] : 0;
      this.arrive(route, 0, opens[0], plan, -1, before, 0, from, Infinity);
    }
    for (let gap = 0; gap < size - 1; gap++) {
      const from = this.first;
      const until = this.count;
      if (from === until) return false;
      this.first = until;
      while (fixedGaps !== undefined && gone < breaks && fixedGaps[gone] <= gap) gone++;
      const span = legSpan[gap];
      for (let label = from; label < until; label++) {
        let arrival = earliest[label] + span;
        let worked = work[label] + span;
        let k = taken[label];
        if (fixedGaps === undefined || k === gone) {
          this.arrive(route, gap + 1, opens[gap + 1], plan, label, k, worked, arrival, startBy[label]);
        }
        if (k === breaks) continue;
        // A break that would only wait for its window can as well be taken after the next stop.
        const nextDone = Math.max(arrival, startBy[label] + worked, opens[gap + 1]) + legSpan[gap + 1];
        if (
          fixedGaps === undefined &&
          gap < size - 2 &&
          nextDone <= plan.earliest[k] &&
          this.hasOneWindow(route, gap + 1)
        )
          continue;
        const delay = delayIn(nodes, route, gap);
        for (const last = fixedGaps === undefined ? breaks : gone; k < last; k++) {
          worked += plan.length[k];
          arrival = Math.max(arrival + plan.length[k], plan.earliest[k] + plan.length[k] + delay);
          if (arrival > due[gap + 1]) break;
          if (fixedGaps !== undefined && k + 1 < gone) continue;
          this.arrive(route, gap + 1, opens[gap + 1], plan, label, k + 1, worked, arrival, startBy[label]);
        }
      }
    }
    return this.traceBack(size, breaks);
  };

  private readonly hasOneWindow = (route: Sequence, at: number): boolean => {
    const { firstWindow } = this.problem.nodes;
    return firstWindow[route.nodes[at] + 1] - firstWindow[route.nodes[at]] === 1;
  };

  /** Adds a label for each window of the stop that can still be met and is worth waiting for. */
  private readonly arrive = (
    route: Sequence,
    at: number,
    opens: number,
    plan: BreakPlan,
    parent: number,
    taken: number,
    worked: number,
    arrival: number,
    startBy: number,
  ): void => {
    const { nodes } = this.problem;
    const node = route.nodes[at];
    let due = this.due[at];
    // The next break cannot begin before this stop is over.
    if (taken < plan.length.length) due = Math.min(due, plan.latest[taken] - serviceAt(nodes, route, at));
    const until = nodes.firstWindow[node + 1];
    const soonest = Math.max(arrival, opens);
    for (let window = windowAt(nodes, node, soonest); window < until && nodes.windows.opens[window] <= due; window++) {
      this.meter.work += WORK.perLabel + this.count - this.first;
      const begin = Math.max(soonest, nodes.windows.opens[window]);
      const closes = Math.min(due, nodes.windows.closes[window]);
      if (begin > closes) continue;
      const hasRoom = this.add(parent, taken, window, worked, begin, Math.min(startBy, closes - worked));
      // A later window is only good for a later start, and would be the first label to be crowded out.
      if (!hasRoom || closes - worked >= startBy) return;
    }
  };

  /** False if the stop has all the labels that it may have, and each is earlier. */
  private readonly add = (
    parent: number,
    taken: number,
    window: number,
    worked: number,
    begin: number,
    latestStart: number,
  ): boolean => {
    const { work, earliest, startBy } = this;
    let slot = this.count;
    for (let other = this.first; other < this.count; other++) {
      if (this.taken[other] !== taken) continue;
      if (work[other] <= worked && earliest[other] <= begin && startBy[other] >= latestStart) return true;
      if (work[other] >= worked && earliest[other] >= begin && startBy[other] <= latestStart) slot = other;
      // When there is no room, what matters most is that the earliest arrival survives.
      else if (this.count - this.first === TIMING.mostLabelsPerStop && slot === this.count && earliest[other] > begin)
        slot = other;
    }
    if (slot - this.first === TIMING.mostLabelsPerStop) return false;
    if (slot === this.count) this.count++;
    work[slot] = worked;
    earliest[slot] = begin;
    startBy[slot] = latestStart;
    this.taken[slot] = taken;
    this.window[slot] = window;
    this.parent[slot] = parent;
    return true;
  };

  private readonly traceBack = (size: number, breaks: number): boolean => {
    let best = -1;
    this.duration = Infinity;
    for (let label = this.first; label < this.count; label++) {
      const duration = Math.max(this.work[label], this.earliest[label] - this.startBy[label]);
      if (duration < this.duration || (duration === this.duration && this.earliest[label] < this.earliest[best])) {
        best = label;
        this.duration = duration;
      }
    }
    if (best < 0) return false;
    let k = breaks;
    for (let at = size - 1, label = best; at >= 0; label = this.parent[label], at--) {
      this.windows[at] = this.window[label];
      while (k > this.taken[label]) this.breakGaps[--k] = at;
    }
    while (k > 0) this.breakGaps[--k] = -1;
    return true;
  };
}
