import { mostStopsOf, nextOpen } from "../../compile/lookups.js";
import type { Pricer } from "../../route/pricer.js";
import type { Route } from "../../route/route.js";
import { INSERTION, WORK } from "../../tuning.js";
import type { RouteInsertion } from "./route-insertion.js";
import type { Shortlist } from "./shortlist.js";

/** Prices each pair of gaps of a route for a pickup and its delivery, in constant time per pair. */
export class PairScanner {
  /** Where the legs are in `InsertionLegs`. */
  private readonly toPickup: number;
  private readonly toDelivery: number;
  private fromPickup = 0;
  private fromDelivery = 0;
  /** By gap: the delivery's detour there alone, and the least such detour from there to the next full leg. */
  private readonly detour: Float64Array;
  private readonly leastDetour: Float64Array;
  /** By gap: 1 if the load is known not to fit on its leg. */
  private readonly isFull: Uint8Array;
  /** By gap: how many paired shipments have been picked up, and delivered. */
  private readonly picked: Int32Array;
  private readonly delivered: Int32Array;
  private directCost = 0.5;
  private directTime = 0.5;
  private rideLimit = 0.5;
  private start = 0.5;

  constructor(
    private readonly pricer: Pricer,
    private readonly insertion: RouteInsertion,
    private readonly shortlist: Shortlist,
  ) {
    const gaps = mostStopsOf(pricer.problem);
    this.toPickup = pricer.insertionLegs.firstToward;
    this.toDelivery = pricer.insertionLegs.secondToward;
    this.detour = new Float64Array(gaps);
    this.leastDetour = new Float64Array(gaps);
    this.isFull = new Uint8Array(gaps);
    this.picked = new Int32Array(gaps);
    this.delivered = new Int32Array(gaps);
  }

  readonly scan = (): void => {
    const { arcs, insertionLegs, timeWindows, problem } = this.pricer;
    const { route, first: pickup, second: delivery, vehicle } = this.insertion;
    const lastPickup = Math.min(pickup.lastGap, delivery.lastGap);
    const firstDelivery = Math.max(pickup.firstGap, delivery.firstGap);
    if (pickup.firstGap > lastPickup) return;
    if (!route.timeSummaryIsFresh) timeWindows.summarise(route, vehicle);
    if (!problem.uses.times) {
      pickup.opens = delivery.opens = 0;
      pickup.closes = delivery.closes = Infinity;
    }
    this.fromPickup = insertionLegs.measure(route, pickup.firstGap, lastPickup, pickup.node, this.toPickup);
    if (!this.hasPromisingPickup(lastPickup)) return;
    this.fromDelivery = insertionLegs.measure(route, firstDelivery, delivery.lastGap, delivery.node, this.toDelivery);
    const cheapestDelivery = this.priceDeliveries(firstDelivery);
    if (this.insertion.base + cheapestDelivery >= this.shortlist.bar && this.mayPrune) return;
    this.rideLimit = problem.uses.rideLimits ? arcs.rideLimit(route.type, pickup.node, delivery.node) : Infinity;
    arcs.measure(route.type, pickup.node, delivery.node);
    this.directCost = arcs.cost;
    this.directTime = pickup.service + arcs.seconds + arcs.delay;
    const { unloading } = route.type;
    if (unloading !== "any") this.countAboard(route);
    const { ready } = route.timeSummary;
    const earliest = Math.max(pickup.opens, delivery.opens - this.rideLimit);
    for (let gap = pickup.firstGap; gap <= lastPickup; gap++) {
      let start = Math.max(ready[gap] + insertionLegs.time[this.toPickup + gap], earliest);
      if (pickup.hasGaps) start = nextOpen(problem.nodes, pickup.node, start);
      if (start > pickup.closes) continue;
      this.start = start;
      const mayAdjoin = unloading !== "fifo" || this.picked[gap] === this.delivered[gap];
      if (gap >= firstDelivery && mayAdjoin && !this.tryAdjacent(gap)) continue;
      if (gap < delivery.lastGap) this.tryApart(gap, Math.max(gap + 1, firstDelivery));
    }
  };

  /** Unless a stop can be a shortcut, both visits together add no less than either alone. */
  private get mayPrune(): boolean {
    return this.insertion.route.size > 6 && this.pricer.problem.transitions === undefined;
  }

