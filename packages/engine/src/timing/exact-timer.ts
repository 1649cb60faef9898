import { windowAt } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import { TIMING } from "../tuning.js";
import { ALL_OPEN, Branching, type OpenChoices, type Option } from "./branching.js";
import { linkFrequencies } from "./break-links.js";
import { descend } from "./descent.js";
import type { RouteLinks } from "./route-links.js";
import type { Sequence } from "./sequence.js";
import { type Outside, Timetable } from "./timetable.js";

export interface Effort {
  /** "any" stops at the first schedule, and does not look for cheap times. */
  readonly goal: "cheapest" | "any";
  /** The most nodes of the search tree to visit. */
  readonly nodes: number;
  readonly deadline: number;
  /** Schedules that cost this much are of no interest. */
  readonly cutoff?: number;
}

/** Times whole plans, or parts of them, outside the search. */
export interface PlanTimer {
  /** Writes the best schedule found into the routes. False, and nothing written, if there is none. */
  schedule(routes: readonly Sequence[], outside: Outside, effort: Effort): boolean;
  /** Like `schedule` for routes that have one, which is replaced only by a better. False if it used up its nodes. */
  improve(routes: readonly Sequence[], outside: Outside, effort: Effort): boolean;
  /** The same with less effort. */
  retime(routes: readonly Sequence[], outside: Outside, deadline: number): unknown;
}

interface Relaxed {
  readonly earliest: number[];
  readonly times: number[];
  readonly cost: number;
}

/** Finds the cheapest times of one or more routes together: branch and bound over windows and breaks. */
export class ExactTimer implements PlanTimer {
  constructor(
    private readonly problem: Problem,
    private readonly routeLinks: RouteLinks,
  ) {}

  schedule(routes: readonly Sequence[], outside: Outside, effort: Effort): boolean {
    return this.treeSearch(routes, outside, effort).run(effort.cutoff ?? Infinity);
  }

  improve(routes: readonly Sequence[], outside: Outside, effort: Effort): boolean {
    const cutoff = this.retime(routes, outside, effort.deadline);
    const hasChoices = (route: Sequence): boolean => route.type.breaks.length.length > 0;
    if (!this.problem.uses.severalWindows && !routes.some(hasChoices)) return true;
    const variables = routes.reduce((sum, route) => sum + route.size + 2 * route.type.breaks.length.length, 0);
    const nodes = Math.min(effort.nodes, TIMING.mostNodeVariables / variables);
    const search = this.treeSearch(routes, outside, { ...effort, nodes });
    search.run(cutoff);
    return search.visited < nodes;
  }

  private treeSearch(routes: readonly Sequence[], outside: Outside, effort: Effort): TreeSearch {
    const table = new Timetable(this.problem, this.routeLinks, routes, outside);
    return new TreeSearch(table, new Branching(this.problem.nodes, table), effort);
  }

  /** Moves the routes to the cheapest times with their present windows, break gaps and break lengths. */
  retime(routes: readonly Sequence[], outside: Outside, deadline: number): number {
    const { nodes } = this.problem;
    const table = new Timetable(this.problem, this.routeLinks, routes, outside);
    const branching = new Branching(nodes, table);
    for (const timeline of table.timelines) {
      const { route, lengths, gaps } = timeline;
      for (let k = 0; k < lengths.length; k++) {
        branching.placeBreak(timeline, k, route.breakGaps[k], route.breakTimes[2 * k + 1] - route.breakTimes[2 * k]);
        table.network.link(timeline.breakBegin(k) + 1, timeline.breakBegin(k), -lengths[k]);
      }
      linkFrequencies(route, lengths, gaps, timeline);
      for (let at = 0; at < route.size; at++) {
        const node = route.nodes[at];
        if (nodes.firstWindow[node + 1] - nodes.firstWindow[node] === 1) continue;
        branching.chooseWindow(timeline.first + at, windowAt(nodes, node, route.times[at]));
      }
    }
    const times = table.read(outside.around?.otherRoutes);
    descend(table.network, times, table.earlinessRate, deadline);
    table.write(
      times,
      table.timelines.map((timeline) => timeline.gaps),
    );
    return objective(table, times);
  }
}

function objective(table: Timetable, times: readonly number[]): number {
  return table.network.cost(times) + table.earlinessRate * times.reduce((sum, time) => sum + time, 0);
}

class TreeSearch {
  private best: { times: number[]; gaps: Int32Array[] } | undefined;
  private cutoff = Infinity;
  visited = 0;

  constructor(
    private readonly table: Timetable,
    private readonly branching: Branching,
    private readonly effort: Effort,
  ) {}

  run(cutoff: number): boolean {
    this.cutoff = cutoff;
    const root = this.relax(undefined);
    if (root) this.explore(ALL_OPEN, root);
    if (this.best) this.table.write(this.best.times, this.best.gaps);
    return this.best !== undefined;
  }

  private get finished(): boolean {
    if (this.effort.goal === "any" && this.best) return true;
    return this.visited >= this.effort.nodes || Date.now() >= this.effort.deadline;
  }

  private relax(parent: Relaxed | undefined): Relaxed | undefined {
    const { table } = this;
    const earliest = table.network.earliest(parent?.earliest);
    if (!earliest) return undefined;
    this.visited++;
    if (this.effort.goal === "any") return { earliest, times: earliest, cost: -Infinity };
    const stillFeasible =
      parent && table.network.arcs.every(({ from, to, gap }) => parent.times[to] - parent.times[from] >= gap);
    const times = (stillFeasible ? parent.times : earliest).slice();
    descend(table.network, times, table.earlinessRate, this.effort.deadline);
    return { earliest, times, cost: objective(table, times) };
  }

  private explore(open: OpenChoices, node: Relaxed): void {
    if (node.cost >= this.cutoff - this.table.earlinessRate / 2) return;
    const options = this.branching.next(open, node.times);
    if (!options) {
      this.best = { times: node.times, gaps: this.table.timelines.map((timeline) => timeline.gaps.slice()) };
      this.cutoff = node.cost;
      return;
    }
    const children = options.flatMap((option) => {
      const relaxed = this.finished ? undefined : this.within(option, open, () => this.relax(node));
      return relaxed ? [{ option, relaxed }] : [];
    });
    if (this.effort.goal === "cheapest") children.sort((a, b) => a.relaxed.cost - b.relaxed.cost);
    for (const { option, relaxed } of children) {
      if (this.cutoff < Infinity && this.finished) return;
      this.within(option, open, (next) => this.explore(next, relaxed));
    }
  }

  private within<Result>(option: Option, open: OpenChoices, action: (next: OpenChoices) => Result): Result {
    const { arcs, terms } = this.table.network;
    const [arcCount, termCount] = [arcs.length, terms.length];
    const result = action(option(open));
    arcs.length = arcCount;
    terms.length = termCount;
    return result;
  }
}
