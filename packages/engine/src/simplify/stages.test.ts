import { forAll, randomWorkday, recipes } from "@tourwright/testing";
import { expect, test } from "vitest";
import { contracted, expanded, repriced } from "../plan/between-stages.js";
import { checkedSearchOf, costOfRoutes, searchOf } from "../testing/searching.js";
import { stagesOf } from "./stages.js";

const workdays = recipes({ shipments: 20, vehicles: 5 }).map((recipe) => ({
  ...recipe,
  shipments: recipe.shipments + 14,
}));

test("a plan of any stage breaks none of the request's rules, and costs what the stage believes", async () => {
  const seen = { trips: 0, reloads: 0, bundles: 0, hardened: 0, wages: 0, days: 0 };
  await forAll(workdays, 60, async (recipe) => {
    const search = await checkedSearchOf(recipe, randomWorkday(recipe));
    if (!search) return;
    const { problem: own, scheduler, expectSound } = search;
    for (let stages = stagesOf(own); stages.length > 1; stages = stages.slice(1)) {
      const { problem, loss } = stages[0];
      const { first, run } = searchOf(problem);
      let solution = first();
      const isBundled = problem.shipments.count < stages[1].problem.shipments.count;
      for (let seed = 0; seed < 4; seed++) {
        solution = run(solution, { seed }).current;
        const whole = repriced(scheduler, expanded(stages, solution));
        expectSound(whole);
        // A bundle's soft window is only a likeness of its members'.
        if (!isBundled && !own.uses.softWindows)
          expect(costOfRoutes(problem, solution)).toBeCloseTo(costOfRoutes(own, whole), 1);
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
