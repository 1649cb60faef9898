import { movableShipments } from "../compile/lookups.js";
import type { Nodes, Problem } from "../compile/problem.js";
import { Standing } from "../compile/problem.js";
import { rulesOf } from "../rules/rules.js";
import { SIMPLIFY } from "../tuning.js";
import type { Places } from "./places.js";
import { span } from "./select.js";

/** A pair's visit requests: those at much-shared places, and those at its other end. */
export interface SplitPair {
  readonly shared: readonly number[];
  readonly own: readonly number[];
}

/** By shipment: the pairs that can be tethered. A soft window at a hub must be steeper than `steepRate`. */
export function sharedEnds(problem: Problem, places: Places, steepRate: number): Map<number, SplitPair> {
  const { shipments } = problem;
  const sides = new Map<number, number[][]>();
  const crowd = new Map<number, number>();
  for (const shipment of movableShipments(shipments)) {
    if (shipments.paired[shipment] === 0 || !isPlainPair(problem, shipment)) continue;
    const { firstNode, firstDelivery } = shipments;
    const both = [
      span(firstNode[shipment], firstDelivery[shipment]),
      span(firstDelivery[shipment], firstNode[shipment + 1]),
    ];
    sides.set(shipment, both);
    for (const node of both.flat()) crowd.set(places.of(node), (crowd.get(places.of(node)) ?? 0) + 1);
  }
  const rules = rulesOf(problem);
  const crowdOf = (side: readonly number[], shipment: number, end: "pickup" | "delivery"): number =>
    rules.every((rule) => rule.allowsTethering?.(problem, shipment, end) ?? true) &&
    canBeAtHubs(problem, places, side, steepRate)
      ? Math.min(...side.map((node) => crowd.get(places.of(node)) ?? 0))
      : 0;
  const fewest = Math.max(SIMPLIFY.hubs.fewestShipments, SIMPLIFY.hubs.leastShare * sides.size);
  const split = new Map<number, SplitPair>();
  for (const [shipment, [pickups, deliveries]] of sides) {
    const [atPickup, atDelivery] = [crowdOf(pickups, shipment, "pickup"), crowdOf(deliveries, shipment, "delivery")];
    if (Math.max(atPickup, atDelivery) < fewest) continue;
    split.set(
      shipment,
      atPickup >= atDelivery ? { shared: pickups, own: deliveries } : { shared: deliveries, own: pickups },
    );
  }
  return keepsUnloadingOrder(problem, places, split) ? split : new Map();
}

/** Whether the pair may move, and puts down what it took up. */
function isPlainPair({ shipments, loads }: Problem, shipment: number): boolean {
  if (shipments.standing[shipment] !== Standing.free) return false;
  const first = shipments.firstNode[shipment];
  const amount = (node: number, load: number): number => Math.abs(loads.demand[node * loads.count + load]);
  return span(first + 1, shipments.firstNode[shipment + 1]).every((node) =>
    span(0, loads.count).every((load) => amount(node, load) === amount(first, load)),
  );
}

function canBeAtHubs({ nodes }: Problem, places: Places, side: readonly number[], steepRate: number): boolean {
  const { earlyRate, lateRate } = nodes.windows;
  const [from, until] = [nodes.firstWindow[side[0]], nodes.firstWindow[side[side.length - 1] + 1]];
  return (
    until - from <= SIMPLIFY.hubs.mostEnds &&
    side.every((node) => places.isSeamless(node) && hasTimeForOthers(nodes, node)) &&
    span(from, until).every((at) => [earlyRate[at], lateRate[at]].every((rate) => rate === 0 || rate > steepRate))
  );
}

/** A stop has to lie within the windows of all its shipments, which is too much to ask of narrow ones. */
function hasTimeForOthers({ windows, firstWindow, service }: Nodes, node: number): boolean {
  return span(firstWindow[node], firstWindow[node + 1]).every(
    (at) => windows.closes[at] - windows.opens[at] >= SIMPLIFY.hubs.leastServicesPerWindow * service[node],
  );
}

/** A stop can load in any order that a policy asks for, as long as one trip is over before the next begins. */
function keepsUnloadingOrder(problem: Problem, places: Places, split: ReadonlyMap<number, SplitPair>): boolean {
  const { fleet, shipments, nodes } = problem;
  if (fleet.types.every((type) => type.unloading === "any")) return true;
  const shared = [...split.values()].flatMap((pair) => pair.shared);
  const isLikeFirst = (node: number): boolean =>
    places.of(node) === places.of(shared[0]) &&
    nodes.isPickup[node] === nodes.isPickup[shared[0]] &&
    nodes.firstWindow[node + 1] - nodes.firstWindow[node] === 1;
  return (
    shared.every(isLikeFirst) &&
    fleet.types.every((type) => type.frozen.length === 0) &&
    movableShipments(shipments).every((shipment) => shipments.paired[shipment] === 0 || split.has(shipment))
  );
}
