import { delivery, forAll, randomRequest, recipes, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { givenSolution } from "../plan/given-routes.js";
import { isBetter, scoreOf, solutionOf } from "../plan/solution.js";
import { checkedSearchOf, searchOf } from "../testing/searching.js";
import { problemFor } from "../testing/tiny-stage.js";
import { recombine } from "./recombine.js";

test("of two plans that are each good in one town, the mix is good in both", async () => {
  const shipments = [0, 0, 0, 1, 1, 1].map((vehicle, at) =>
    delivery(1 + (at % 3), { allowedVehicleIndices: [vehicle] }),
  );
  const { problem, scheduler } = searchOf(await problemFor({ shipments, vehicles: [van(), van()] }));
  const planOf = (...orders: number[][]) => givenSolution(problem, scheduler, new Map(orders.entries()));
  const mixed = recombine(problem, planOf([0, 1, 2], [4, 3, 5]), planOf([1, 0, 2], [3, 4, 5]));
  expect(mixed.routes.map((route) => route.visits)).toEqual([
    [0, 1, 2],
    [3, 4, 5],
  ]);
});

/** Plans of a random request seldom fall into parts, so this keeps each shipment to one vehicle where it may. */
function inTerritories(request) {
  const { shipments, vehicles } = request.model;
  if (request.injectedSolutionConstraint || request.injectedFirstSolutionRoutes?.length) return request;
  shipments.forEach((shipment, at) => {
    if (at % 10 > 0 && !shipment.allowedVehicleIndices?.length) shipment.allowedVehicleIndices = [at % vehicles.length];
  });
  return request;
}

test("a mix of two plans breaks no rule, loses no shipment, and is no worse than either", async () => {
  let trueMixes = 0;
  await forAll(recipes({ shipments: 40, vehicles: 16 }), 80, async (recipe) => {
    const search = await checkedSearchOf(recipe, inTerritories(randomRequest(recipe)));
    if (!search) return;
    const { problem, first, run, expectSound } = search;
    const start = first();
    const parents = [1, 2].map((seed) => run(start, { seed, steps: 1, temperature: 200 }).current);
    const mixed = recombine(problem, parents[0], parents[1]);
    expect(mixed.absent.toSorted()).toEqual(solutionOf(problem, mixed.routes).absent.toSorted());
    expectSound(mixed);
    if (problem.globalDurationRate > 0 || mixed === parents[0]) return;
    const { missing, cost } = scoreOf(problem, mixed);
    const scores = parents.map((parent) => scoreOf(problem, parent));
    for (const score of scores) expect(isBetter(score, { missing, cost: cost - 1e-6 })).toBe(false);
    if (scores.every((score) => isBetter({ missing, cost: cost + 1e-6 }, score))) trueMixes++;
  });
  expect(trueMixes).toBeGreaterThan(0);
});
