import { Problem as CheckedProblem, costOfTours, planBreaches, tourOf } from "@tourwright/checker/internal";
import { forAll, optionsOf, randomWorkday, recipes, taskOf } from "@tourwright/testing";
import { expect, test } from "vitest";
import { compile } from "../compile/compile.js";
import { givenSolution } from "../plan/given-routes.js";
import { Random } from "../plan/random.js";
import { isBetter, scoreOf, wholeSubproblem } from "../plan/solution.js";
import { scheduledRoutes, timedRoutes } from "../plan/timed-routes.js";
import { Scheduler } from "../route/scheduler.js";
import { completePlan } from "../search/first-plan.js";
import { bestCover } from "./best-cover.js";
import { RoutePool, suitsPool } from "./route-pool.js";

const workdays = recipes({ shipments: 16, vehicles: 4 }).map((recipe) => ({
  ...recipe,
  shipments: recipe.shipments + 14,
  vehicles: recipe.vehicles + 6,
}));

test("a plan put together from pooled routes breaks no rule, costs what it claims, and is no worse", async () => {
  let gains = 0;
  await forAll(workdays, 60, async (recipe) => {
    const task = await taskOf(randomWorkday(recipe), optionsOf(recipe));
    const request = new CheckedProblem(task);
    if (request.model.vehicles.every((vehicle) => vehicle.ignore)) return;
    const problem = compile(task);
    const searcher = new Searcher(problem);
    const scheduler = new Scheduler(searcher.pricer, Infinity);
    for (const _ of completePlan(searcher, givenSolution(problem, scheduler)));
    let solution = searcher.plan.snapshot();
    if (!suitsPool(problem, solution)) return;
    const pool = new RoutePool(problem);
    for (let seed = 0; seed < 12; seed++) {
      const job = { seed, steps: 8, until: Infinity, temperature: 50, scale: 20, samples: 3 };
      const { current, sampled = [] } = searcher.run({ subproblem: wholeSubproblem(problem, solution), ...job });
      pool.add([...solution.routes, ...sampled]);
      solution = current;
    }
    const cover = bestCover(problem, pool, solution, new Random(1), Infinity);
    const tours = timedRoutes(problem, scheduledRoutes(problem, scheduler, cover)).map((route) =>
      tourOf(request, route),
    );
    expect(new Set(cover.routes.map((route) => route.vehicle)).size).toBe(cover.routes.length);
    expect(planBreaches(request, tours)).toEqual([]);
    expect(scoreOf(problem, { ...cover, absent: [] }).cost).toBeCloseTo(costOfTours(request, tours), 1);
    expect(isBetter(scoreOf(problem, solution), scoreOf(problem, cover))).toBe(false);
    gains += Number(isBetter(scoreOf(problem, cover), scoreOf(problem, solution)));
  });
  expect(gains).toBeGreaterThan(5);
});
