// A poor plan in very little time: whole runs of shipments go on the end of a route, and each run is priced once.
import type { Plan } from "../../plan/plan.js";
import { APPENDING } from "../../tuning.js";
import { RouteDraft } from "./route-draft.js";
import { WaitingLine } from "./waiting-line.js";

/**
 * Fills one vehicle after another with the absent ones of these shipments, which come sorted by their tiers. It pauses
 * after each run, with a sound plan.
 */
export function* appendAll(plan: Plan, shipments: readonly number[], tiers: Float64Array): Generator<void, void> {
  const { fleetUsage, problem, pricer, routes } = plan;
  const { nodes, fleet } = problem;
  const mayWait = nodes.opens.subarray(0, nodes.visitCount).some((opens) => opens > 0);
  const choices = mayWait || problem.uses.pairs ? APPENDING.choices.scattered : APPENDING.choices.near;
  const vehicles = [...fleet.typeOf.keys()].filter((at) => fleet.typeOf[at] >= 0 && !routes[at].type.closed);
  // A further round finds vehicles for those that were passed over, and sends the others on a further trip.
  for (let before = Infinity; plan.absent.size < before * (1 - APPENDING.leastGain); ) {
    before = plan.absent.size;
    const line = new WaitingLine(
      shipments.filter((shipment) => plan.absent.has(shipment)),
      choices,
    );
    const idle = vehicles.filter((vehicle) => !fleetUsage.active.has(vehicle));
    for (const vehicle of nearestInTurn(plan, idle, line)) {
      if (!fleetUsage.canOpen) break;
      yield* fill(plan, vehicle, new RouteDraft(pricer, routes[vehicle], line, tiers));
      line.passOver();
    }
    for (const vehicle of vehicles) {
      if (line.front.length > 0 && fleetUsage.active.has(vehicle))
        yield* fill(plan, vehicle, new RouteDraft(pricer, routes[vehicle], line, tiers));
    }
  }
}

/** While any shipment waits: a vehicle that starts near the first. Near sites have near numbers, which the line follows. */
function* nearestInTurn({ problem, routes }: Plan, vehicles: readonly number[], line: WaitingLine): Generator<number> {
  const { sites, shipments } = problem;
  const siteOf = (vehicle: number): number => sites.ofNode[routes[vehicle].type.start];
  const ahead = vehicles.toSorted((a, b) => siteOf(b) - siteOf(a));
  const behind: number[] = [];
  while (line.front.length > 0 && ahead.length + behind.length > 0) {
    const site = sites.ofNode[shipments.firstNode[line.front[0] + 1] - 1];
    while (ahead.length > 0 && siteOf(ahead[ahead.length - 1]) <= site) behind.push(ahead.pop() as number);
    yield (behind.length > 0 ? behind : ahead).pop() as number;
  }
}

/** Runs grow while the pricer accepts them, and shrink until the shipment at fault is found. */
function* fill(plan: Plan, vehicle: number, draft: RouteDraft): Generator<void, void> {
  let length = APPENDING.run.first;
  let wasAccepted = true;
  for (let refusals = 0; refusals < APPENDING.mostRefusals; ) {
    const goBack = draft.bookmark();
    const run = draft.extend(length);
    const isAccepted = run.length > 0 && adopt(plan, vehicle, draft.visits, run);
    yield;
    if (run.length === 0) return;
    if (isAccepted) {
      refusals = 0;
      if (wasAccepted) length = Math.min(2 * length, APPENDING.run.longest);
    } else {
      goBack();
      length = Math.ceil(run.length / 2);
      if (run.length === 1) {
        draft.refused.add(run[0]);
        refusals++;
      }
    }
    wasAccepted = isAccepted;
  }
}

/** Makes these visits the vehicle's route, if they keep every rule and the run pays for itself. */
function adopt(plan: Plan, vehicle: number, visits: readonly number[], run: readonly number[]): boolean {
  const { pricer, problem } = plan;
  const { type, cost, isEmpty } = plan.routes[vehicle];
  // The vehicle itself goes out on credit.
  const worth = run.reduce((sum, shipment) => sum + problem.shipments.penalty[shipment], isEmpty ? type.fixedCost : 0);
  const route = pricer.editor.assign(pricer.editor.take(), type, visits, visits.length);
  plan.measureSpan(false);
  if (!pricer.price(route, vehicle, cost + worth, false) || route.cost >= cost + worth) {
    pricer.editor.release(route);
    return false;
  }
  plan.replace(vehicle, route, 1);
  plan.commit(run);
  return true;
}
