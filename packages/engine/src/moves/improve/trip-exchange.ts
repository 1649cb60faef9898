import type { Plan } from "../../plan/plan.js";
import { hasSpareAt } from "../../plan/spare-vehicles.js";
import type { Route } from "../../route/route.js";
import { tripAt } from "../../rules/trip-summary.js";
import type { Random } from "../random.js";
import { copyInto, type Resequencer } from "./resequencer.js";

/** Two trips, of one vehicle or of two, exchange their tails or their places. All that follows them stays. */
export class TripExchange {
  /** The stretches to exchange: each from one position up to another, which is left out. */
  private a = 0;
  private fromA = 0;
  private untilA = 0;
  private b = 0;
  private fromB = 0;
  private untilB = 0;

  constructor(
    private readonly plan: Plan,
    private readonly resequencer: Resequencer,
    private readonly random: Random,
  ) {}

  /** Chooses what follows these gaps on their trips, and returns what the legs would add; Infinity if it cannot be. */
  readonly ofTails = (a: number, gapA: number, b: number, gapB: number): number => {
    const { routes } = this.plan;
    return this.choose(a, gapA + 1, nextStop(routes[a], gapA), b, gapB + 1, nextStop(routes[b], gapB));
  };

  /** The same for the trip through this position, and some other trip or none. */
  readonly ofWholeTrips = (a: number, position: number): number => {
    const { plan, random } = this;
    const { active, idleTypes, canOpen } = plan.fleetUsage;
    const drawn = random.below(active.size + (canOpen ? 1 : 0));
    const b =
      drawn < active.size
        ? active.members[drawn]
        : plan.fleetUsage.idleVehicle(idleTypes.members[random.below(idleTypes.size)]);
    const routeA = plan.routes[a];
    const routeB = plan.routes[b];
    const { count, positions } = routeA.hubStops;
    if (count === 0 || (routeB.size > 2 && hasSpareAt(plan, routeB.type, routeA.nodes[positions[0]]))) return Infinity;
    // A trip takes along the stop that loads it, or else the one that unloads it.
    const shift = plan.problem.nodes.isPickup[routeA.nodes[position]];
    const other = 1 + random.below(routeB.size - 1);
    const fromB = Math.min(routeB.size - 1, Math.max(1, lastStop(routeB, other) + shift));
    const untilB = random.chance(0.5) ? fromB : Math.min(routeB.size - 1, nextStop(routeB, other) + shift);
    const fromA = Math.max(1, lastStop(routeA, position) + shift);
    return this.choose(a, fromA, Math.min(routeA.size - 1, nextStop(routeA, position) + shift), b, fromB, untilB);
  };

  private readonly choose = (
    a: number,
    fromA: number,
    untilA: number,
    b: number,
    fromB: number,
    untilB: number,
  ): number => {
    const routeA = this.plan.routes[a];
    const routeB = this.plan.routes[b];
    if (a === b && untilA >= fromB && untilB >= fromA) return Infinity;
    this.a = a;
    this.fromA = fromA;
    this.untilA = untilA;
    this.b = b;
    this.fromB = fromB;
    this.untilB = untilB;
    const there = this.graftCost(routeA, fromA, untilA, routeB, fromB, untilB, a !== b);
    return there === Infinity ? there : there + this.graftCost(routeB, fromB, untilB, routeA, fromA, untilA, a !== b);
  };

  /** What the legs at the seams add if the host's stretch gives way to the donor's. */
  private readonly graftCost = (
    host: Route,
    from: number,
    until: number,
    donor: Route,
    donorFrom: number,
    donorUntil: number,
    keepsItsTimes: boolean,
  ): number => {
    const { arcs } = this.plan.pricer;
    const { nodes } = this.plan.problem;
    const { type } = host;
    if (type.closed || from <= type.frozen.length) return Infinity;
    const isTimed = keepsItsTimes && host.timeSummaryIsFresh;
    let cost = -host.legCost[from - 1] - (from < until ? host.legCost[until - 1] : 0);
    let last = host.nodes[from - 1];
    let time = isTimed ? host.timeSummary.ready[from - 1] : 0;
    if (donorFrom < donorUntil) {
      arcs.measure(type, last, donor.nodes[donorFrom]);
      cost += arcs.cost;
      time += arcs.seconds + arcs.delay;
      last = donor.nodes[donorUntil - 1];
      for (let at = donorFrom; isTimed && at < donorUntil; at++) {
        const node = donor.nodes[at];
        time = Math.max(time, nodes.opens[node]);
        if (time > nodes.closes[node] && donor.type.multiple === type.multiple) return Infinity;
        time += at < donorUntil - 1 ? donor.legSpan[at] : nodes.service[node];
      }
    }
    arcs.measure(type, last, host.nodes[until]);
    return isTimed && time + arcs.seconds > host.timeSummary.due[until] ? Infinity : cost + arcs.cost;
  };

  /** Makes the chosen exchange. False, with nothing changed, if that would part a pair or not suit a vehicle. */
  readonly apply = (slack: number): boolean => {
    const { a, fromA, untilA, b, fromB, untilB, resequencer } = this;
    const { one, other } = resequencer;
    const routeA = this.plan.routes[a];
    const routeB = this.plan.routes[b];
    if (!this.isClear(routeA, fromA, untilA) || !this.isClear(routeB, fromB, untilB)) return false;
    if (a === b) {
      const count =
        fromA < fromB
          ? swapped(one, routeA, fromA, untilA, fromB, untilB)
          : swapped(one, routeA, fromB, untilB, fromA, untilA);
      if (!resequencer.suits(routeA, one, count, slack, routeA)) return false;
      resequencer.rebuild(a, one, count);
      return true;
    }
    const countA = grafted(one, routeA, fromA, untilA, routeB, fromB, untilB);
    if (!resequencer.suits(routeA, one, countA, slack, routeB)) return false;
    const countB = grafted(other, routeB, fromB, untilB, routeA, fromA, untilA);
    if (!resequencer.suits(routeB, other, countB, slack, routeA)) return false;
    resequencer.rebuild(a, one, countA);
    resequencer.rebuild(b, other, countB);
    return true;
  };

  private readonly isClear = (route: Route, from: number, until: number): boolean => {
    return (
      from === until || (this.resequencer.isClearAt(route, from - 1) && this.resequencer.isClearAt(route, until - 1))
    );
  };
}

/** The position of the first stop at a hub after this one, or of the route's end. */
function nextStop({ hubStops, size }: Route, position: number): number {
  const trip = tripAt(hubStops, position);
  return trip < hubStops.count ? hubStops.positions[trip] : size - 1;
}

/** The position of the last stop at a hub up to this one, or of the route's start. */
function lastStop({ hubStops }: Route, position: number): number {
  const trip = tripAt(hubStops, position);
  return trip > 0 ? hubStops.positions[trip - 1] : 0;
}

function grafted(
  list: Int32Array,
  host: Route,
  from: number,
  until: number,
  donor: Route,
  donorFrom: number,
  donorUntil: number,
): number {
  const count = copyInto(list, copyInto(list, 0, host, 1, from), donor, donorFrom, donorUntil);
  return copyInto(list, count, host, until, host.size - 1);
}

function swapped(
  list: Int32Array,
  route: Route,
  from: number,
  until: number,
  laterFrom: number,
  laterUntil: number,
): number {
  let count = copyInto(list, copyInto(list, 0, route, 1, from), route, laterFrom, laterUntil);
  count = copyInto(list, copyInto(list, count, route, until, laterFrom), route, from, until);
  return copyInto(list, count, route, laterUntil, route.size - 1);
}