  private readonly hasPromisingPickup = (lastGap: number): boolean => {
    if (!this.mayPrune) return true;
    const { cost, time } = this.pricer.insertionLegs;
    const { toPickup, fromPickup, insertion } = this;
    const { route, first: pickup, idle } = insertion;
    const { ready, due, reached, worked } = route.timeSummary;
    const { rate } = route.type.duration;
    const bar = this.shortlist.bar - insertion.base;
    for (let gap = pickup.firstGap; gap <= lastGap; gap++) {
      const detour = cost[toPickup + gap] + cost[fromPickup + gap] - route.legCost[gap];
      if (detour >= bar) continue;
      const start = Math.max(ready[gap] + time[toPickup + gap], pickup.opens);
      const trail = pickup.service + time[fromPickup + gap];
      if (start > pickup.closes || start + trail > due[gap + 1]) continue;
      const added = time[toPickup + gap] + trail + insertion.second.service - (reached[gap + 1] - worked[gap]);
      if (added <= idle || detour + rate * (added - idle) < bar) return true;
    }
    return false;
  };

  /** Returns the least detour. */
  private readonly priceDeliveries = (firstGap: number): number => {
    const { cost, time } = this.pricer.insertionLegs;
    const { route, first: pickup, second: delivery } = this.insertion;
    const { toDelivery, fromDelivery, detour, leastDetour, isFull } = this;
    const { ready, due } = route.timeSummary;
    // Without this, each pickup on a long route would be tried with cheap deliveries that its load cannot reach.
    const mindsLoad = !this.insertion.fitsAnywhere && delivery.lastGap - firstGap > INSERTION.longStretch;
    if (mindsLoad) this.pricer.capacity.markFullLegs(route, pickup.node, firstGap, delivery.lastGap, isFull);
    let least = Infinity;
    let leastInReach = Infinity;
    for (let gap = delivery.lastGap; gap >= firstGap; gap--) {
      const start = Math.max(ready[gap] + time[toDelivery + gap], delivery.opens);
      const onTime = start <= delivery.closes && start + delivery.service + time[fromDelivery + gap] <= due[gap + 1];
      detour[gap] = onTime ? cost[toDelivery + gap] + cost[fromDelivery + gap] - route.legCost[gap] : Infinity;
      if (detour[gap] < least) least = detour[gap];
      if (detour[gap] < leastInReach) leastInReach = detour[gap];
      if (mindsLoad && isFull[gap] === 1) {
        leastInReach = Infinity;
        isFull[gap] = 0;
      }
      leastDetour[gap] = leastInReach;
    }
    return least;
  };

  private readonly countAboard = (route: Route): void => {
    const { nodes, shipments } = this.pricer.problem;
    const { picked, delivered } = this;
    picked[0] = delivered[0] = 0;
    for (let gap = 1; gap < route.size - 1; gap++) {
      const paired = shipments.paired[nodes.shipment[route.nodes[gap]]];
      const isPickup = nodes.isPickup[route.nodes[gap]];
      picked[gap] = picked[gap - 1] + (paired & isPickup);
      delivered[gap] = delivered[gap - 1] + (paired & (1 - isPickup));
    }
  };

  /** False if the load does not fit even between these two. */
  private readonly tryAdjacent = (gap: number): boolean => {
    const { cost, time } = this.pricer.insertionLegs;
    const { insertion, directTime } = this;
    const { route, first: pickup, second: delivery } = insertion;
    let estimate =
      insertion.base + cost[this.toPickup + gap] + this.directCost + cost[this.fromDelivery + gap] - route.legCost[gap];
    if (estimate >= this.shortlist.bar || directTime > this.rideLimit) return true;
    const { nodes, uses } = this.pricer.problem;
    const { breaks, softWindows } = this.pricer.timeWindows;
    const { timeSummary } = route;
    const lead = time[this.toPickup + gap];
    const trail = delivery.service + time[this.fromDelivery + gap];
    let start = Math.max(this.start + directTime, delivery.opens);
    if (delivery.hasGaps) start = nextOpen(nodes, delivery.node, start);
    if (start > delivery.closes || start + trail > timeSummary.due[gap + 1]) return true;
    const added = lead + directTime + trail - (timeSummary.reached[gap + 1] - timeSummary.worked[gap]);
    if (uses.rideLimits && added > timeSummary.rideSlack[gap]) return true;
    if (uses.breaks && !breaks.admit(route, pickup, gap, lead, directTime + trail)) return true;
    if (uses.breaks && !breaks.admit(route, delivery, gap, lead + directTime, trail)) return true;
    if (uses.softWindows) {
      const onPickup = softWindows.cost(route, pickup, gap, lead, directTime + trail);
      estimate += Math.max(onPickup, softWindows.cost(route, delivery, gap, lead + directTime, trail));
    }
    insertion.estimate = estimate;
    insertion.addedWork = added;
    insertion.nextArrival = start + trail;
    const pickupBy = Math.min(pickup.closes, delivery.closes - directTime);
    insertion.latestStart = Math.min(timeSummary.startBy[gap], pickupBy - timeSummary.worked[gap] - lead);
    return insertion.submit(gap, gap);
  };

