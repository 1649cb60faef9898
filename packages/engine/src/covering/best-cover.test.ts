import { forAll, randomWorkday, recipes } from "@tourwright/testing";
import { expect, test } from "vitest";
import { Random } from "../plan/random.js";
import { isBetter, scoreOf } from "../plan/solution.js";
import { checkedSearchOf } from "../testing/searching.js";
import { bestCover } from "./best-cover.js";
import { RoutePool, suitsPool } from "./route-pool.js";

const workdays = recipes({ shipments: 16, vehicles: 4 }).map((recipe) => ({
  ...recipe,
  shipments: recipe.shipments + 14,
  vehicles: recipe.vehicles + 6,
}));

test("a plan put together from pooled routes breaks no rule, costs what it claims, and is no worse", async () => {
  let gains = 0;
  await forAll(workdays, 120, async (recipe) => {
    const search = await checkedSearchOf(recipe, randomWorkday(recipe));
    if (!search) return;
    const { problem, first, run, expectSound } = search;
    let solution = first();
    if (!suitsPool(problem, solution)) return;
    const pool = new RoutePool(problem);
    for (let seed = 0; seed < 12; seed++) {
      const { current, sampled = [] } = run(solution, { seed, steps: 2, samples: 3 });
      pool.add([...solution.routes, ...sampled]);
      solution = current;
    }
    const cover = bestCover(problem, pool, solution, new Random(1), Infinity);
    expect(new Set(cover.routes.map((route) => route.vehicle)).size).toBe(cover.routes.length);
    expectSound(cover);
    const [before, after] = [solution, cover].map((plan) => scoreOf(problem, plan));
    // The same routes in another order may add up to a hair more.
    expect(isBetter(before, { missing: after.missing, cost: after.cost - 1e-6 })).toBe(false);
    gains += Number(isBetter({ missing: after.missing, cost: after.cost + 1e-6 }, before));
  });
  expect(gains).toBeGreaterThan(1);
});
