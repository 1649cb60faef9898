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

/** The beginning of a tour. */
interface Head {
  readonly last: number;
  readonly served: number;
  /** A bit for each delivery still to be made. */
  readonly aboard: number;
  readonly cost: number;
  readonly work: number;
  /** The earliest start at `last`. */
  readonly time: number;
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
    const owed = this.shipments.reduce((bits, shipment, bit) => {
      const mine =
        shipments.standing[shipment] === Standing.owed && type.frozen.some((node) => nodes.shipment[node] === shipment);
      return mine ? bits | (1 << bit) : bits;
    }, 0);
    this.extend(type, {
      last: type.start,
      served: owed,
      aboard: owed,
      cost: 0,
      work: 0,
      time: nodes.opens[type.start],
    });
    return this.tours;
  }

  private extend(type: VehicleType, head: Head): void {
    if (this.budget-- < 0) return;
    const { served, aboard } = head;
    const { firstNode, firstDelivery, paired, standing } = this.problem.shipments;
    if (this.visits.length < type.frozen.length) {
      this.visit(type, head, type.frozen[this.visits.length], served, aboard);
      return;
    }
    if (aboard === 0) this.visit(type, head, type.end, served, aboard);
    for (let bit = 0; bit < this.shipments.length && !type.closed; bit++) {
      const shipment = this.shipments[bit];
      const flag = 1 << bit;
      if (aboard & flag) {
        for (let node = firstDelivery[shipment]; node < firstNode[shipment + 1]; node++)
          this.visit(type, head, node, served, aboard ^ flag);
      } else if (
        !(served & flag) &&
        standing[shipment] === Standing.free &&
        isAllowed(this.problem.fleet, shipment, type.index)
      ) {
        const until = paired[shipment] ? firstDelivery[shipment] : firstNode[shipment + 1];
        for (let node = firstNode[shipment]; node < until; node++) {
          this.visit(type, head, node, served | flag, paired[shipment] ? aboard | flag : aboard);
        }
      }
    }
  }

  private visit(type: VehicleType, head: Head, node: number, served: number, aboard: number): void {
    const { visits, problem } = this;
    const { arcs, editor } = this.pricer;
    const ends = node === type.end;
    arcs.measure(type, head.last, node);
    const span = serviceOf(problem.nodes, type, head.last) + arcs.seconds + arcs.delay;
    const time = nextOpen(problem.nodes, node, head.time + span);
    const work = head.work + span;
    if (time > problem.nodes.closes[node] || work > type.duration.max) return;
    const cost =
      head.cost + arcs.cost + (ends ? 0 : editor.visitCost(type, node) + (visits.length === 0 ? type.fixedCost : 0));
    const bound = cost + tariffCost(type.duration, work);
    if (bound + problem.globalDurationRate * work >= this.limit) return;
    if (ends) {
      if (visits.length > 0) this.tours.push({ visits: visits.slice(), served, bound });
      return;
    }
    visits.push(node);
    this.extend(type, { last: node, served, aboard, cost, work, time });
    visits.pop();
  }
}
