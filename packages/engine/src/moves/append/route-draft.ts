import { isTethered } from "../../compile/hubs.js";
import { isAllowed, nextOpen, serviceOf } from "../../compile/lookups.js";
import type { Problem, VehicleType } from "../../compile/problem.js";
import type { Pricer } from "../../route/pricer.js";
import type { Route } from "../../route/route.js";
import { APPENDING, WORK } from "../../tuning.js";
import type { WaitingLine } from "./waiting-line.js";

/**
 * Goes on from the last visit of a route, always to the visit that can begin soonest. It minds only windows and loads,
 * so the pricer has to judge the outcome.
 */
export class RouteDraft {
  readonly visits: number[];
  readonly shipments: number[] = [];
  /** Shipments that the pricer has turned down for this route. */
  readonly refused = new Set<number>();
  private readonly problem: Problem;
  private readonly type: VehicleType;
  /** How many pairs may be aboard at once. */
  private readonly mostAboard: number;
  /** By load type: the level after the last visit, and what the present trip carries to or from its hub. */
  private level: Float64Array;
  private carried: Float64Array;
  /** When the last visit is over. */
  private time: number;
  private hasLoaded = false;

  constructor(
    private readonly pricer: Pricer,
    route: Route,
    private readonly line: WaitingLine,
    /** By shipment: none may come before one of a lower tier. */
    private readonly tiers: Float64Array,
  ) {
    const { problem } = pricer;
    this.problem = problem;
    this.type = route.type;
    this.mostAboard = problem.uses.rideLimits || route.type.unloading !== "any" ? 1 : APPENDING.mostAboard;
    this.visits = Array.from(route.nodes.subarray(1, route.size - 1));
    this.level = route.net.slice();
    this.carried = new Float64Array(problem.loads.count);
    let start = problem.nodes.opens[route.type.start];
    for (let at = 1; at < route.size - 1; at++)
      start = nextOpen(problem.nodes, route.nodes[at], start + route.legSpan[at - 1]);
    this.time = start + serviceOf(problem.nodes, route.type, this.last);
  }

  /** Returns the way back to the draft and the line as they are now. */
  bookmark(): () => void {
    const { time, hasLoaded } = this;
    const [visitCount, shipmentCount] = [this.visits.length, this.shipments.length];
    const [level, carried] = [this.level.slice(), this.carried.slice()];
    const restoreLine = this.line.bookmark();
    return () => {
      [this.time, this.hasLoaded, this.level, this.carried] = [time, hasLoaded, level, carried];
      this.visits.length = visitCount;
      this.shipments.length = shipmentCount;
      restoreLine();
    };
  }

  /** Serves up to `count` more shipments from the line, and returns them. */
  extend(count: number): number[] {
    const { firstNode, firstDelivery, paired } = this.problem.shipments;
    const before = this.shipments.length;
    const owed: number[] = [];
    for (;;) {
      const mayTake = this.shipments.length - before < count && owed.length < this.mostAboard;
      const waiting = mayTake ? this.soonestWaiting() : NONE;
      const delivery = waiting.start > this.time ? this.soonestOf(owed) : NONE;
      if (waiting.start < delivery.start) {
        const shipment = this.line.front[waiting.at];
        this.line.take(waiting.at);
        this.shipments.push(shipment);
        this.visit(firstNode[shipment]);
        if (paired[shipment] === 1) owed.push(firstDelivery[shipment]);
      } else if (owed.length > 0) this.visit(owed.splice(delivery.at, 1)[0]);
      else return this.shipments.slice(before);
    }
  }

  private get last(): number {
    return this.visits.length > 0 ? this.visits[this.visits.length - 1] : this.type.start;
  }

  private soonestWaiting(): Soonest {
    const { fleet, nodes, shipments } = this.problem;
    const { front } = this.line;
    const latest = nodes.closes[this.type.end];
    let best = 0;
    let soonest = Infinity;
    let tier = Infinity;
    for (let at = 0; at < front.length; at++) {
      const shipment = front[at];
      if (this.tiers[shipment] > tier || soonest <= this.time) break;
      if (!isAllowed(fleet, shipment, this.type.index) || (this.refused.size > 0 && this.refused.has(shipment)))
        continue;
      const node = shipments.firstNode[shipment];
      if (nodes.closes[node] < this.time || nodes.opens[node] >= soonest) continue;
      const start = this.startAt(node);
      const lastNode = shipments.paired[shipment] === 1 ? shipments.firstDelivery[shipment] : node;
      if (start >= soonest || start > Math.min(latest, nodes.closes[node], nodes.closes[lastNode])) continue;
      if (!this.hasRoomFor(node)) continue;
      best = at;
      soonest = start;
      tier = this.tiers[shipment];
    }
    return { at: best, start: soonest };
  }

  private soonestOf(nodes: readonly number[]): Soonest {
    let best = 0;
    let soonest = Infinity;
    for (let at = 0; at < nodes.length; at++) {
      const start = this.startAt(nodes[at]);
      if (start >= soonest) continue;
      best = at;
      soonest = start;
    }
    return { at: best, start: soonest };
  }

  private startAt(node: number): number {
    const { arcs, meter } = this.pricer;
    meter.work += WORK.perDraftedLeg;
    arcs.measure(this.type, this.last, node);
    return nextOpen(this.problem.nodes, node, this.time + arcs.seconds + arcs.delay);
  }

  private hasRoomFor(node: number): boolean {
    const { loads, hubs, uses } = this.problem;
    for (let load = 0, cell = node * loads.count; load < loads.count; load++, cell++) {
      const carried = uses.trips ? this.carried[load] + hubs.carried[cell] : 0;
      if (Math.abs(this.level[load] + loads.demand[cell]) + carried > this.type.capacity[load]) return false;
    }
    return true;
  }

  /** A draft is one new trip. The editor adds any stop to unload at. */
  private visit(node: number): void {
    const { nodes, loads, hubs, uses } = this.problem;
    if (!this.hasLoaded && nodes.isPickup[node] === 0 && isTethered(hubs, node)) {
      this.hasLoaded = true;
      this.goTo(hubs.firstStop + hubs.ends.hub[hubs.firstEnd[node]]);
    }
    this.goTo(node);
    for (let load = 0, cell = node * loads.count; load < loads.count; load++, cell++) {
      this.level[load] += loads.demand[cell];
      if (uses.trips) this.carried[load] += hubs.carried[cell];
    }
  }

  private goTo(node: number): void {
    this.time = this.startAt(node) + serviceOf(this.problem.nodes, this.type, node);
    this.visits.push(node);
  }
}

/** A place in a list, and when its visit can begin; Infinity if none can. */
interface Soonest {
  readonly at: number;
  readonly start: number;
}

const NONE: Soonest = { at: 0, start: Infinity };
