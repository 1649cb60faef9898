import { windowAt, windowCost } from "../compile/lookups.js";
import type { Nodes } from "../compile/problem.js";
import { linkBreakToGap, linkFrequencies } from "./break-links.js";
import { delayIn, serviceAt } from "./sequence.js";
import type { Timeline, Timetable } from "./timetable.js";

/** Takes one side of a choice, by adding to the network. It may be taken again after backtracking. */
export type Option = (open: OpenChoices) => OpenChoices;

/** What is still to be chosen at a node of the search tree. */
export interface OpenChoices {
  /** The next break to place. */
  readonly timeline: number;
  readonly nextBreak: number;
  /** Variables whose window is chosen. */
  readonly windows: readonly number[];
  /** By a break's begin variable: how much of its leg may be driven before it. */
  readonly driven: ReadonlyMap<number, readonly [number, number]>;
}

export const ALL_OPEN: OpenChoices = { timeline: 0, nextBreak: 0, windows: [], driven: new Map() };

/** The discrete choices of a schedule. Breaks are placed in turn; the rest is only chosen where relaxed times need it. */
export class Branching {
  constructor(
    private readonly nodes: Nodes,
    private readonly table: Timetable,
  ) {}

  /** The options of the next choice, or undefined if `times` is a true schedule. */
  next(open: OpenChoices, times: readonly number[]): Option[] | undefined {
    const { timelines } = this.table;
    for (let timeline = 0; timeline < Math.min(open.timeline + 1, timelines.length); timeline++) {
      const options =
        this.windowOptions(timelines[timeline], open, times) ??
        (timeline < open.timeline ? this.stretchOptions(timelines[timeline], open, times) : undefined);
      if (options) return options;
    }
    return open.timeline < timelines.length ? this.breakOptions(timelines[open.timeline], open.nextBreak) : undefined;
  }

  private breakOptions(timeline: Timeline, k: number): Option[] {
    const { route, gaps, lengths } = timeline;
    const finish: Option = (open) => {
      linkFrequencies(route, lengths, gaps, timeline);
      return { ...open, timeline: open.timeline + 1, nextBreak: 0 };
    };
    if (lengths.length === 0) return [finish];
    const requested = route.type.breaks.length[k];
    const thresholds = route.type.frequencies.map(({ minLength }) => minLength).filter((length) => length > requested);
    const options: Option[] = [];
    for (let gap = k > 0 ? gaps[k - 1] : -1; gap < route.size; gap++) {
      const inside = gap >= 0 && gap < route.size - 1;
      for (const length of new Set(inside ? [requested, ...thresholds] : [requested])) {
        options.push((open) => {
          this.placeBreak(timeline, k, gap, length);
          return k + 1 < lengths.length ? { ...open, nextBreak: k + 1 } : finish(open);
        });
      }
    }
    return options;
  }

  placeBreak(timeline: Timeline, k: number, gap: number, length: number): void {
    const { route, gaps, lengths } = timeline;
    gaps[k] = gap;
    lengths[k] = length;
    timeline.link(route.size + 2 * k, route.size + 2 * k + 1, length);
    linkBreakToGap(this.nodes, route, k, gap, timeline);
    if (gap < 0 || gap === route.size - 1) return;
    let rest = 0;
    for (let other = k; other >= 0 && gaps[other] === gap; other--) rest += lengths[other];
    timeline.link(gap, gap + 1, route.legSpan[gap] + rest);
  }

  private windowOptions({ route, first }: Timeline, open: OpenChoices, times: readonly number[]): Option[] | undefined {
    const { nodes } = this;
    for (let at = 0; at < route.size; at++) {
      const [node, variable] = [route.nodes[at], first + at];
      const count = nodes.firstWindow[node + 1] - nodes.firstWindow[node];
      if (count === 1 || open.windows.includes(variable)) continue;
      const window = windowAt(nodes, node, times[variable]);
      if (times[variable] >= nodes.windows.opens[window] && windowCost(nodes, window, times[variable]) === 0) continue;
      return Array.from(
        { length: count },
        (_, index): Option =>
          (before) => {
            this.chooseWindow(variable, nodes.firstWindow[node] + index);
            return { ...before, windows: [...before.windows, variable] };
          },
      );
    }
    return undefined;
  }

  chooseWindow(variable: number, window: number): void {
    this.table.network.bound(variable, this.nodes.windows.opens[window], this.nodes.windows.closes[window]);
    this.table.priceWindow(variable, window);
  }

  /**
   * A break that outlasts its planned length leaves less time to travel, which no difference constraint can say.
   * Knowing how much is driven before the break can, so that range is halved until the leg fits.
   */
  private stretchOptions(timeline: Timeline, open: OpenChoices, times: readonly number[]): Option[] | undefined {
    const { route, gaps, first } = timeline;
    for (const gap of new Set(gaps)) {
      if (gap < 0 || gap === route.size - 1) continue;
      const begins = [...gaps.keys()].filter((k) => gaps[k] === gap).map((k) => timeline.breakBegin(k));
      const rest = begins.reduce((sum, begin) => sum + times[begin + 1] - times[begin], 0);
      if (times[first + gap + 1] - times[first + gap] >= route.legSpan[gap] + rest) continue;
      const range = (begin: number): readonly [number, number] => open.driven.get(begin) ?? [0, route.legSeconds[gap]];
      const width = (begin: number): number => range(begin)[1] - range(begin)[0];
      const widest = begins.reduce((best, begin) => (width(begin) > width(best) ? begin : best));
      const [low, high] = range(widest);
      const middle = Math.floor((low + high) / 2);
      const narrow =
        (from: number, to: number): Option =>
        (before) => {
          const driven = new Map(before.driven).set(widest, [from, to]);
          this.linkDriven(timeline, gap, begins, driven);
          return { ...before, driven };
        };
      const options = [narrow(low, middle), narrow(middle + 1, high)];
      return open.driven.has(widest) || begins.length > 1 ? options : [this.unstretched(timeline, gap), ...options];
    }
    return undefined;
  }

  /** The usual answer, offered first to give the halving a bound. */
  private unstretched(timeline: Timeline, gap: number): Option {
    return (open) => {
      const k = timeline.gaps.indexOf(gap);
      this.table.network.link(timeline.breakBegin(k) + 1, timeline.breakBegin(k), -timeline.lengths[k]);
      return open;
    };
  }

  private linkDriven(
    { route, first }: Timeline,
    gap: number,
    begins: readonly number[],
    driven: OpenChoices["driven"],
  ): void {
    const { network } = this.table;
    const travel = route.legSeconds[gap];
    let [previous, previousHigh, lead] = [first + gap, 0, serviceAt(this.nodes, route, gap)];
    for (const begin of begins) {
      const [low, high] = driven.get(begin) ?? [0, travel];
      network.link(previous, begin, lead + Math.max(0, low - previousHigh));
      [previous, previousHigh, lead] = [begin + 1, high, 0];
    }
    network.link(previous, first + gap + 1, travel - previousHigh + delayIn(this.nodes, route, gap));
  }
}
