import { eventOf } from "../../compile/lookups.js";
import type { Problem, Traffic } from "../../compile/problem.js";
import type { Effort, PlanTimer } from "../exact-timer.js";
import type { OtherRoutes } from "../other-routes.js";
import type { Sequence } from "../sequence.js";
import type { Outside } from "../timetable.js";
import type { TrafficTimer } from "./traffic-timer.js";
import { type TimingInTraffic, TRAFFIC_TIMING } from "./tuning.js";

/** Stands in for the exact timer in traffic. Routes that are tied together are timed in turn, each with the others held. */
export class JointTimer implements PlanTimer {
  constructor(
    private readonly problem: Problem,
    private readonly timer: TrafficTimer,
    private readonly otherRoutes: OtherRoutes,
  ) {}

  schedule(routes: readonly Sequence[], outside: Outside, { goal, deadline }: Effort): boolean {
    const restore = saved(routes);
    const isFound = this.findEarliest(routes, 0);
    if (!isFound) restore();
    else if (goal === "cheapest") this.retime(routes, outside, deadline);
    return isFound;
  }

  improve(routes: readonly Sequence[], outside: Outside, { deadline }: Effort): boolean {
    this.retime(routes, outside, deadline);
    return true;
  }

  retime(routes: readonly Sequence[], { global, around }: Outside, deadline: number): void {
    if (routes.length === 1) {
      const vehicle = around?.vehicle ?? routes[0].type.vehicle;
      this.timer.time(routes[0], vehicle, TRAFFIC_TIMING.final, { global, improves: true });
      return;
    }
    // No route can move far while the others hold it, so all are moved together first.
    let [least, restore] = [this.costOf(routes, global), saved(routes)];
    for (const start of this.commonStarts(routes)) {
      if (Date.now() >= deadline || !this.findEarliest(routes, start)) continue;
      this.sweep(routes, global, TRAFFIC_TIMING.quick, deadline);
      const cost = this.costOf(routes, global);
      if (cost < least * (1 - 1e-9)) [least, restore] = [cost, saved(routes)];
    }
    restore();
    for (let left = TRAFFIC_TIMING.sweeps; left > 0; left--) this.sweep(routes, global, TRAFFIC_TIMING.final, deadline);
  }

  /** The routes' own first and last start, and those of the periods; the more stops there are, the fewer of them. */
  private commonStarts(routes: readonly Sequence[]): number[] {
    const own = routes.map((route) => route.startTime).sort((a, b) => a - b);
    const periods = (this.problem.traffic as Traffic).starts.slice(1, -1);
    const stops = routes.reduce((sum, route) => sum + route.size, 0);
    const { most, stopsInAll } = TRAFFIC_TIMING.commonStarts;
    return [...new Set([0, own[own.length - 1], own[0], ...periods])].slice(0, Math.min(most, stopsInAll / stops));
  }

  private sweep(routes: readonly Sequence[], global: boolean, effort: TimingInTraffic, deadline: number): void {
    const { otherRoutes } = this;
    // Vehicles are known here only by their places in the list.
    otherRoutes.take(routes.entries());
    for (const [at, route] of routes.entries()) {
      if (Date.now() >= deadline) break;
      if (global) otherRoutes.spanWithout(routes, route);
      this.timer.time(route, at, effort, { global, improves: true });
    }
    otherRoutes.forgetRoutes();
  }

  private costOf(routes: readonly Sequence[], global: boolean): number {
    const start = routes.reduce((least, route) => Math.min(least, route.startTime), Infinity);
    const end = routes.reduce((most, route) => Math.max(most, route.endTime), start);
    const ofSpan = global ? this.problem.globalDurationRate * (end - start) : 0;
    return routes.reduce((sum, route) => sum + this.timer.costOf(route), ofSpan);
  }

  /** Starts each route as near to `start` as it can. Then holds back each visit that comes too soon after another. */
  private findEarliest(routes: readonly Sequence[], start: number): boolean {
    const { precedence, nodes } = this.problem;
    const { notBefore } = this.otherRoutes;
    const visits = new Map<number, { route: Sequence; at: number }>();
    for (const route of routes)
      for (let at = 1; at < route.size - 1; at++) visits.set(eventOf(nodes, route.nodes[at]), { route, at });
    // The earliest times may drive for longer than a limit allows.
    const isTimed = (route: Sequence): boolean =>
      [TRAFFIC_TIMING.earliest, TRAFFIC_TIMING.final].some(
        (effort) => this.timer.time(route, route.type.vehicle, effort, { start }) < Infinity,
      );
    const moved = new Set(routes);
    for (let left = precedence.count + TRAFFIC_TIMING.spareRounds; left > 0 && moved.size > 0; left--) {
      if (![...moved].every(isTimed)) break;
      moved.clear();
      precedence.offset.forEach((offset, rule) => {
        const event = precedence.second[rule];
        const [first, second] = [visits.get(precedence.first[rule]), visits.get(event)];
        if (!first || !second || second.route.times[second.at] >= first.route.times[first.at] + offset) return;
        notBefore[event] = Math.max(notBefore[event], first.route.times[first.at] + offset);
        moved.add(second.route);
      });
    }
    this.otherRoutes.forgetSurroundings();
    return moved.size === 0;
  }
}

/** Returns a way to give the routes their present schedules again. */
function saved(routes: readonly Sequence[]): () => void {
  const columnsOf = ({ times, breakGaps, breakTimes }: Sequence) => [times, breakGaps, breakTimes];
  const copies = routes.map((route) => ({
    scheduled: route.scheduled,
    columns: columnsOf(route).map((column) => column.slice()),
  }));
  return () => {
    for (const [at, route] of routes.entries()) {
      route.scheduled = copies[at].scheduled;
      for (const [rank, column] of columnsOf(route).entries()) column.set(copies[at].columns[rank]);
    }
  };
}
