// Getting every mandatory shipment onto few vehicles, by the absence counters of Christiaens and Vanden Berghe (2020).
import type { Problem, VehicleType } from "../compile/problem.js";
import {
  missingWeight,
  OWED_WEIGHT,
  type RouteRecord,
  type Solution,
  scoreOf,
  solutionOf,
  wholeShare,
} from "../search/solution.js";
import type { Campaign } from "./campaign.js";

/** The most of the budget that this phase may take. */
const MOST_SPENT = 0.7;
/** In a fleet this small, one vehicle is worth the whole phase. */
const SMALL_FLEET = 16;
const FEW_LEFT = 3;
/** Below this share of the routes' cost, fixed costs are left to the annealing. */
const LEAST_FIXED_SHARE = 0.08;

/** Serves the mandatory shipments that are left over, then does with fewer vehicles while that is worth it. */
export async function squeeze(campaign: Campaign, scale: number): Promise<Solution> {
  const { problem, budget } = campaign;
  const absences = new Float64Array(problem.shipments.count);
  if (campaign.bestScore.missing > 0) {
    const setAside = hopelessShipments(campaign);
    const goal = { setAside, maxActive: problem.fleet.maxActive, until: MOST_SPENT };
    await budget.withReserve(() => serveAll(campaign, campaign.best, goal, scale, absences));
  }
  let solution = campaign.best;
  const setAside = new Set(solution.absent.filter((shipment) => missingWeight(problem, shipment) > 0));
  // The more the vehicles cost, the longer it is worth trying.
  const share = fixedShare(problem, solution);
  const until = share < LEAST_FIXED_SHARE ? 0 : Math.min(MOST_SPENT, budget.spent + 0.85 * share ** 1.3);
  while (budget.spent < until && setAside.size < 0.02 * problem.shipments.count && hasRoomForFewer(problem, solution)) {
    const dropped = easiestRoute(problem, solution, absences);
    if (!dropped) break;
    const start = solutionOf(
      problem,
      solution.routes.filter((route) => route !== dropped),
    );
    const maxActive = activeTypes(problem, start).length;
    const served = await serveAll(campaign, start, { setAside, maxActive, until }, scale, absences);
    if (!served) break;
    solution = served;
  }
  return solution;
}

interface Goal {
  /** Absent shipments that need not be served. */
  readonly setAside: ReadonlySet<number>;
  readonly maxActive: number;
  /** Give up when this much of the budget is spent. */
  readonly until: number;
}

async function serveAll(
  campaign: Campaign,
  from: Solution,
  { setAside, maxActive, until }: Goal,
  scale: number,
  absences: Float64Array,
): Promise<Solution | undefined> {
  const { problem, budget } = campaign;
  const start: Solution = { routes: from.routes, absent: from.absent.filter((shipment) => !setAside.has(shipment)) };
  const whole = (part: Solution): Solution => ({ routes: part.routes, absent: [...part.absent, ...setAside] });
  let lanes = [{ current: start, absences }];
  let fewest = scoreOf(problem, start).missing;
  if (fewest === 0) return from;
  let improvedAt = budget.spent;
  // Many left over after a while will not all find a place; a few may, at any time.
  const patience = (): number =>
    (maxActive <= SMALL_FLEET ? until : until / 2) / Math.max(1, (fewest % OWED_WEIGHT) / FEW_LEFT);
  while (budget.spent < Math.min(until, improvedAt + patience())) {
    const outcomes = await campaign.round(
      Array.from({ length: campaign.lanes }, (_, at) => {
        const lane = lanes[at] ?? lanes[0];
        return {
          share: { ...wholeShare(problem, lane.current), maxActive },
          temperature: scale,
          scale,
          absences: lane.absences,
        };
      }),
    );
    lanes = outcomes.map((outcome) => ({ current: outcome.current, absences: outcome.absences ?? absences }));
    for (const outcome of outcomes) {
      campaign.offer(whole(outcome.best));
      const { missing } = scoreOf(problem, outcome.best);
      if (missing >= fewest) continue;
      [fewest, improvedAt] = [missing, budget.spent];
      if (missing > 0) continue;
      absences.set(outcome.absences ?? []);
      return whole(outcome.best);
    }
  }
  return undefined;
}

/** Mandatory shipments that fit no vehicle even alone. A sample has to do when many are left over. */
function hopelessShipments({ problem, searcher, best, budget }: Campaign): Set<number> {
  const { plan, stepper } = searcher;
  const hopeless = new Set<number>();
  if (problem.typeRules.requirements.some((needs) => needs.length > 0)) return hopeless;
  const routes = best.routes.filter(
    ({ vehicle }) => problem.fleet.types[problem.fleet.typeOf[vehicle]].frozen.length > 0,
  );
  plan.load(wholeShare(problem, { routes, absent: [] }));
  stepper.removals.reset();
  for (const { vehicle } of routes) stepper.removals.takeRoute(vehicle);
  if (stepper.removals.settle()) plan.commit([]);
  else plan.undo();
  stepper.inserter.blinks = false;
  for (const shipment of best.absent.filter((absent) => missingWeight(problem, absent) === 1).slice(0, 2000)) {
    if (budget.interrupted) break;
    if (!stepper.inserter.insert(shipment, Infinity)) hopeless.add(shipment);
    plan.undo();
  }
  stepper.inserter.blinks = true;
  return hopeless;
}

function activeTypes({ fleet }: Problem, { routes }: Solution): VehicleType[] {
  return routes.filter((route) => route.visits.length > 0).map((route) => fleet.types[fleet.typeOf[route.vehicle]]);
}

function fixedShare(problem: Problem, solution: Solution): number {
  const fixed = activeTypes(problem, solution).reduce((sum, type) => sum + type.fixedCost, 0);
  return fixed === 0 ? 0 : fixed / solution.routes.reduce((sum, route) => sum + route.cost, 0);
}

/** Whether the loads alone would fit one vehicle less. */
function hasRoomForFewer(problem: Problem, solution: Solution): boolean {
  const { loads } = problem;
  const { routes } = solution;
  const types = activeTypes(problem, solution);
  if (types.length < 2) return false;
  for (let load = 0; load < loads.count; load++) {
    const net = routes.reduce(
      (sum, { visits }) => visits.reduce((part, node) => part + loads.demand[node * loads.count + load], sum),
      0,
    );
    const capacities = types.map((type) => type.capacity[load]).sort((a, b) => a - b);
    if (Math.abs(net) > capacities.slice(1).reduce((sum, capacity) => sum + capacity, 0)) return false;
  }
  return true;
}

function easiestRoute(
  { fleet, nodes, shipments }: Problem,
  { routes }: Solution,
  absences: Float64Array,
): RouteRecord | undefined {
  const hardness = ({ visits }: RouteRecord): number =>
    visits.reduce((sum, node) => sum + 1 + absences[nodes.shipment[node]], 0);
  const droppable = routes.filter((route) => {
    const type = fleet.types[fleet.typeOf[route.vehicle]];
    const mandatory = route.visits.every((node) => shipments.penalty[nodes.shipment[node]] === Infinity);
    return mandatory && type.frozen.length === 0 && !type.usedIfEmpty;
  });
  return droppable.sort((a, b) => hardness(a) - hardness(b))[0];
}
