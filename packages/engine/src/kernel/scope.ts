import { hasOneKindOfTrip } from "../compile/hubs.js";
import { mostBreaksOf } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { Job } from "../plan/job.js";
import { missingWeight } from "../plan/solution.js";
import type { Pricer } from "../route/pricer.js";
import { threadMachine } from "./machine.js";
import type { Survey } from "./survey.js";
import { KERNEL } from "./tuning.js";

/** Whether the kernel knows every rule that the problem uses, but for limits on distance and travel. */
export function suitsKernel({ problem, rules }: Pricer): boolean {
  const { shipments, fleet, loads, uses } = problem;
  return (
    rules.length === 0 &&
    !uses.tradedTimes &&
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

/** The kernel can look for a plan that serves all, but not choose what a fleet that is too small should leave out. */
export function isKernelJob(problem: Problem, { absences, subproblem, dropPrice, steps }: Job): boolean {
  const isShort = !absences && subproblem.absent.some((shipment) => missingWeight(problem, shipment) > 0);
  return !isShort && dropPrice === undefined && steps > 0;
}

/** It does not see limits on distance and travel, so they must be far off. */
export function nearsTravelLimit({ travelShare }: Survey): boolean {
  return travelShare > KERNEL.farLimitShare;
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
