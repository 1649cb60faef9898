import { fromJson } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema } from "@tourwright/proto";
import { delivery, forAll, recipes, ride, taskOf, van } from "@tourwright/testing";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { compile } from "../compile/compile.js";
import { expanded, repriced } from "../plan/between-stages.js";
import { isBetter, isSound, type Solution, scoreOf } from "../plan/solution.js";
import { RULES } from "../rules/rules.js";
import { withUses } from "../rules/uses.js";
import { stagesOf } from "../simplify/stages.js";
import { checkedSearchOf, searchOf } from "../testing/searching.js";
import { SHAPES, shapedRequest } from "../testing/shapes.js";
import { tinyPlan } from "../testing/tiny-plan.js";
import { LoadedPlan } from "./loaded-plan.js";
import { PlanReader } from "./plan-reader.js";

afterEach(() => vi.restoreAllMocks());

const small = recipes({ shipments: 20, vehicles: 5 });
const routeCosts = ({ routes }: Solution) => routes.reduce((sum, route) => sum + route.cost, 0);

/** Walks on from the first plan of the simplest stage. Undefined unless a step was accepted and audited. */
async function walked(recipe, request?) {
  const own = await checkedSearchOf(recipe, request);
  if (!own) return undefined;
  const stages = stagesOf(own.problem);
  const { problem, first, run } = searchOf(stages[0].problem);
  const start = first();
  const [audits, loads] = [vi.spyOn(PlanReader.prototype, "audit"), vi.spyOn(LoadedPlan.prototype, "begin")];
  const { current, best } = run(start, { seed: recipe.seed });
  const [isAudited, hasAllLegs] = [audits.mock.calls.length > 0, loads.mock.contexts[0]?.hasAllLegs];
  vi.restoreAllMocks();
  for (const plan of [current, best]) {
    own.expectSound(repriced(own.scheduler, expanded(stages, plan)));
    const served = plan.routes.flatMap((route) => route.visits).filter((node) => node < problem.hubs.firstStop);
    expect(new Set(served).size).toBe(served.length);
  }
  expect(scoreOf(problem, best).missing).toBeLessThanOrEqual(scoreOf(problem, start).missing);
  const hasGained = isBetter(scoreOf(problem, best), scoreOf(problem, start));
  return isAudited ? { problem, current, hasAllLegs, hasGained } : undefined;
}

test.each([
  [2, 5, 50],
  [6, 23, 30],
  [24, 60, 30],
])("with %i to %i shipments it takes sound steps under every rule, and gains by them", async (least, most, runs) => {
  const met = new Set<string>();
  let [walks, gains] = [0, 0];
  await forAll(recipes({ shipments: most, vehicles: 6 }, { shipments: least, vehicles: 1 }), runs, async (recipe) => {
    const walk = await walked(recipe);
    if (!walk) return;
    walks++;
    gains += Number(walk.hasGained);
    for (const rule of walk.problem.uses.rules) met.add(rule);
  });
  expect([...met].sort()).toEqual(RULES.map(({ name }) => name).sort());
  expect(walks).toBeGreaterThan(runs / 2);
  expect(gains).toBeGreaterThan(runs / 10);
});

test.each(Object.keys(SHAPES))("it takes sound steps with %s", async (name) => {
  let reached = 0;
  await forAll(SHAPES[name].recipes, 8, async (recipe) => {
    const walk = await walked(recipe, shapedRequest(name, recipe));
    if (walk && SHAPES[name].isReached(walk)) reached++;
  });
  expect(reached).toBeGreaterThan(2);
});

test("after each of many short jobs, the plan is sound and costs what the checker says", async () => {
  let changes = 0;
  await forAll(small, 30, async (recipe) => {
    const search = await checkedSearchOf(recipe);
    let plan = search?.first();
    for (let seed = 0; search && seed < 10; seed++) {
      const { current } = search.run(plan, { seed, steps: 0.1 });
      search.expectSound(current);
      changes += Number(routeCosts(current) !== routeCosts(plan));
      plan = current;
    }
  });
  expect(changes).toBeGreaterThan(50);
});

