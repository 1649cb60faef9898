// Getting every mandatory shipment onto few vehicles, by the absence counters of Christiaens and Vanden Berghe (2020).
import type { Problem } from "../compile/problem.js";
import { missingWeight, type RouteRecord, type Solution, scoreOf, solutionOf, wholeShare } from "../search/solution.js";
import { T } from "../tuning.js";
import type { Campaign } from "./campaign.js";

const TEMPERATURE = T("squeezeHeat", 1);
/** Shares of the budget: the most for this phase, and the most to wait for one more shipment or vehicle. */
const MOST_SPENT = T("squeezeMost", 0.6);
const PATIENCE = T("patience", 0.3);

/** Serves the mandatory shipments that are left over, then does with fewer vehicles while that is worth it. */
export async function squeeze(campaign: Campaign, scale: number): Promise<Solution> {
  const { problem } = campaign;
  const absences = new Float64Array(problem.shipments.count);
  if (campaign.bestScore.missing > 0) {
    const hopeless = hopelessShipments(campaign);
    const rest = { ...campaign.best, absent: campaign.best.absent.filter((shipment) => !hopeless.has(shipment)) };
    await serveAll(campaign, rest, [...hopeless], problem.fleet.maxActive, scale, absences);
  }
  let solution = campaign.best;
  const leftOver = solution.absent.filter((shipment) => missingWeight(problem, shipment) > 0);
  while (
    campaign.budget.spent < MOST_SPENT &&
    leftOver.length < 0.02 * problem.shipments.count &&
    fewerWouldPay(problem, solution)
  ) {
    const dropped = easiestRoute(problem, solution, absences);
    if (!dropped) break;
    const { routes, absent } = solutionOf(
      problem,
      solution.routes.filter((route) => route !== dropped),
    );
    const active = routes.filter((route) => route.visits.length > 0).length;
    const start = { routes, absent: absent.filter((shipment) => !leftOver.includes(shipment)) };
    const served = await serveAll(campaign, start, leftOver, active, scale, absences);
    if (!served) break;
    solution = served;
  }
  return solution;
}

async function serveAll(
  campaign: Campaign,
  start: Solution,
  setAside: readonly number[],
  maxActive: number,
  scale: number,
  absences: Float64Array,
): Promise<Solution | undefined> {
  const { problem, budget } = campaign;
  const whole = (solution: Solution): Solution => ({
    routes: solution.routes,
    absent: [...solution.absent, ...setAside],
  });
  let lanes = [{ current: start, absences }];
  let fewest = scoreOf(problem, start).missing;
  if (fewest === 0) return whole(start);
  let improvedAt = budget.spent;
  // Many left over after a while will not all find a place; a few may, at any time.
  const patience = (): number => PATIENCE / Math.max(1, fewest / T("fewLeft", 3));
  while (budget.spent < Math.min(MOST_SPENT, improvedAt + patience())) {
    const outcomes = await campaign.round(
      Array.from({ length: campaign.lanes }, (_, at) => {
        const lane = lanes[at] ?? lanes[0];
        return {
          share: { ...wholeShare(problem, lane.current), maxActive },
          temperature: TEMPERATURE * scale,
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
  plan.load({ ...wholeShare(problem, { routes: [], absent: [] }), maxActive: 1 });
  stepper.inserter.blinks = false;
  for (const shipment of best.absent.filter((absent) => missingWeight(problem, absent) === 1).slice(0, 2000)) {
    if (budget.interrupted) break;
    if (!stepper.inserter.open(shipment)) hopeless.add(shipment);
    plan.undo();
  }
  stepper.inserter.blinks = true;
  return hopeless;
}

/** Whether fixed costs outweigh the rest, and the load leaves room for one vehicle less. */
function fewerWouldPay({ fleet, loads }: Problem, { routes }: Solution): boolean {
  const types = routes
    .filter((route) => route.visits.length > 0)
    .map((route) => fleet.types[fleet.typeOf[route.vehicle]]);
  const fixed = types.reduce((sum, type) => sum + type.fixedCost, 0);
  if (types.length < 2 || fixed <= T("fixedShare", 0.5) * routes.reduce((sum, route) => sum + route.cost, 0))
    return false;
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
  { fleet, nodes }: Problem,
  { routes }: Solution,
  absences: Float64Array,
): RouteRecord | undefined {
  const hardness = ({ visits }: RouteRecord): number =>
    visits.reduce((sum, node) => sum + 1 + absences[nodes.shipment[node]], 0);
  const droppable = routes.filter((route) => {
    const type = fleet.types[fleet.typeOf[route.vehicle]];
    return type.frozen.length === 0 && !type.usedIfEmpty;
  });
  return droppable.sort((a, b) => hardness(a) - hardness(b))[0];
}
