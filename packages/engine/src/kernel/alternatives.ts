// A pair may have dozens of pickups and of deliveries to choose from, and their combinations are too many to scan. Each
// job gets a few: those in use, and some drawn at random, each with the other end that suits it best.

import { Standing } from "../compile/problem.js";
import type { Random } from "../plan/random.js";
import { span } from "../simplify/select.js";
import type { Groundwork } from "./groundwork.js";
import { KERNEL } from "./tuning.js";

/** The nodes of a shipment that a job may choose among, in rising order. `isServed` tells those on a route. */
export function choicesOf(
  { problem, pricer }: Groundwork,
  shipment: number,
  isServed: Uint8Array,
  random: Random,
): number[] {
  const { firstNode, firstDelivery, standing } = problem.shipments;
  const deliveries = span(firstDelivery[shipment], firstNode[shipment + 1]);
  if (standing[shipment] === Standing.owed) return deliveries;
  const pickups = span(firstNode[shipment], firstDelivery[shipment]);
  const all = pickups.concat(deliveries);
  if (pickups.length * deliveries.length <= KERNEL.alternatives.mostCombinations) return all;
  const chosen = new Set(all.filter((node) => isServed[node] === 1));
  const { nodes, fleet } = problem;
  const { arcs } = pricer;
  const rideOf = (pickup: number, delivery: number): number => {
    arcs.measure(fleet.types[0], pickup, delivery);
    const direct = nodes.service[pickup] + arcs.seconds + arcs.delay;
    const isInTime = nodes.opens[pickup] + direct <= nodes.closes[delivery];
    return isInTime ? Math.max(direct, nodes.opens[delivery] - nodes.closes[pickup]) : Infinity;
  };
  const { drawn } = KERNEL.alternatives;
  for (let left = chosen.size > 0 ? drawn.ifServed : drawn.ifAbsent; left > 0; left--) {
    const [own, others] = random.chance(0.5) ? [pickups, deliveries] : [deliveries, pickups];
    const node = own[random.below(own.length)];
    const rides = others.map((other) => rideOf(Math.min(node, other), Math.max(node, other)));
    chosen.add(node).add(others[rides.indexOf(rides.reduce((a, b) => Math.min(a, b)))]);
  }
  return [...chosen].sort((a, b) => a - b);
}
