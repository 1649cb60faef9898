import type { Shipments } from "../../compile/problem.js";
import type { Pricer } from "../../route/pricer.js";
import type { Route } from "../../route/route.js";
import { INSERTION } from "../../tuning.js";
import type { RouteInsertion } from "./route-insertion.js";
import { Shortlist } from "./shortlist.js";

/** Whether a pair has too many combinations of a pickup and a delivery for each to be offered to each route. */
export function hasManyAlternatives({ firstNode, firstDelivery }: Shipments, shipment: number): boolean {
  const pickups = firstDelivery[shipment] - firstNode[shipment];
  const deliveries = firstNode[shipment + 1] - firstDelivery[shipment];
  return pickups * deliveries > INSERTION.alternatives.mostCombinations;
}

/** Finds the few pickups and the few deliveries of a shipment that suit a route best, each judged as if it came alone. */
export class AlternativeRanking {
  /** The answers of `rank`, best first. Each candidate's `first` is the node. */
  readonly pickups = new Shortlist(INSERTION.alternatives.kept);
  readonly deliveries = new Shortlist(INSERTION.alternatives.kept);
  private readonly partners = new Map<number, number>();

  constructor(
    private readonly pricer: Pricer,
    private readonly insertion: RouteInsertion,
  ) {}

  readonly rank = (route: Route, vehicle: number, shipment: number): void => {
    const { firstNode, firstDelivery } = this.pricer.problem.shipments;
    this.rankSide(this.pickups, route, vehicle, firstNode[shipment], firstDelivery[shipment]);
    this.rankSide(this.deliveries, route, vehicle, firstDelivery[shipment], firstNode[shipment + 1]);
  };

  /** The delivery that makes the shortest ride from this pickup, of those that their windows allow. */
  readonly partnerOf = (pickup: number): number => {
    const known = this.partners.get(pickup);
    if (known !== undefined) return known;
    const { arcs, problem } = this.pricer;
    const { nodes, shipments, fleet } = problem;
    const shipment = nodes.shipment[pickup];
    let partner = shipments.firstDelivery[shipment];
    let shortest = Infinity;
    for (let delivery = partner; delivery < shipments.firstNode[shipment + 1]; delivery++) {
      arcs.measure(fleet.types[0], pickup, delivery);
      const direct = nodes.service[pickup] + arcs.seconds + arcs.delay;
      const ride = Math.max(direct, nodes.opens[delivery] - nodes.closes[pickup]);
      if (ride >= shortest || nodes.opens[pickup] + direct > nodes.closes[delivery]) continue;
      partner = delivery;
      shortest = ride;
    }
    this.partners.set(pickup, partner);
    return partner;
  };

  private readonly rankSide = (best: Shortlist, route: Route, vehicle: number, from: number, until: number): void => {
    best.reset(-Infinity, Infinity);
    for (let node = from; node < until; node++) {
      if (!this.insertion.openAlone(vehicle, route, node)) continue;
      const estimate = this.leastDetour(route, node) + this.pricer.problem.nodes.cost[node];
      if (estimate < best.bar) best.add(estimate, vehicle, node, 0, -1, 0);
    }
  };

  private readonly leastDetour = (route: Route, node: number): number => {
    const { insertionLegs, problem } = this.pricer;
    const { cost, time, firstToward: toward } = insertionLegs;
    const { firstGap, lastGap, opens, closes, service } = this.insertion.first;
    const { ready, due, reached, worked } = route.timeSummary;
    const { rate } = route.type.duration;
    const away = insertionLegs.measure(route, firstGap, lastGap, node, toward);
    let least = Infinity;
    for (let gap = firstGap; gap <= lastGap; gap++) {
      let detour = cost[toward + gap] + cost[away + gap] - route.legCost[gap];
      if (detour >= least) continue;
      if (problem.uses.times) {
        const start = Math.max(ready[gap] + time[toward + gap], opens);
        if (start > closes || start + service + time[away + gap] > due[gap + 1]) continue;
        detour += rate * (time[toward + gap] + service + time[away + gap] - (reached[gap + 1] - worked[gap]));
      }
      if (detour < least) least = detour;
    }
    return least;
  };
}
