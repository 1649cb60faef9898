// Serving every mandatory shipment, by the absence counters of Christiaens and Vanden Berghe (2020).
import { missingWeight, OWED_WEIGHT, type Solution, scoreOf, wholeShare } from "../search/solution.js";
import type { Campaign } from "./campaign.js";
import { merge } from "./partition.js";

/** In a fleet this small, one vehicle is worth the whole phase. */
const SMALL_FLEET = 16;
const FEW_LEFT = 3;

interface Goal {
  /** Absent shipments that need not be served. */
  readonly setAside: ReadonlySet<number>;
  readonly maxActive: number;
  /** Give up when this much of the budget is spent. */
  readonly until: number;
  /** Or after this many steps. */
  readonly steps?: number;
}

/** A plan that serves all but those set aside, if one is found. */
export async function serveAll(
  campaign: Campaign,
  from: Solution,
  { setAside, maxActive, until, steps = Infinity }: Goal,
  scale: number,
  absences: Float64Array,
): Promise<Solution | undefined> {
  const { problem, budget } = campaign;
  const start: Solution = { routes: from.routes, absent: from.absent.filter((shipment) => !setAside.has(shipment)) };
  const waiting = from.absent.filter((shipment) => setAside.has(shipment));
  const whole = (part: Solution): Solution => merge([part], waiting);
  let lanes = [{ current: start, absences }];
  let fewest = scoreOf(problem, start).missing;
  if (fewest === 0) return from;
  let improvedAt = budget.spent;
  // Many left over after a while will not all find a place; a few may, at any time.
  const patience = (): number =>
    (maxActive <= SMALL_FLEET ? until : until / 2) / Math.max(1, (fewest % OWED_WEIGHT) / FEW_LEFT);
  const lastStep = budget.steps + steps;
  while (budget.steps < lastStep && budget.spent < Math.min(until, improvedAt + patience())) {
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
export function hopelessShipments({ problem, searcher, best, budget }: Campaign): Set<number> {
  const { plan, stepper } = searcher;
  const hopeless = new Set<number>();
  if (best.absent.length === 0 || problem.typeRules.requirements.some((needs) => needs.length > 0)) return hopeless;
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

/** How many mandatory shipments the best plan leaves out that might yet be served. */
export function leftOverCount({ best, bestScore }: Campaign, hopeless: ReadonlySet<number>): number {
  return bestScore.missing === 0 ? 0 : bestScore.missing - best.absent.filter((one) => hopeless.has(one)).length;
}