test("prices that only steer the search leave no trace in the costs of its plans", async () => {
  let dropped = 0;
  await forAll(small, 50, async (recipe) => {
    const search = await checkedSearchOf(recipe);
    if (!search) return;
    const first = search.first();
    const { current, best } = search.run(first, { sizePrice: 7, travelPrice: 0.01, resourcePrice: 3, dropPrice: 40 });
    const missing = (plan: Solution) => scoreOf(search.problem, plan).missing;
    if (missing(current) > missing(first)) dropped++;
    expect(missing(best)).toBeLessThanOrEqual(missing(first));
    for (const plan of [current, best]) search.expectSound(plan);
  });
  expect(dropped).toBeGreaterThan(0);
});

test("a walk may be overloaded or late at a price, but its best plan never is", async () => {
  let unsound = 0;
  await forAll(small, 60, async (recipe) => {
    const search = await checkedSearchOf(recipe);
    if (!search) return;
    const { current, best } = search.run(search.first(), { overloadPrice: 0.5, unsoundShare: 0.3, priceMobility: 0.2 });
    if (!isSound(current)) unsound++;
    search.expectSound(best);
  });
  expect(unsound).toBeGreaterThan(5);
});

test("a job's outcome does not depend on what its thread ran before", async () => {
  let compared = 0;
  await forAll(fc.tuple(small, small), 40, async ([one, other]) => {
    const [search, between] = [await checkedSearchOf(one), await checkedSearchOf(other)];
    if (!search || !between) return;
    const first = search.first();
    const outcome = search.run(first);
    between.run(between.first(), { seed: 2 });
    expect(search.run(first)).toEqual(outcome);
    if (outcome.steps > 0) compared++;
  });
  expect(compared).toBeGreaterThan(20);
});

const oneWay = van({ endTags: ["5"] });
const at = (...places: number[]) => places.map((place) => delivery(place));

test.each([
  ["a stretch that runs backwards is turned", at(1, 2, 3, 4), [oneWay], ["d0 d2 d1 d3"], ["d0 d1 d2 d3", 5]],
  ["the cheap van takes the route", at(5), [van({ costPerKilometer: 3 }), van()], ["d0"], ["", "d0", 10]],
  ["a pair moves as one", [ride(1, 2), ride(3, 4)], [oneWay, van()], ["p0 d0", "p1 d1"], ["p0 d0 p1 d1", "", 5]],
])("%s", async (_, shipments, vehicles, routes, improved) => {
  expect((await tinyPlan({ shipments, vehicles }, ...routes)).improved()).toEqual(improved);
});

test.each([
  ["a round trip", 0, 144],
  ["a trip to another end", 11, 144],
])("Lin-Kernighan finds the shortest way through a grid, on %s", async (_, end, legs) => {
  const at = (point: number) => ({ latitude: 0.01 * Math.floor(point / 12), longitude: 0.01 * (point % 12) });
  const points = Array.from({ length: 144 }, (_, point) => point).filter((point) => point !== 0 && point !== end);
  const request = fromJson(OptimizeToursRequestSchema, {
    model: {
      shipments: points.map((point) => ({ deliveries: [{ arrivalLocation: at(point) }] })),
      vehicles: [{ startLocation: at(0), endLocation: at(end), costPerKilometer: 1 / 1.112 }],
    },
    useGeodesicDistances: true,
    geodesicMetersPerSecond: 10,
  });
  const search = searchOf(withUses(compile(await taskOf(request))));
  const [first, { run }] = [search.first(), search];
  const shortest = end === 0 ? legs : legs - 1;
  expect(routeCosts(first)).toBeGreaterThan(shortest + 1);
  const { best } = run(first, { reorders: true, steps: 2000, temperature: 0.1, scale: 1 });
  expect(best.routes[0].visits.toSorted()).toEqual(first.routes[0].visits.toSorted());
  expect(routeCosts(best)).toBeCloseTo(shortest, 1);
});
