import type { Arcs } from "../compile/arcs.js";
import type { NewVisit } from "./new-visit.js";
import type { RouteView } from "./route-view.js";

/**
 * The usual case of `Breaks`: one break, among single windows. All before it is as early, and all after it as late, as
 * in the summary without breaks, so only the few gaps around it need a look.
 */
export class SingleBreak {
  constructor(private readonly arcs: Arcs) {}

  /** False if the break fits nowhere. */
  readonly summarise = (route: RouteView): boolean => {
    const { timeSummary, size } = route;
    const { ready, due } = timeSummary;
    const { earliest, latest, length } = route.type.breaks;
    let first = -1;
    while (first < size - 1 && due[first + 1] < earliest[0] + length[0]) first++;
    let last = first - 1;
    while (last < size - 1 && (last < -1 || ready[last + 1] <= latest[0])) last++;
    timeSummary.firstBreakGap = first;
    timeSummary.lastBreakGap = last;
    for (let gap = first; gap <= last; gap++) {
      if (gap < 0 || gap === size - 1 || this.resumesAt(route, gap, ready[gap]) <= due[gap + 1])
        return earliest[0] <= latest[0];
    }
    return false;
  };

  /** When the stop after a gap can start, if the break is in it. */
  private readonly resumesAt = (route: RouteView, gap: number, departure: number): number => {
    const { earliest, length } = route.type.breaks;
    const { reached, worked } = route.timeSummary;
    const delay = reached[gap + 1] - worked[gap] - route.legSeconds[gap];
    return Math.max(departure + route.legSeconds[gap], earliest[0]) + length[0] + delay;
  };

  readonly admit = (route: RouteView, visit: NewVisit, gap: number, lead: number, trail: number): boolean => {
    const { ready, due, reached, worked, firstBreakGap, lastBreakGap } = route.timeSummary;
    const { earliest, latest, length } = route.type.breaks;
    const start = Math.max(ready[gap] + lead, visit.opens);
    const latestStart = Math.min(visit.closes, due[gap + 1] - trail);
    for (let at = firstBreakGap; at <= lastBreakGap; at++) {
      if (at < gap) {
        const resumeBy = Math.min(due[at + 1], latestStart - lead - worked[gap] + reached[at + 1]);
        if ((at < 0 ? earliest[0] + length[0] : this.resumesAt(route, at, ready[at])) <= resumeBy) return true;
      } else if (at > gap) {
        const departure = Math.max(ready[at], start + trail + worked[at] - reached[gap + 1]);
        if (departure > latest[0]) return false;
        if (at === route.size - 1 || this.resumesAt(route, at, departure) <= due[at + 1]) return true;
      } else {
        const { transitions } = this.arcs;
        const before = transitions === undefined ? 0 : transitions.between(route.nodes[gap], visit.node).delay;
        if (Math.max(ready[gap] + lead, earliest[0] + before) + length[0] <= latestStart) return true;
        if (start + visit.service > latest[0]) return false;
        const after = transitions === undefined ? 0 : transitions.between(visit.node, route.nodes[gap + 1]).delay;
        if (Math.max(start + trail, earliest[0] + after) + length[0] <= due[gap + 1]) return true;
      }
    }
    return false;
  };
}
