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
    const { insertionLegs } = this.pricer;
    const { route, first } = this.insertion;
    const away = insertionLegs.measure(route, firstGap, lastGap, first.node, insertionLegs.firstToward);
    this.scanMeasured(firstGap, lastGap, away);
  };

  readonly scanMeasured = (firstGap: number, lastGap: number, away: number): void => {
    if (this.pricer.problem.uses.times) this.scanWithTimes(firstGap, lastGap, away);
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
      const seconds = time[toward + gap] + insertion.first.service + time[away + gap] + insertion.tether.work;
      if (!insertion.hasTimeFor(gap, seconds)) continue;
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
    const { pushed, pulled, work } = insertion.tether;
    const { breaks, softWindows } = this.pricer.timeWindows;
    const { legCost, timeSummary } = route;
    const { ready, due, reached, worked } = timeSummary;
    const { rate } = route.type.duration;
    for (let gap = firstGap; gap <= lastGap; gap++) {
      let estimate = base + cost[toward + gap] + cost[away + gap] - legCost[gap];
      if (estimate >= shortlist.bar) continue;
      const lead = time[toward + gap];
      const trail = service + time[away + gap];
      const added = work + lead + trail - (reached[gap + 1] - worked[gap]);
      const overtime = added > idle ? rate * (added - idle) : 0;
      if (estimate + overtime >= shortlist.bar) continue;
      let start = Math.max(Math.max(ready[gap], pushed + worked[gap]) + lead, opens);
      if (visit.hasGaps) start = nextOpen(nodes, visit.node, start);
      if (start > closes || start + trail > Math.min(due[gap + 1], pulled + reached[gap + 1])) continue;
      if (uses.breaks && !breaks.admit(route, visit, gap, lead, trail)) continue;
      if (uses.rideLimits && added - work > timeSummary.rideSlack[gap]) continue;
      if (uses.softWindows) estimate += softWindows.cost(route, visit, gap, lead, trail);
      if (estimate + overtime >= shortlist.bar) continue;
      insertion.estimate = estimate;
      insertion.addedWork = added;
      insertion.nextArrival = start + trail;
      insertion.latestStart = Math.min(timeSummary.startBy[gap], closes - worked[gap] - lead);
      insertion.submit(gap, gap);
    }
  };
}
