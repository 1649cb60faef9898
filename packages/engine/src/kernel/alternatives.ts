// A pair may have dozens of pickups and of deliveries to choose from, and their combinations are too many to scan. Each
// job gets a few: those in use, those nearest to some route, and some drawn at random with the other end that suits them.

import type { Arcs } from "../compile/arcs.js";
import { squaredDistance } from "../compile/kd-tree.js";
import type { Problem } from "../compile/problem.js";
import { Standing } from "../compile/problem.js";
import type { Random } from "../plan/random.js";
import type { Solution } from "../plan/solution.js";
import { span } from "../simplify/select.js";
import type { Groundwork } from "./groundwork.js";
import { KERNEL } from "./tuning.js";

/** The nodes of a shipment that a job may choose among, in rising order. `isServed` tells those on a route. */
export function choicesOf(
  { problem, pricer }: Groundwork,
  shipment: number,
  { routes }: Solution,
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
  const { offerRate, drawRate, drawsIfAbsent } = KERNEL.alternatives;
  if (chosen.size > 0 && !random.chance(offerRate)) return [...chosen];
  const draws = chosen.size > 0 ? Number(random.chance(drawRate)) : drawsIfAbsent;
  const choose = (somePickups: readonly number[], someDeliveries: readonly number[]): void => {
    for (const node of cheapestAlone(problem, pricer.arcs, somePickups, someDeliveries)) chosen.add(node);
  };
  if (chosen.size === 0) choose(pickups, deliveries);
  else {
    const [used] = chosen;
    const route = random.chance(0.5)
      ? routes.find(({ visits }) => visits.includes(used))
      : routes[random.below(routes.length)];
    const some = random.shuffle([...(route?.visits ?? [])]).slice(0, KERNEL.alternatives.nearTo);
    for (const side of [pickups, deliveries]) chosen.add(nearestTo(problem, some, side, isServed));
  }
  for (let left = draws; left > 0; left--) {
    if (random.chance(0.5)) choose([pickups[random.below(pickups.length)]], deliveries);
    else choose(pickups, [deliveries[random.below(deliveries.length)]]);
  }
  return chosen.size > 0 ? [...chosen].sort((a, b) => a - b) : [pickups[0], deliveries[0]];
}

/** Of those that are not served, if there is one. */
function nearestTo(
  { sites }: Problem,
  visits: readonly number[],
  nodes: readonly number[],
  isServed: Uint8Array,
): number {
  let [best, least] = [nodes[0], Infinity];
  for (const node of nodes) {
    for (let at = 0; at < visits.length && isServed[node] === 0; at++) {
      const distance = squaredDistance(sites.points, sites.ofNode[node], sites.ofNode[visits[at]]);
      if (distance < least) [best, least] = [node, distance];
    }
  }
  return best;
}

/** The pickup and the delivery that make the cheapest route of their own, of those that their windows and ride limit allow. */
function cheapestAlone(
  { nodes, fleet }: Problem,
  arcs: Arcs,
  pickups: readonly number[],
  deliveries: readonly number[],
): number[] {
  const [type] = fleet.types;
  const costOf = (from: number, to: number): number => {
    arcs.measure(type, from, to);
    return arcs.cost + type.duration.rate * arcs.seconds;
  };
  const homeward = deliveries.map((delivery) => nodes.cost[delivery] + costOf(delivery, type.end));
  let [best, least] = [[] as number[], Infinity];
  for (const pickup of pickups) {
    const outward = nodes.cost[pickup] + costOf(type.start, pickup);
    deliveries.forEach((delivery, at) => {
      const cost = outward + costOf(pickup, delivery) + homeward[at];
      const direct = nodes.service[pickup] + arcs.seconds + arcs.delay;
      if (cost >= least || nodes.opens[pickup] + direct > nodes.closes[delivery]) return;
      const ride = Math.max(direct, nodes.opens[delivery] - nodes.closes[pickup]);
      if (ride <= arcs.rideLimit(type, pickup, delivery)) [best, least] = [[pickup, delivery], cost];
    });
  }
  return best;
}
