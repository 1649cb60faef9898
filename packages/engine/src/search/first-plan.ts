import { type Problem, Standing } from "../compile/problem.js";
import { type Solution, wholeSubproblem } from "../plan/solution.js";
import type { Searcher } from "./searcher.js";

/** Inserts every absent shipment it can. It pauses now and then, so that the caller can stop it or let others run. */
export function* completePlan(searcher: Searcher, start: Solution): Generator<void, void> {
  const { plan, stepper, problem } = searcher;
  const { inserter } = stepper;
  const { penalty } = problem.shipments;
  plan.load(wholeSubproblem(problem, start));
  inserter.everywhere = false;
  const order = insertionOrder(searcher, start.absent);
  const place = (shipment: number, insert: () => boolean): void => {
    inserter.blinks = false;
    plan.measureSpan(false);
    if (insert() && plan.routeCostChange() < Infinity) plan.commit([shipment]);
    else plan.undo();
    inserter.blinks = true;
  };
  // No optional shipment may pay for a vehicle alone, so vehicles first go out on credit.
  for (const shipment of order) {
    const onCredit = penalty[shipment] > 0 && penalty[shipment] < Infinity && start.routes.length === 0;
    const limit = problem.shipments.standing[shipment] === Standing.owed ? Infinity : penalty[shipment];
    place(shipment, () => inserter.insert(shipment, limit) || (onCredit && inserter.open(shipment)));
    yield;
  }
  if (problem.uses.penalties && start.routes.length === 0) dropLossMakers(searcher);
  // A shipment may have lacked one that came later: a required type, a shortcut, or goods to deliver.
  for (const shipment of order) {
    if (!plan.absent.has(shipment) || plan.absentMandatory.size > 1000) continue;
    place(shipment, () => inserter.insert(shipment, penalty[shipment]));
    yield;
  }
}

/** Owed and mandatory shipments first, those that others need before those others, and near ones together. */
function insertionOrder({ problem, stepper, random }: Searcher, absent: readonly number[]): number[] {
  const { shipments } = problem;
  const urgency = (shipment: number): number => {
    if (shipments.standing[shipment] === Standing.owed) return 0;
    return shipments.penalty[shipment] === Infinity || isRequired(problem, shipment) ? 1 : 2;
  };
  const { rank } = stepper.order;
  const site = (shipment: number): number => problem.sites.ofNode[shipments.firstNode[shipment + 1] - 1];
  const order = random.shuffle([...absent]).sort((a, b) => site(a) - site(b));
  const urgencies = new Uint8Array(shipments.count);
  for (const shipment of order) urgencies[shipment] = urgency(shipment);
  return order.sort((a, b) => urgencies[a] - urgencies[b] || rank[a] - rank[b]);
}

function isRequired({ typeRules }: Problem, shipment: number): boolean {
  const type = typeRules.typeOf[shipment];
  return type >= 0 && typeRules.requirements.some((needs) => needs.some(({ anyOf }) => anyOf.includes(type)));
}

function dropLossMakers({ plan, stepper: { removals }, problem }: Searcher): void {
  for (const vehicle of plan.fleetUsage.active.toArray()) {
    removals.reset();
    removals.takeRoute(vehicle);
    const settled = removals.settle();
    const penalties = removals.pool.reduce((sum, shipment) => sum + problem.shipments.penalty[shipment], 0);
    if (settled && plan.routeCostChange() + penalties < 0) plan.commit(removals.pool);
    else plan.undo();
  }
}
