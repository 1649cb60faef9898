import { type Problem, Standing } from "../compile/problem.js";
import { appendAll } from "../moves/append/append-all.js";
import { type EventBound, type Solution, wholeSubproblem } from "../plan/solution.js";
import { INSERTION } from "../tuning.js";
import { type Pacer, UNHURRIED } from "./first-plan-clock.js";
import type { Searcher } from "./searcher.js";

/** A limit that no insertion reaches, but that keeps the inserter from trying every route. */
const ANY_COST = Number.MAX_VALUE;

/**
 * Places every absent shipment it can, and pauses now and then so that the caller can let others run. False if the time
 * ran out before each had been tried.
 */
export function* completePlan(
  searcher: Searcher,
  start: Solution,
  pacer: Pacer = UNHURRIED,
  bounds: readonly EventBound[] = [],
): Generator<void, boolean> {
  const { plan, problem } = searcher;
  const { penalty, standing } = problem.shipments;
  plan.load({ ...wholeSubproblem(problem, start), bounds });
  const tiers = tiersOf(searcher, start.absent);
  const order = insertionOrder(searcher, start.absent, tiers);
  // No optional shipment may pay for a vehicle alone, so vehicles first go out on credit.
  const onCredit = start.routes.length === 0;
  const isOwed = (shipment: number): boolean => standing[shipment] === Standing.owed;
  // No plan is valid without these, however late it is.
  for (const shipment of order.filter(isOwed)) {
    place(searcher, shipment, Infinity, onCredit);
    yield;
  }
  const free = order.filter((shipment) => !isOwed(shipment));
  const triedAll = yield* placeAll(searcher, free, tiers, onCredit, pacer);
  if (problem.uses.penalties && onCredit) dropLossMakers(searcher);
  // A shipment may have lacked one that came later: a required type, a shortcut, or goods to deliver.
  for (const shipment of order) {
    if (!plan.absent.has(shipment) || plan.absentMandatory.size > INSERTION.mostTriedAgain) continue;
    if (pacer.isOver()) break;
    place(searcher, shipment, penalty[shipment], false);
    yield;
  }
  return triedAll;
}

/** Whatever a quicker way fails to place gets a careful try at the end. */
function* placeAll(
  searcher: Searcher,
  order: readonly number[],
  tiers: Float64Array,
  onCredit: boolean,
  pacer: Pacer,
): Generator<void, boolean> {
  const { plan, problem } = searcher;
  const { penalty } = problem.shipments;
  const putOff: number[] = [];
  let next = 0;
  for (; next < order.length; next++) {
    const shipment = order[next];
    const pace = pacer.paceFor(order.length - next);
    if (pace === "rushed") break;
    const limit = pace === "hasty" ? Math.min(ANY_COST, penalty[shipment]) : penalty[shipment];
    if (!place(searcher, shipment, limit, onCredit) && limit < penalty[shipment]) putOff.push(shipment);
    yield;
  }
  const rest = order.slice(next);
  const worthServing = rest.filter((shipment) => penalty[shipment] > 0);
  for (const _ of worthServing.length > 0 ? appendAll(plan, worthServing, tiers) : []) {
    if (pacer.isOver()) break;
    yield;
  }
  for (const shipment of [...putOff, ...rest]) {
    if (!plan.absent.has(shipment)) continue;
    if (pacer.isOver()) return false;
    place(searcher, shipment, penalty[shipment], onCredit);
    yield;
  }
  return true;
}

function place({ plan, problem, stepper }: Searcher, shipment: number, limit: number, onCredit: boolean): boolean {
  const { inserter } = stepper;
  const penalty = problem.shipments.penalty[shipment];
  const mayOpen = onCredit && penalty > 0 && penalty < Infinity;
  inserter.everywhere = inserter.blinks = false;
  plan.measureSpan(false);
  const isInserted = inserter.insert(shipment, limit) || (mayOpen && inserter.open(shipment));
  const isPlaced = isInserted && plan.routeCostChange() < Infinity;
  if (isPlaced) plan.commit([shipment]);
  else plan.undo();
  inserter.blinks = true;
  return isPlaced;
}

/** By shipment. Owed and mandatory ones come first, and those that others need before those others. */
function tiersOf({ problem, stepper }: Searcher, absent: readonly number[]): Float64Array {
  const { shipments } = problem;
  const urgency = (shipment: number): number => {
    if (shipments.standing[shipment] === Standing.owed) return 0;
    return shipments.penalty[shipment] === Infinity || isRequired(problem, shipment) ? 1 : 2;
  };
  const tiers = new Float64Array(shipments.count);
  for (const shipment of absent) tiers[shipment] = urgency(shipment) * 2 ** 32 + stepper.order.rank[shipment];
  return tiers;
}

/** Tier by tier, and near shipments together. */
function insertionOrder({ problem, random }: Searcher, absent: readonly number[], tiers: Float64Array): number[] {
  const { shipments, sites } = problem;
  const site = (shipment: number): number => sites.ofNode[shipments.firstNode[shipment + 1] - 1];
  return random.shuffle([...absent]).sort((a, b) => tiers[a] - tiers[b] || site(a) - site(b));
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
