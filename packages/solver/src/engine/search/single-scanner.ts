import { nextOpen } from "../compile/lookups.js";
import type { Pricer } from "../route/pricer.js";
import type { Offer } from "./offer.js";
import type { Shortlist } from "./shortlist.js";

/** Prices each gap of a route for a shipment with one visit, in constant time per gap. */
export class SingleScanner {
  constructor(
    private readonly pricer: Pricer,
    private readonly offer: Offer,
    private readonly shortlist: Shortlist,
  ) {}

  readonly scan = (firstGap: number, lastGap: number): void => {
    const { spokes, problem } = this.pricer;
    const { route, first } = this.offer;
    const away = spokes.measure(route, firstGap, lastGap, first.node, spokes.firstToward);
    if (problem.uses.clock) this.scanOnTheClock(firstGap, lastGap, away);
    else this.scanByCost(firstGap, lastGap, away);
  };

  private readonly scanByCost = (firstGap: number, lastGap: number, away: number): void => {
    const { offer, shortlist } = this;
    const { cost, time, firstToward: toward } = this.pricer.spokes;
    const { route, base } = offer;
    const { legCost } = route;
    let bar = shortlist.bar - base;
    for (let gap = firstGap; gap <= lastGap; gap++) {
      const detour = cost[toward + gap] + cost[away + gap] - legCost[gap];
      if (detour >= bar) continue;
      if (!offer.hasTimeFor(gap, time[toward + gap] + offer.first.service + time[away + gap])) continue;
      offer.estimate = base + detour;
      offer.submit(gap, gap);
      bar = shortlist.bar - base;
    }
  };

  private readonly scanOnTheClock = (firstGap: number, lastGap: number, away: number): void => {
    const { offer, shortlist } = this;
    const { cost, time, firstToward: toward } = this.pricer.spokes;
    const { nodes, uses } = this.pricer.problem;
    const { route, base, first: guest, idle } = offer;
    const { opens, closes, service } = guest;
    const { legCost, clock } = route;
    const { ready, due, reached, worked } = clock;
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
      if (guest.hasGaps) start = nextOpen(nodes, guest.node, start);
      if (start > closes || start + trail > due[gap + 1]) continue;
      if (uses.rideLimits && added > clock.rideSlack[gap]) continue;
      if (uses.softWindows) estimate += offer.softCost(guest, gap, lead, trail);
      if (estimate + overtime >= shortlist.bar) continue;
      offer.estimate = estimate;
      offer.addedWork = added;
      offer.nextArrival = start + trail;
      offer.latestStart = Math.min(clock.startBy[gap], closes - worked[gap] - lead);
      offer.submit(gap, gap);
    }
  };
}