  private readonly tryApart = (pickupGap: number, firstGap: number): void => {
    const { cost, time } = this.pricer.insertionLegs;
    const { insertion, shortlist, toDelivery, fromDelivery, detour, leastDetour, picked, delivered } = this;
    const { route, first: pickup, second: delivery, idle } = insertion;
    let base =
      insertion.base + cost[this.toPickup + pickupGap] + cost[this.fromPickup + pickupGap] - route.legCost[pickupGap];
    if (base + leastDetour[firstGap] >= shortlist.bar) return;
    const { nodes, uses } = this.pricer.problem;
    const { breaks, softWindows } = this.pricer.timeWindows;
    const { timeSummary, type } = route;
    const { ready, due, reached, worked } = timeSummary;
    const lead = time[this.toPickup + pickupGap];
    const trail = pickup.service + time[this.fromPickup + pickupGap];
    if (this.start + trail > due[pickupGap + 1]) return;
    const pickupAdds = lead + trail - (reached[pickupGap + 1] - worked[pickupGap]);
    if (uses.rideLimits && pickupAdds > timeSummary.rideSlack[pickupGap]) return;
    if (uses.breaks && !breaks.admit(route, pickup, pickupGap, lead, trail)) return;
    this.pricer.meter.work += (delivery.lastGap - firstGap) * WORK.perPairOfGaps;
    if (uses.softWindows) base += softWindows.cost(route, pickup, pickupGap, lead, trail);
    // Leaving the stop at a later gap takes until `pushed + worked[gap]`, unless it waited longer anyway.
    const pushed = this.start + trail - reached[pickupGap + 1];
    const pickupBy = Math.min(pickup.closes, due[pickupGap + 1] - trail);
    const latestStart = Math.min(timeSummary.startBy[pickupGap], pickupBy - worked[pickupGap] - lead);
    const depth = picked[pickupGap] - delivered[pickupGap];
    const isLifo = type.unloading === "lifo";
    const isFifo = type.unloading === "fifo";
    for (let gap = isLifo ? pickupGap + 1 : firstGap; gap <= delivery.lastGap; gap++) {
      if (isLifo && picked[gap] - delivered[gap] < depth) return;
      if (isLifo && (gap < firstGap || picked[gap] - delivered[gap] > depth)) continue;
      if (base + leastDetour[gap] >= shortlist.bar) return;
      let estimate = base + detour[gap];
      if (estimate >= shortlist.bar || (isFifo && delivered[gap] !== picked[pickupGap])) continue;
      const ridden = trail + worked[gap] - reached[pickupGap + 1];
      if (ridden > this.rideLimit || pushed + worked[gap] > delivery.closes) return;
      const leadIn = time[toDelivery + gap];
      const trailOut = delivery.service + time[fromDelivery + gap];
      let start = Math.max(Math.max(pushed + worked[gap], ready[gap]) + leadIn, delivery.opens);
      if (delivery.hasGaps) start = nextOpen(nodes, delivery.node, start);
      if (start > delivery.closes || start + trailOut > due[gap + 1]) continue;
      const deliveryAdds = leadIn + trailOut - (reached[gap + 1] - worked[gap]);
      const added = pickupAdds + deliveryAdds;
      if (added > idle && estimate + type.duration.rate * (added - idle) >= shortlist.bar) continue;
      if (uses.breaks && !breaks.admit(route, delivery, gap, leadIn, trailOut)) continue;
      if (uses.rideLimits) {
        if (deliveryAdds > timeSummary.rideSlack[gap] || Math.max(ridden + leadIn, start - pickupBy) > this.rideLimit)
          continue;
      }
      if (uses.softWindows) estimate += softWindows.cost(route, delivery, gap, leadIn, trailOut);
      insertion.estimate = estimate;
      insertion.addedWork = added;
      insertion.nextArrival = start + trailOut;
      insertion.latestStart = Math.min(latestStart, delivery.closes - worked[gap] - pickupAdds - leadIn);
      // A load that does not fit up to here will not fit further either.
      if (!insertion.submit(pickupGap, gap)) return;
    }
  };
}
