import { isAllowed, nextOpen, serviceOf, tariffCost } from "../compile/lookups.js";
import { type Problem, Standing, type VehicleType } from "../compile/problem.js";
import type { Pricer } from "../route/pricer.js";

/** One order of visits for one type of vehicle. */
export interface Tour {
  readonly visits: readonly number[];
  /** A bit per shipment served, by its place in the list being searched. */
  readonly served: number;
  /** No times for it cost less. */
  readonly bound: number;
}

/** Lists every order of visits that a type of vehicle could drive for less than a given cost. */
export class TourLister {
  /** How many more partial orders may be looked at. Below zero, the lists are incomplete. */
  budget: number;
  private readonly problem: Problem;
  private readonly visits: number[] = [];
  private tours: Tour[] = [];

  constructor(
    private readonly pricer: Pricer,
    private readonly shipments: readonly number[],
    private readonly limit: number,
    budget: number,
  ) {
    this.problem = pricer.problem;
    this.budget = budget;
  }

  list(type: VehicleType): Tour[] {
    const { nodes, shipments } = this.problem;
    this.tours = [];
    this.visits.length = 0;
    const owed = this.shipments.reduce((bits, shipment, bit) => {
      const mine =
        shipments.standing[shipment] === Standing.owed && type.frozen.some((node) => nodes.shipment[node] === shipment);
      return mine ? bits | (1 << bit) : bits;
    }, 0);
    this.extend(type, type.start, owed, owed, 0, 0, nodes.opens[type.start]);
    return this.tours;
  }

  /** `time` is the earliest start at `last`; `aboard` has a bit for each delivery still to be made. */
  private extend(
    type: VehicleType,
    last: number,
    served: number,
    aboard: number,
    cost: number,
    work: number,
    time: number,
  ): void {
    if (this.budget-- < 0) return;
    const { visits } = this;
    const { firstNode, firstDelivery, paired, standing } = this.problem.shipments;
    if (visits.length < type.frozen.length) {
      this.visit(type, last, type.frozen[visits.length], served, aboard, cost, work, time);
      return;
    }
    if (aboard === 0) this.visit(type, last, type.end, served, aboard, cost, work, time);
    for (let bit = 0; bit < this.shipments.length && !type.closed; bit++) {
      const shipment = this.shipments[bit];
      const flag = 1 << bit;
      if (aboard & flag) {
        for (let node = firstDelivery[shipment]; node < firstNode[shipment + 1]; node++) {
          this.visit(type, last, node, served, aboard ^ flag, cost, work, time);
        }
      } else if (
        !(served & flag) &&
        standing[shipment] === Standing.free &&
        isAllowed(this.problem.fleet, shipment, type.index)
      ) {
        const until = paired[shipment] ? firstDelivery[shipment] : firstNode[shipment + 1];
        for (let node = firstNode[shipment]; node < until; node++) {
          this.visit(type, last, node, served | flag, paired[shipment] ? aboard | flag : aboard, cost, work, time);
        }
      }
    }
  }

  private visit(
    type: VehicleType,
    last: number,
    node: number,
    served: number,
    aboard: number,
    cost: number,
    work: number,
    time: number,
  ): void {
    const { visits, problem } = this;
    const { arcs, editor } = this.pricer;
    const ends = node === type.end;
    arcs.measure(type, last, node);
    const span = serviceOf(problem.nodes, type, last) + arcs.seconds + arcs.delay;
    const start = nextOpen(problem.nodes, node, time + span);
    if (start > problem.nodes.closes[node] || work + span > type.duration.max) return;
    const total =
      cost + arcs.cost + (ends ? 0 : editor.visitCost(type, node) + (visits.length === 0 ? type.fixedCost : 0));
    const bound = total + tariffCost(type.duration, work + span);
    if (bound + problem.globalDurationRate * (work + span) >= this.limit) return;
    if (ends) {
      if (visits.length > 0) this.tours.push({ visits: visits.slice(), served, bound });
      return;
    }
    visits.push(node);
    this.extend(type, node, served, aboard, total, work + span, start);
    visits.pop();
  }
}
