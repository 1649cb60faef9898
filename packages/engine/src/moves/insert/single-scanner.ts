import { nextOpen } from "../../compile/lookups.js";
import type { Pricer } from "../../route/pricer.js";
import type { RouteInsertion } from "./route-insertion.js";
import type { Shortlist } from "./shortlist.js";

/** Prices each gap of a route for a shipment with one visit, in constant time per gap. */
export class SingleScanner {
  constructor(
    private readonly pricer: Pricer,
    private readonly insertion: RouteInsertion,
    private readonly shortlist: Shortlist,
  ) {}

  readonly scan = (firstGap: number, lastGap: number): void => {
    const { insertionLegs, problem } = this.pricer;
    const { route, first } = this.insertion;
    const away = insertionLegs.measure(route, firstGap, lastGap, first.node, insertionLegs.firstToward);
    if (problem.uses.times) this.scanWithTimes(firstGap, lastGap, away);
    else this.scanByCost(firstGap, lastGap, away);
  };

  private readonly scanByCost = (firstGap: number, lastGap: number, away: number): void => {
    const { insertion, shortlist } = this;
    const { cost, time, firstToward: toward } = this.pricer.insertionLegs;
    const { route, base } = insertion;
    const { legCost } = route;
    let bar = shortlist.bar - base;
    for (let gap = firstGap; gap <= lastGap; gap++) {
      const detour = cost[toward + gap] + cost[away + gap] - legCost[gap];
      if (detour >= bar) continue;
      if (!insertion.hasTimeFor(gap, time[toward + gap] + insertion.first.service + time[away + gap])) continue;
      insertion.estimate = base + detour;
      insertion.submit(gap, gap);
      bar = shortlist.bar - base;
    }
  };

  private readonly scanWithTimes = (firstGap: number, lastGap: number, away: number): void => {
    const { insertion, shortlist } = this;
    const { cost, time, firstToward: toward } = this.pricer.insertionLegs;
    const { nodes, uses } = this.pricer.problem;
    const { route, base, first: visit, idle } = insertion;
    const { opens, closes, service } = visit;
    const { legCost, timeSummary } = route;
    const { ready, due, reached, worked } = timeSummary;
    const { rate } = route.type.duration;
    for (let gap = firstGap; gap <= lastGap; gap++) {
      let estimate = base + cost[toward + gap] + cost[away + gap] - legCost[gap];
      if (estimate >= shortlist.bar) continue;
      const lead = time[toward + gap];
      const trail = service + time[away + gap];
      const added = lead + trail - (reached[gap + 1] - worked[gap]);
      const overtime = added > idle ? rate * (added - idle) : 0;
      if (estimate + overtime >= shortlist.bar) continue;
      let start = Math.max(ready[gap] + lead, opens);
      if (visit.hasGaps) start = nextOpen(nodes, visit.node, start);
      if (start > closes || start + trail > due[gap + 1]) continue;
      if (uses.rideLimits && added > timeSummary.rideSlack[gap]) continue;
      if (uses.softWindows) estimate += insertion.softCost(visit, gap, lead, trail);
      if (estimate + overtime >= shortlist.bar) continue;
      insertion.estimate = estimate;
      insertion.addedWork = added;
      insertion.nextArrival = start + trail;
      insertion.latestStart = Math.min(timeSummary.startBy[gap], closes - worked[gap] - lead);
      insertion.submit(gap, gap);
    }
  };
}
