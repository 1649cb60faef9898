import { Problem as CheckedProblem, planBreaches, tourOf } from "@tourwright/checker/internal";
import { delivery, forAll, lineRequest, optionsOf, randomRequest, recipes, taskOf, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { compile } from "../compile/compile.js";
import { givenSolution, soundOrders } from "../plan/given-routes.js";
import { isBetter, type Solution, scoreOf, solutionOf, wholeSubproblem } from "../plan/solution.js";
import { scheduledRoutes, timedRoutes } from "../plan/timed-routes.js";
import { Pricer } from "../route/pricer.js";
import { Scheduler } from "../route/scheduler.js";
import { recombine } from "./recombine.js";

test("of two plans that are each good in one town, the mix is good in both", async () => {
  const shipments = [0, 0, 0, 1, 1, 1].map((vehicle, at) =>
    delivery(1 + (at % 3), { allowedVehicleIndices: [vehicle] }),
  );
  const request = new CheckedProblem(await taskOf(lineRequest({ shipments, vehicles: [van(), van()] }), {}));
  const problem = compile(request.task);
  const scheduler = new Scheduler(new Pricer(problem), Infinity);
  const planOf = (...orders: number[][]) =>
    givenSolution(
      problem,
      scheduler,
      soundOrders(
        problem,
        orders.map((order, vehicle) => ({
          vehicle,
          stops: order.map((shipment) => ({ shipment, isPickup: false, alternative: 0 })),
        })),
      ),
    );
  const mixed = recombine(problem, planOf([0, 1, 2], [4, 3, 5]), planOf([1, 0, 2], [3, 4, 5]));
  expect(mixed.routes.map((route) => route.visits)).toEqual([
    [0, 1, 2],
    [3, 4, 5],
  ]);
});

test("a mix of two plans breaks no rule, loses no shipment, and is no worse than either", async () => {
  let trueMixes = 0;
  await forAll(recipes({ shipments: 40, vehicles: 16 }), 80, async (recipe) => {
    const request = new CheckedProblem(await taskOf(randomRequest(recipe), optionsOf(recipe)));
    if (request.model.vehicles.every((vehicle) => vehicle.ignore)) return;
    const problem = compile(request.task);
    const scheduler = new Scheduler(new Pricer(problem), Infinity);
    const searcher = new Searcher(problem);
    const walk = (from: Solution, seed: number, steps: number) =>
      searcher.run({
        subproblem: wholeSubproblem(problem, from),
        seed,
        steps,
        until: Infinity,
        temperature: 200,
        scale: 20,
      }).current;
    const start = walk(givenSolution(problem, scheduler), 0, 40);
    const parents = [walk(start, 1, 3), walk(start, 2, 3)];
    const mixed = recombine(problem, parents[0], parents[1]);
    expect(mixed.absent.toSorted()).toEqual(solutionOf(problem, mixed.routes).absent.toSorted());
    const routes = timedRoutes(problem, scheduledRoutes(problem, scheduler, mixed));
    expect(
      planBreaches(
        request,
        routes.map((route) => tourOf(request, route)),
      ),
    ).toEqual([]);
    if (problem.globalDurationRate > 0 || mixed === parents[0]) return;
    const { missing, cost } = scoreOf(problem, mixed);
    const scores = parents.map((parent) => scoreOf(problem, parent));
    for (const score of scores) expect(isBetter(score, { missing, cost: cost - 1e-6 })).toBe(false);
    if (scores.every((score) => isBetter({ missing, cost: cost + 1e-6 }, score))) trueMixes++;
  });
  expect(trueMixes).toBeGreaterThan(0);
});
