import { hasOneKindOfTrip } from "../compile/hubs.js";
import { mostBreaksOf } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { Pricer } from "../route/pricer.js";
import { threadMachine } from "./machine.js";
import { KERNEL } from "./tuning.js";

/** Whether the kernel knows every rule that the problem uses, but for limits on distance and travel. */
export function suitsKernel({ problem, estimatesAreClose }: Pricer): boolean {
  const { shipments, fleet, loads, uses } = problem;
  return (
    estimatesAreClose &&
    shipments.count >= KERNEL.fewestShipments &&
    mostBreaksOf(fleet) <= 1 &&
    fleet.types.every(
      (type) => type.frozen.length === 0 && !type.closed && !type.usedIfEmpty && type.extraService.every(isZero),
    ) &&
    (!uses.pairs || hasPlainPairs(problem)) &&
    (!uses.trips || loadsAllAtOneHub(problem)) &&
    loads.count <= (threadMachine()?.get("MOST_LOAD_TYPES") ?? -1)
  );
}

function isZero(value: number): boolean {
  return value === 0;
}

/** Each pair has one pickup and one delivery, and puts down what it took up. */
function hasPlainPairs({ shipments: { paired, firstNode }, loads: { count, demand }, uses }: Problem): boolean {
  if (uses.duration || uses.breaks || uses.severalWindows) return false;
  return paired.every((isPaired, shipment) => {
    if (isPaired === 0) return true;
    const pickup = firstNode[shipment];
    const taken = demand.subarray(pickup * count, (pickup + 1) * count);
    return (
      firstNode[shipment + 1] === pickup + 2 &&
      taken.every((amount, load) => amount === -demand[(pickup + 1) * count + load])
    );
  });
}

function loadsAllAtOneHub(problem: Problem): boolean {
  const { hubs, nodes, loads } = problem;
  return (
    hubs.count === 1 &&
    hasOneKindOfTrip(problem) &&
    nodes.isPickup[0] === 0 &&
    loads.demand.every(isZero) &&
    hubs.ends.cost.every(isZero)
  );
}
