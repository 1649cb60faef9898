import type { OptimizeToursRequest } from "@tourwright/proto";
import { forAll, plantedRequest, plantingsOf, type Recipe, randomWorkday, recipes } from "@tourwright/testing";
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

const tiedDays = plantingsOf(30, 50).map((planting) => ({
  ...planting,
  rules: [...planting.rules.slice(0, 3), "precedence" as const],
  slack: 4,
}));

/** Whether a cover of the routes that a short search has seen is cheaper than where the search ended. */
async function coverGains(recipe: Recipe | undefined, request: OptimizeToursRequest): Promise<boolean> {
  const search = await checkedSearchOf(recipe, request);
  if (!search) return false;
  const { problem, scheduler, first, run, expectSound } = search;
  let solution = first();
  if (!suitsPool(problem, solution)) return false;
  const pool = new RoutePool(problem);
  for (let seed = 0; seed < 12; seed++) {
    const { current, sampled = [] } = run(solution, { seed, steps: 2, samples: 3 });
    pool.add([...solution.routes, ...sampled]);
    solution = current;
  }
  const cover = bestCover(scheduler, pool, solution, new Random(1), Infinity);
  expect(new Set(cover.routes.map((route) => route.vehicle)).size).toBe(cover.routes.length);
  expectSound(cover);
  const [before, after] = [solution, cover].map((plan) => scoreOf(problem, plan));
  expect(isBetter(before, after)).toBe(false);
  return isBetter({ missing: after.missing, cost: after.cost + 1e-6 }, before);
}

test("a plan put together from pooled routes breaks no rule, costs what it claims, and is no worse", async () => {
  let gains = 0;
  await forAll(workdays, 120, async (recipe) => {
    gains += Number(await coverGains(recipe, randomWorkday(recipe)));
  });
  expect(gains).toBeGreaterThan(1);
});

test("so does one whose routes are tied by precedence", async () => {
  let gains = 0;
  await forAll(tiedDays, 60, async (planting) => {
    gains += Number(await coverGains(undefined, plantedRequest(planting).request));
  });
  expect(gains).toBeGreaterThan(10);
});
