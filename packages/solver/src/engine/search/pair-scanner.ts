import { nextOpen } from "../compile/lookups.js";
import type { Pricer } from "../route/pricer.js";
import { columns, type Route } from "../route/route.js";
import { Spokes } from "../route/spokes.js";
import type { Offer } from "./offer.js";
import type { Shortlist } from "./shortlist.js";

/** Prices each pair of gaps of a route for a pickup and its delivery, in constant time per pair. */
export class PairScanner {
  private readonly toPickup = new Spokes();
  private readonly toDelivery = new Spokes();
  private readonly ownFromPickup = new Spokes();
  private readonly ownFromDelivery = new Spokes();
  private fromPickup = this.ownFromPickup;
  private fromDelivery = this.ownFromDelivery;
  /** By gap: the delivery's detour there alone, and the least such detour from there on. */
  private detour = new Float64Array(0);
  private leastDetour = new Float64Array(0);
  /** By gap: how many paired shipments have been picked up, and delivered. */
  private picked = new Float64Array(0);
  private delivered = new Float64Array(0);
  private directCost = 0.5;
  private directTime = 0.5;
  private rideLimit = 0.5;
  private start = 0.5;

  constructor(
    private readonly pricer: Pricer,
    private readonly offer: Offer,
    private readonly shortlist: Shortlist,
  ) {}

  scan(): void {
    const { arcs, spokes, clock, problem } = this.pricer;
    const { route, first: pickup, second: delivery, vehicle } = this.offer;
    const lastPickup = Math.min(pickup.lastGap, delivery.lastGap);
    const firstDelivery = Math.max(pickup.firstGap, delivery.firstGap);
    if (pickup.firstGap > lastPickup) return;
    if (!route.clockIsFresh) clock.summarise(route, vehicle);
    if (!problem.uses.clock) {
      pickup.opens = delivery.opens = 0;
      pickup.closes = delivery.closes = Infinity;
    }
    if (route.size > this.detour.length)
      [this.detour, this.leastDetour, this.picked, this.delivered] = columns(4, 2 * route.size);
    this.fromPickup = spokes.fill(route, pickup.firstGap, lastPickup, pickup.node, this.toPickup, this.ownFromPickup);
    if (!this.hasPromisingPickup(lastPickup)) return;
    this.fromDelivery = spokes.fill(
      route,
      firstDelivery,
      delivery.lastGap,
      delivery.node,
      this.toDelivery,
      this.ownFromDelivery,
    );
    const cheapestDelivery = this.priceDeliveries(firstDelivery);
    if (this.offer.base + cheapestDelivery >= this.shortlist.bar && this.mayPrune) return;
    this.rideLimit = problem.uses.rideLimits ? arcs.rideLimit(route.type, pickup.node, delivery.node) : Infinity;
    arcs.measure(route.type, pickup.node, delivery.node);
    this.directCost = arcs.cost;
    this.directTime = pickup.service + arcs.seconds + arcs.delay;
    const { unloading } = route.type;
    if (unloading !== "any") this.countAboard(route);
    const { ready } = route.clock;
    const earliest = Math.max(pickup.opens, delivery.opens - this.rideLimit);
    for (let gap = pickup.firstGap; gap <= lastPickup; gap++) {
      let start = Math.max(ready[gap] + this.toPickup.time[gap], earliest);
      if (pickup.hasGaps) start = nextOpen(problem.nodes, pickup.node, start);
      if (start > pickup.closes) continue;
      this.start = start;
      const mayAdjoin = unloading !== "fifo" || this.picked[gap] === this.delivered[gap];
      if (gap >= firstDelivery && mayAdjoin && !this.offerAdjacent(gap)) continue;
      if (gap < delivery.lastGap) this.offerApart(gap, Math.max(gap + 1, firstDelivery));
    }
  }

  /** Unless a stop can be a shortcut, both visits together add no less than either alone. */
  private get mayPrune(): boolean {
    return this.offer.route.size > 6 && this.pricer.problem.transitions === undefined;
  }

  private hasPromisingPickup(lastGap: number): boolean {
    if (!this.mayPrune) return true;
    const { toPickup, fromPickup, offer } = this;
    const { route, first: pickup, idle } = offer;
    const { ready, due, reached, worked } = route.clock;
    const { rate } = route.type.duration;
    const bar = this.shortlist.bar - offer.base;
    for (let gap = pickup.firstGap; gap <= lastGap; gap++) {
      const detour = toPickup.cost[gap] + fromPickup.cost[gap + 1] - route.legCost[gap];
      if (detour >= bar) continue;
      const start = Math.max(ready[gap] + toPickup.time[gap], pickup.opens);
      const trail = pickup.service + fromPickup.time[gap + 1];
      if (start > pickup.closes || start + trail > due[gap + 1]) continue;
      const added = toPickup.time[gap] + trail + offer.second.service - (reached[gap + 1] - worked[gap]);
      if (added <= idle || detour + rate * (added - idle) < bar) return true;
    }
    return false;
  }

