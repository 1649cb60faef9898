import { breathe, coreCount } from "#platform";
import { compile } from "../compile/compile.js";
import { type Problem, Standing } from "../compile/problem.js";
import { FrozenRouteError, type SearchOptions, type Task, type TimedRoute } from "../contract.js";
import { completePlan } from "../search/first-plan.js";
import { givenSolution } from "../search/given-routes.js";
import { Searcher } from "../search/searcher.js";
import { recordOf, type Solution, solutionOf, visitsPerRoute } from "../search/solution.js";
import { Scheduler } from "../timing/scheduler.js";
import { Budget } from "./budget.js";
import { Campaign, FEWEST_SHIPMENTS_FOR_WORKERS } from "./campaign.js";
import { Crew } from "./crew.js";
import { improve } from "./phases.js";
import { ProgressReports } from "./progress.js";
import { scheduledRoutes, timedRoutes } from "./timed-routes.js";

/** Beyond the default budget, since a mandatory shipment left out is worse than any delay. */
const STEPS_TO_SERVE_ALL = 40_000;
/** Compiling cannot be interrupted. A smaller model is compiled however late it is. */
const COMPILING = { fromShipments: 5000, millisecondsPerShipment: 0.006 };
const MILLISECONDS_BETWEEN_BREATHS = 20;
/** Exact times are worth this long to a caller who has asked to stop. */
const POLISH_MILLISECONDS_WHEN_STOPPED = 100;

/** The cheapest routes that can be found, with their times. */
export async function search(task: Task, options: SearchOptions): Promise<TimedRoute[]> {
  if (task.model.vehicles.every((vehicle) => vehicle.ignore) || isTooLateToBegin(task, options)) return [];
  // Workers load their code while the model is compiled.
  const crew = new Crew(threadCount(task, options));
  try {
    const problem = compile(task);
    crew.brief(problem);
    const deadline = options.deadline - polishMilliseconds(problem, options);
    const searcher = new Searcher(problem);
    const scheduler = new Scheduler(searcher.pricer, deadline);
    const reports = new ProgressReports(problem, scheduler, options.onProgress);
    const given = givenSolution(problem, scheduler, task.firstRoutes);
    const first = await firstPlan(searcher, given, deadline, options);
    const budget = budgetOf(problem, first, deadline, options);
    const campaign: Campaign = new Campaign(searcher, crew, budget, first, options.seed, () =>
      reports.sendIfDue(campaign.best, budget.steps),
    );
    campaign.offer(given);
    reports.send(campaign.best, 0);
    await improve(campaign, scheduler);
    crew.dismiss();
    searcher.plan.unload();
    requireOwedDeliveries(problem, campaign.best);

    scheduler.deadline = options.signal?.aborted ? Date.now() + POLISH_MILLISECONDS_WHEN_STOPPED : options.deadline;
    const routes = scheduledRoutes(problem, scheduler, campaign.best);
    scheduler.polish(routes);
    if (options.onProgress) {
      const records = problem.uses.schedules
        ? [...routes].map(([vehicle, route]) => recordOf(problem, route, vehicle))
        : campaign.best.routes;
      reports.send(solutionOf(problem, records), budget.steps);
    }
    return timedRoutes(problem, routes);
  } finally {
    crew.dismiss();
  }
}

/** Whether the deadline would pass before the first visit is placed, and a plan with no routes breaks no rule. */
function isTooLateToBegin({ model, frozenRoutes, firstRoutes }: Task, { deadline }: SearchOptions): boolean {
  const count = model.shipments.length;
  if (count < COMPILING.fromShipments || Date.now() + count * COMPILING.millisecondsPerShipment < deadline)
    return false;
  return (
    frozenRoutes.length + firstRoutes.length === 0 && !model.vehicles.some((vehicle) => vehicle.usedIfRouteIsEmpty)
  );
}

function threadCount({ model }: Task, { threads, useAllTime, iterations, deadline }: SearchOptions): number {
  const onBudget = iterations !== undefined || !useAllTime;
  const worthIt =
    model.shipments.length >= (onBudget ? FEWEST_SHIPMENTS_FOR_WORKERS : 9) && deadline - Date.now() > 300;
  if (!worthIt) return 1;
  // A search on a budget has work for only two threads, until the model is large enough to cut further.
  return Math.min(threads ?? coreCount(), onBudget ? 2 + 2 * Math.floor(model.shipments.length / 4000) : Infinity);
}

function budgetOf(
  problem: Problem,
  first: Solution,
  deadline: number,
  { iterations, useAllTime, signal }: SearchOptions,
): Budget {
  if (iterations !== undefined || useAllTime) return new Budget(iterations ?? Infinity, 0, deadline, signal);
  return new Budget(defaultSteps(problem, first), STEPS_TO_SERVE_ALL, deadline, signal);
}

/** Enough for a good plan in about a second per few hundred shipments. Where steps take longer there are fewer. */
function defaultSteps({ shipments: { count }, uses }: Problem, first: Solution): number {
  const steps = Math.max(Math.min(400 * count, 10_000), Math.min(120 * count, 80_000 + 40 * count));
  const length = uses.clock ? Math.max(1, visitsPerRoute(first) / 40) ** 0.7 : 1;
  return Math.ceil(steps / length / (uses.pairs ? (uses.schedules ? 2.5 : 1.5) : 1));
}

function polishMilliseconds({ uses, nodes }: Problem, { deadline }: SearchOptions): number {
  const needed = 2 + nodes.visitCount * (uses.schedules ? 0.25 : 0.004);
  return Math.max(0, Math.min(needed, (deadline - Date.now()) * 0.04));
}

async function firstPlan(
  searcher: Searcher,
  given: Solution,
  deadline: number,
  options: SearchOptions,
): Promise<Solution> {
  searcher.random.reseed(options.seed);
  let breathedAt = Date.now();
  let placed = 0;
  for (const _ of completePlan(searcher, given)) {
    // A small model gets its first plan however late it is.
    if (++placed % 64 !== 0) continue;
    if (placed > 256 && (Date.now() >= deadline || options.signal?.aborted)) break;
    if (Date.now() - breathedAt < MILLISECONDS_BETWEEN_BREATHS) continue;
    await breathe();
    breathedAt = Date.now();
  }
  return searcher.plan.snapshot();
}

function requireOwedDeliveries({ shipments, nodes }: Problem, { routes, absent }: Solution): void {
  const owed = absent.find((shipment) => shipments.standing[shipment] === Standing.owed);
  const route = routes.find(({ visits }) => visits.some((node) => nodes.shipment[node] === owed));
  if (route) throw new FrozenRouteError(route.vehicle);
}
