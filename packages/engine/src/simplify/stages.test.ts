import { Problem as CheckedProblem, costOfTours, planBreaches, tourOf } from "@tourwright/checker/internal";
import { forAll, optionsOf, randomWorkday, recipes, taskOf } from "@tourwright/testing";
import { expect, test } from "vitest";
import { compile } from "../compile/compile.js";
import { contracted, expanded, repriced } from "../plan/between-stages.js";
import { givenSolution } from "../plan/given-routes.js";
import { scoreOf, wholeSubproblem } from "../plan/solution.js";
import { scheduledRoutes, timedRoutes } from "../plan/timed-routes.js";
import { Pricer } from "../route/pricer.js";
import { Scheduler } from "../route/scheduler.js";
import { completePlan } from "../search/first-plan.js";
import { stagesOf } from "./stages.js";

const workdays = recipes({ shipments: 20, vehicles: 5 }).map((recipe) => ({
  ...recipe,
  shipments: recipe.shipments + 14,
}));

test("a plan of any stage breaks none of the request's rules, and costs what the stage believes", async () => {
  const seen = { trips: 0, reloads: 0, bundles: 0, hardened: 0, wages: 0, days: 0 };
  await forAll(workdays, 60, async (recipe) => {
    const task = await taskOf(randomWorkday(recipe), optionsOf(recipe));
    const request = new CheckedProblem(task);
    if (request.model.vehicles.every((vehicle) => vehicle.ignore)) return;
    const own = compile(task);
    const ownScheduler = new Scheduler(new Pricer(own), Infinity);
    for (let stages = stagesOf(own); stages.length > 1; stages = stages.slice(1)) {
      const { problem, loss } = stages[0];
      const scheduler = new Scheduler(new Pricer(problem), Infinity);
      const searcher = new Searcher(problem);
      for (const _ of completePlan(searcher, givenSolution(problem, scheduler)));
      let solution = searcher.plan.snapshot();
      const isBundled = problem.shipments.count < stages[1].problem.shipments.count;
      for (let seed = 0; seed < 4; seed++) {
        const subproblem = wholeSubproblem(problem, solution);
        solution = searcher.run({ subproblem, seed, steps: 25, until: Infinity, temperature: 50, scale: 20 }).current;
        const whole = repriced(ownScheduler, expanded(stages, solution));
        const tours = timedRoutes(own, scheduledRoutes(own, ownScheduler, whole)).map((route) =>
          tourOf(request, route),
        );
        expect(planBreaches(request, tours)).toEqual([]);
        const cost = costOfTours(request, tours);
        expect(scoreOf(own, { ...whole, absent: [] }).cost).toBeCloseTo(cost, 1);
        // A bundle's soft window is only a likeness of its members'.
        if (!isBundled && !own.uses.softWindows)
          expect(scoreOf(problem, { ...solution, absent: [] }).cost).toBeCloseTo(cost, 1);
        const orders = contracted(stages, new Map(whole.routes.map((route) => [route.vehicle, route.visits])));
        for (const { vehicle, visits } of solution.routes) {
          const isVisit = (node: number) => node < problem.hubs.firstStop;
          expect(orders.get(vehicle)?.filter(isVisit)).toEqual(visits.filter(isVisit));
        }
      }
      const stops = solution.routes.map(({ visits }) => visits.filter((node) => node >= problem.hubs.firstStop).length);
      seen.trips += Number(stops.some((count) => count > 0));
      seen.reloads += Number(stops.some((count) => count > 2));
      seen.wages += Number(own.fleet.types[0].duration.rate > problem.fleet.types[0].duration.rate);
      seen.days += Number(stages[0].reductions.some((reduction) => reduction.delayOf));
      seen.bundles += Number(isBundled);
      seen.hardened += Number(loss === "savings" && !isBundled);
    }
  });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(1);
});