  /** Returns the least detour. */
  private priceDeliveries(firstGap: number): number {
    const { route, second: delivery } = this.offer;
    const { toDelivery, fromDelivery, detour, leastDetour } = this;
    const { ready, due } = route.clock;
    let least = Infinity;
    for (let gap = delivery.lastGap; gap >= firstGap; gap--) {
      const start = Math.max(ready[gap] + toDelivery.time[gap], delivery.opens);
      const onTime = start <= delivery.closes && start + delivery.service + fromDelivery.time[gap + 1] <= due[gap + 1];
      detour[gap] = onTime ? toDelivery.cost[gap] + fromDelivery.cost[gap + 1] - route.legCost[gap] : Infinity;
      if (detour[gap] < least) least = detour[gap];
      leastDetour[gap] = least;
    }
    return least;
  }

  private countAboard(route: Route): void {
    const { nodes, shipments } = this.pricer.problem;
    const { picked, delivered } = this;
    picked[0] = delivered[0] = 0;
    for (let gap = 1; gap < route.size - 1; gap++) {
      const paired = shipments.paired[nodes.shipment[route.nodes[gap]]];
      const isPickup = nodes.isPickup[route.nodes[gap]];
      picked[gap] = picked[gap - 1] + (paired & isPickup);
      delivered[gap] = delivered[gap - 1] + (paired & (1 - isPickup));
    }
  }

  /** False if the load does not fit even between these two. */
  private offerAdjacent(gap: number): boolean {
    const { offer, directTime } = this;
    const { route, first: pickup, second: delivery } = offer;
    let estimate =
      offer.base + this.toPickup.cost[gap] + this.directCost + this.fromDelivery.cost[gap + 1] - route.legCost[gap];
    if (estimate >= this.shortlist.bar || directTime > this.rideLimit) return true;
    const { nodes, uses } = this.pricer.problem;
    const { clock } = route;
    const lead = this.toPickup.time[gap];
    const trail = delivery.service + this.fromDelivery.time[gap + 1];
    let start = Math.max(this.start + directTime, delivery.opens);
    if (delivery.hasGaps) start = nextOpen(nodes, delivery.node, start);
    if (start > delivery.closes || start + trail > clock.due[gap + 1]) return true;
    const added = lead + directTime + trail - (clock.reached[gap + 1] - clock.worked[gap]);
    if (uses.rideLimits && added > clock.rideSlack[gap]) return true;
    if (uses.softWindows) {
      const onPickup = offer.softCost(pickup, gap, lead, directTime + trail);
      estimate += Math.max(onPickup, offer.softCost(delivery, gap, lead + directTime, trail));
    }
    offer.estimate = estimate;
    offer.addedWork = added;
    offer.nextArrival = start + trail;
    const pickupBy = Math.min(pickup.closes, delivery.closes - directTime);
    offer.latestStart = Math.min(clock.startBy[gap], pickupBy - clock.worked[gap] - lead);
    return offer.submit(gap, gap);
  }

  private offerApart(pickupGap: number, firstGap: number): void {
    const { offer, shortlist, toDelivery, fromDelivery, detour, leastDetour, picked, delivered } = this;
    const { route, first: pickup, second: delivery, idle } = offer;
    let base =
      offer.base + this.toPickup.cost[pickupGap] + this.fromPickup.cost[pickupGap + 1] - route.legCost[pickupGap];
    if (base + leastDetour[firstGap] >= shortlist.bar) return;
    const { nodes, uses } = this.pricer.problem;
    const { clock, type } = route;
    const { ready, due, reached, worked } = clock;
    const lead = this.toPickup.time[pickupGap];
    const trail = pickup.service + this.fromPickup.time[pickupGap + 1];
    if (this.start + trail > due[pickupGap + 1]) return;
    const pickupAdds = lead + trail - (reached[pickupGap + 1] - worked[pickupGap]);
    if (uses.rideLimits && pickupAdds > clock.rideSlack[pickupGap]) return;
    if (uses.softWindows) base += offer.softCost(pickup, pickupGap, lead, trail);
    // Leaving the stop at a later gap takes until `pushed + worked[gap]`, unless it waited longer anyway.
    const pushed = this.start + trail - reached[pickupGap + 1];
    const pickupBy = Math.min(pickup.closes, due[pickupGap + 1] - trail);
    const latestStart = Math.min(clock.startBy[pickupGap], pickupBy - worked[pickupGap] - lead);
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
      const leadIn = toDelivery.time[gap];
      const trailOut = delivery.service + fromDelivery.time[gap + 1];
      let start = Math.max(Math.max(pushed + worked[gap], ready[gap]) + leadIn, delivery.opens);
      if (delivery.hasGaps) start = nextOpen(nodes, delivery.node, start);
      if (start > delivery.closes || start + trailOut > due[gap + 1]) continue;
      const deliveryAdds = leadIn + trailOut - (reached[gap + 1] - worked[gap]);
      const added = pickupAdds + deliveryAdds;
      if (added > idle && estimate + type.duration.rate * (added - idle) >= shortlist.bar) continue;
      if (uses.rideLimits) {
        if (deliveryAdds > clock.rideSlack[gap] || Math.max(ridden + leadIn, start - pickupBy) > this.rideLimit)
          continue;
      }
      if (uses.softWindows) estimate += offer.softCost(delivery, gap, leadIn, trailOut);
      offer.estimate = estimate;
      offer.addedWork = added;
      offer.nextArrival = start + trailOut;
      offer.latestStart = Math.min(latestStart, delivery.closes - worked[gap] - pickupAdds - leadIn);
      // A load that does not fit up to here will not fit further either.
      if (!offer.submit(pickupGap, gap)) return;
    }
  }
}
