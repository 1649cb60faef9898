import { coreCount, yieldToEventLoop } from "#platform";
import { compile } from "./compile/compile.js";
import { type Problem, Standing } from "./compile/problem.js";
import { outlineOf, type SearchTask, type TaskOutline } from "./compile/task.js";
import { FrozenRouteError, type SearchOptions, type TimedRoute } from "./contract.js";
import { givenSolution } from "./plan/given-routes.js";
import { recordOf, type Solution, solutionOf, visitsPerRoute } from "./plan/solution.js";
import { scheduledRoutes, timedRoutes } from "./plan/timed-routes.js";
import { Scheduler } from "./route/scheduler.js";
import { Budget } from "./search/budget.js";
import { completePlan } from "./search/first-plan.js";
import { improve } from "./search/phases.js";
import { ProgressReports } from "./search/progress.js";
import { SearchContext } from "./search/search-context.js";
import { Searcher } from "./search/searcher.js";
import { ThreadPool } from "./threads/thread-pool.js";
import { DEADLINES, DEFAULT_STEPS, THREADS } from "./tuning.js";

/** The cheapest routes that can be found, with their times. */
export async function search(task: SearchTask, options: SearchOptions): Promise<TimedRoute[]> {
  const outline = outlineOf(task);
  if (!outline.hasVehicles || isTooLateToBegin(outline, options)) return [];
  // Workers load their code while the model is compiled.
  const pool = new ThreadPool(threadCount(outline, options));
  try {
    const problem = compile(task);
    pool.load(problem);
    const deadline = options.deadline - polishMilliseconds(problem, options);
    const searcher = new Searcher(problem);
    const scheduler = new Scheduler(searcher.pricer, deadline);
    const reports = new ProgressReports(problem, scheduler, options.onProgress);
    const given = givenSolution(problem, scheduler, task.firstRoutes);
    const first = await firstPlan(searcher, given, deadline, options);
    const budget = budgetOf(problem, first, deadline, options);
    const context: SearchContext = new SearchContext(searcher, pool, budget, first, options.seed, () =>
      reports.sendIfDue(context.best, budget.steps),
    );
    context.consider(given);
    reports.send(context.best, 0);
    await improve(context, scheduler);
    pool.stop();
    searcher.plan.unload();
    requireOwedDeliveries(problem, context.best);

    scheduler.deadline = options.signal?.aborted ? Date.now() + DEADLINES.polishWhenStopped : options.deadline;
    const routes = scheduledRoutes(problem, scheduler, context.best);
    scheduler.polish(routes);
    if (options.onProgress) {
      const records = problem.uses.schedules
        ? [...routes].map(([vehicle, route]) => recordOf(problem, route, vehicle))
        : context.best.routes;
      reports.send(solutionOf(problem, records), budget.steps);
    }
    return timedRoutes(problem, routes);
  } finally {
    pool.stop();
  }
}

/** Whether the deadline would pass before the first visit is placed, and a plan with no routes breaks no rule. */
function isTooLateToBegin({ shipmentCount, needsRoutes }: TaskOutline, { deadline }: SearchOptions): boolean {
  if (needsRoutes || shipmentCount < DEADLINES.compiling.fromShipments) return false;
  return Date.now() + shipmentCount * DEADLINES.compiling.millisecondsPerShipment >= deadline;
}

function threadCount(
  { shipmentCount }: TaskOutline,
  { threads, useAllTime, iterations, deadline }: SearchOptions,
): number {
  const onBudget = iterations !== undefined || !useAllTime;
  const worthIt =
    shipmentCount >= (onBudget ? THREADS.fewestShipmentsOnABudget : THREADS.fewestShipmentsUnderTimeout) &&
    deadline - Date.now() > THREADS.shortestTimeout;
  if (!worthIt) return 1;
  // A search on a budget has work for only two threads, until the model is large enough to cut further.
  return Math.min(
    threads ?? coreCount(),
    onBudget ? 2 + 2 * Math.floor(shipmentCount / THREADS.shipmentsPerFurtherPair) : Infinity,
  );
}

function budgetOf(
  problem: Problem,
  first: Solution,
  deadline: number,
  { iterations, useAllTime, signal }: SearchOptions,
): Budget {
  if (iterations !== undefined || useAllTime) return new Budget(iterations ?? Infinity, 0, deadline, signal);
  return new Budget(defaultSteps(problem, first), DEFAULT_STEPS.toServeAll, deadline, signal);
}

/** Where steps take longer there are fewer. */
function defaultSteps({ shipments: { count }, uses }: Problem, first: Solution): number {
  const { small, perShipment, large, longRoutes, pairs } = DEFAULT_STEPS;
  const steps = Math.max(
    Math.min(small.perShipment * count, small.most),
    Math.min(perShipment * count, large.base + large.perShipment * count),
  );
  const length = uses.times ? Math.max(1, visitsPerRoute(first) / longRoutes.from) ** longRoutes.exponent : 1;
  return Math.ceil(steps / length / (uses.pairs ? (uses.schedules ? pairs.onSchedules : pairs.plain) : 1));
}

function polishMilliseconds({ uses, nodes }: Problem, { deadline }: SearchOptions): number {
  const { base, perVisit, perScheduledVisit, share } = DEADLINES.polish;
  const needed = base + nodes.visitCount * (uses.schedules ? perScheduledVisit : perVisit);
  return Math.max(0, Math.min(needed, (deadline - Date.now()) * share));
}

async function firstPlan(
  searcher: Searcher,
  given: Solution,
  deadline: number,
  options: SearchOptions,
): Promise<Solution> {
  searcher.random.reseed(options.seed);
  let yieldedAt = Date.now();
  let placed = 0;
  for (const _ of completePlan(searcher, given)) {
    // A small model gets its first plan however late it is.
    if (++placed % DEADLINES.firstPlan.batch !== 0) continue;
    if (placed > DEADLINES.firstPlan.alwaysPlaced && (Date.now() >= deadline || options.signal?.aborted)) break;
    if (Date.now() - yieldedAt < DEADLINES.betweenYields) continue;
    await yieldToEventLoop();
    yieldedAt = Date.now();
  }
  return searcher.plan.snapshot();
}

function requireOwedDeliveries({ shipments, nodes }: Problem, { routes, absent }: Solution): void {
  const owed = absent.find((shipment) => shipments.standing[shipment] === Standing.owed);
  const route = routes.find(({ visits }) => visits.some((node) => nodes.shipment[node] === owed));
  if (route) throw new FrozenRouteError(route.vehicle);
}
