import { Problem as CheckedProblem, costOfTours, planBreaches, tourOf } from "@tourwright/checker/internal";
import { forAll, optionsOf, type Recipe, randomRequest, recipes, taskOf } from "@tourwright/testing";
import { expect, test } from "vitest";
import { compile } from "../compile/compile.js";
import { givenSolution } from "../plan/given-routes.js";
import { scoreOf, wholeSubproblem } from "../plan/solution.js";
import { scheduledRoutes, timedRoutes } from "../plan/timed-routes.js";
import { Pricer } from "../route/pricer.js";
import { Scheduler } from "../route/scheduler.js";
import { completePlan } from "./first-plan.js";

async function started(recipe: Recipe) {
  const task = await taskOf(randomRequest(recipe), optionsOf(recipe));
  const request = new CheckedProblem(task);
  if (request.model.vehicles.every((vehicle) => vehicle.ignore)) return undefined;
  const problem = compile(task);
  const scheduler = new Scheduler(new Pricer(problem), Infinity);
  const searcher = new Searcher(problem);
  for (const _ of completePlan(searcher, givenSolution(problem, scheduler)));
  return searcher.plan.movable.length > 0 ? { request, problem, scheduler, searcher } : undefined;
}

test("after every step, kept or undone, the plan is sound and costs what the reporter says", async () => {
  let kept = 0;
  await forAll(recipes({ shipments: 20, vehicles: 5 }), 50, async (recipe) => {
    const state = await started(recipe);
    if (!state) return;
    const { request, problem, scheduler, searcher } = state;
    const offset = scoreOf(problem, searcher.plan.snapshot()).cost - searcher.plan.cost;
    for (let step = 0; step < 25; step++) {
      if (searcher.stepper.step(50)) kept++;
      const solution = searcher.plan.snapshot();
      const score = scoreOf(problem, solution);
      expect({ missing: searcher.plan.missing, cost: searcher.plan.cost + offset }).toEqual({
        missing: score.missing,
        cost: expect.closeTo(score.cost, 6),
      });
      const tours = timedRoutes(problem, scheduledRoutes(problem, scheduler, solution)).map((route) =>
        tourOf(request, route),
      );
      expect(planBreaches(request, tours)).toEqual([]);
      expect(costOfTours(request, tours)).toBeCloseTo(scoreOf(problem, { ...solution, absent: [] }).cost, 2);
    }
  });
  expect(kept).toBeGreaterThan(500);
});

test("prices that only steer the search leave no trace in the costs of its plans", async () => {
  let dropped = 0;
  await forAll(recipes({ shipments: 20, vehicles: 5 }), 50, async (recipe) => {
    const state = await started(recipe);
    if (!state) return;
    const { request, problem, scheduler, searcher } = state;
    const first = searcher.plan.snapshot();
    const prices = { sizePrice: 7, travelPrice: 0.01, resourcePrice: 3, dropPrice: 40 };
    const job = {
      subproblem: wholeSubproblem(problem, first),
      seed: 1,
      steps: 30,
      until: Infinity,
      temperature: 50,
      scale: 20,
    };
    const { current, best } = searcher.run({ ...job, ...prices });
    if (scoreOf(problem, current).missing > scoreOf(problem, first).missing) dropped++;
    expect(scoreOf(problem, best).missing).toBeLessThanOrEqual(scoreOf(problem, first).missing);
    for (const solution of [current, best]) {
      const tours = timedRoutes(problem, scheduledRoutes(problem, scheduler, solution)).map((route) =>
        tourOf(request, route),
      );
      expect(planBreaches(request, tours)).toEqual([]);
      expect(costOfTours(request, tours)).toBeCloseTo(scoreOf(problem, { ...solution, absent: [] }).cost, 2);
    }
  });
  expect(dropped).toBeGreaterThan(0);
});

test("under plain rules, the constant-time prices find the place that trying every place in full finds", async () => {
  const plain = new Set([
    "pairs",
    "keepApart",
    "geodesic",
    "matrixPerVehicle",
    "visitCosts",
    "costsPerVehicle",
    "fixedCost",
    "costPerKilometer",
    "costPerHour",
    "costPerTraveledHour",
    "extraDuration",
    "windows",
    "vehicleWindows",
    "capacity",
    "routeDuration",
  ]);
  let compared = 0;
  await forAll(recipes({ shipments: 12, vehicles: 3 }), 200, async (recipe) => {
    const state = await started({ ...recipe, traits: recipe.traits.filter((trait) => plain.has(trait)) });
    if (!state?.searcher.pricer.estimatesAreExact) return;
    const { problem, searcher } = state;
    const { plan, stepper, pricer } = searcher;
    stepper.inserter.blinks = false;
    for (const shipment of plan.movable) {
      stepper.removals.reset();
      stepper.removals.take(shipment);
      expect(stepper.removals.settle()).toBe(true);
      const [first, until] = problem.shipments.firstNode.subarray(shipment);
      let cheapest = Infinity;
      for (const vehicle of problem.fleet.typeOf.keys()) {
        const { type, nodes, size, cost } = plan.routes[vehicle];
        const visits = [...nodes.subarray(1, size - 1)];
        for (let gap = 0; gap <= visits.length; gap++) {
          for (let later = gap; later <= (until - first === 2 ? visits.length : gap); later++) {
            const order = visits
              .toSpliced(later, 0, ...(until - first === 2 ? [first + 1] : []))
              .toSpliced(gap, 0, first);
            const trial = pricer.editor.assign(pricer.editor.take(), type, order, order.length);
            if (pricer.price(trial, vehicle, Infinity, true)) cheapest = Math.min(cheapest, trial.cost - cost);
          }
        }
      }
      const before = plan.routeCostChange();
      const added = stepper.inserter.insert(shipment, Infinity) ? plan.routeCostChange() - before : Infinity;
      expect(added).toBeCloseTo(cheapest, 2);
      if (cheapest < Infinity) compared++;
      plan.undo();
    }
  });
  expect(compared).toBeGreaterThan(300);
});
