import { eventOf } from "../../compile/lookups.js";
import type { Problem } from "../../compile/problem.js";
import { TRAFFIC_TIMING } from "../../tuning.js";
import type { Effort, PlanTimer } from "../exact-timer.js";
import type { OtherRoutes } from "../other-routes.js";
import type { Sequence } from "../sequence.js";
import type { Outside } from "../timetable.js";
import type { TrafficTimer } from "./traffic-timer.js";

/** Stands in for the exact timer in traffic. Routes that are tied together are timed in turn, each with the others held. */
export class JointTimer implements PlanTimer {
  constructor(
    private readonly problem: Problem,
    private readonly timer: TrafficTimer,
    private readonly otherRoutes: OtherRoutes,
  ) {}

  schedule(routes: readonly Sequence[], outside: Outside, { goal, deadline }: Effort): boolean {
    const saved = routes.map(({ times, breakGaps, breakTimes, scheduled }) => ({
      scheduled,
      copies: [times, breakGaps, breakTimes].map((column) => column.slice()),
    }));
    const isFound = this.findEarliest(routes);
    this.otherRoutes.forgetSurroundings();
    if (isFound && goal === "cheapest") this.retime(routes, outside, deadline);
    for (const [at, route] of isFound ? [] : routes.entries()) {
      route.scheduled = saved[at].scheduled;
      for (const [rank, column] of [route.times, route.breakGaps, route.breakTimes].entries())
        column.set(saved[at].copies[rank]);
    }
    return isFound;
  }

  improve(routes: readonly Sequence[], outside: Outside, { deadline }: Effort): boolean {
    this.retime(routes, outside, deadline);
    return true;
  }

  retime(routes: readonly Sequence[], { global, around }: Outside, deadline: number): void {
    const { otherRoutes, timer } = this;
    const options = { global, improves: true };
    if (routes.length === 1) {
      timer.time(routes[0], around?.vehicle ?? routes[0].type.vehicle, TRAFFIC_TIMING.final, options);
      return;
    }
    // Vehicles are known here only by their places in the list.
    otherRoutes.take(routes.entries());
    for (let turn = 0; turn < TRAFFIC_TIMING.sweeps * routes.length && Date.now() < deadline; turn++) {
      const at = turn % routes.length;
      if (global) otherRoutes.spanWithout(routes, routes[at]);
      timer.time(routes[at], at, TRAFFIC_TIMING.final, options);
    }
    otherRoutes.forgetRoutes();
  }

  /** Holds back each visit that comes too soon after another, until none does. */
  private findEarliest(routes: readonly Sequence[]): boolean {
    const { precedence, nodes } = this.problem;
    const { notBefore } = this.otherRoutes;
    const visits = new Map<number, { route: Sequence; at: number }>();
    for (const route of routes)
      for (let at = 1; at < route.size - 1; at++) visits.set(eventOf(nodes, route.nodes[at]), { route, at });
    const moved = new Set(routes);
    for (let round = 0; round < precedence.count + TRAFFIC_TIMING.spareRounds; round++) {
      for (const route of moved)
        if (this.timer.time(route, route.type.vehicle, TRAFFIC_TIMING.earliest, {}) === Infinity) return false;
      moved.clear();
      precedence.offset.forEach((offset, rule) => {
        const event = precedence.second[rule];
        const [first, second] = [visits.get(precedence.first[rule]), visits.get(event)];
        if (!first || !second || second.route.times[second.at] >= first.route.times[first.at] + offset) return;
        notBefore[event] = Math.max(notBefore[event], first.route.times[first.at] + offset);
        moved.add(second.route);
      });
      if (moved.size === 0) return true;
    }
    return false;
  }
}
