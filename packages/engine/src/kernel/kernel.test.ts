// The kernel knows its rules apart from the pricer, so these hold the two against each other.
import { create, fromJson } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema, Shipment_VisitRequestSchema, type ShipmentModel } from "@tourwright/proto";
import { forAll, optionsOf, randomRequest, recipes, taskOf } from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../compile/compile.js";
import type { Problem } from "../compile/problem.js";
import { givenSolution } from "../plan/given-routes.js";
import { isBetter, type Solution, scoreOf, wholeSubproblem } from "../plan/solution.js";
import { Scheduler } from "../route/scheduler.js";
import { completePlan } from "../search/first-plan.js";
import { stagesOf } from "../simplify/stages.js";

const ANY_SHAPE = [
  "geodesic",
  "nonMetric",
  "departurePlaces",
  "openRoutes",
  "keepApart",
  "penalties",
  "allowedVehicles",
  "visitCosts",
  "costsPerVehicle",
  "fixedCost",
  "costPerKilometer",
  "costPerTraveledHour",
  "travelMultiple",
  "windows",
  "vehicleWindows",
  "capacity",
  "transitions",
  "maxActiveVehicles",
];
/** The rules that the kernel knows together. */
const SHAPES = {
  wages: ["alternatives", "costPerHour", "routeDuration"],
  lunch: ["alternatives", "breaks", "multipleWindows"],
  paidLunch: ["alternatives", "breaks", "costPerHour", "routeDuration"],
  pairs: ["pairs"],
};

const commonRules = fc.record({
  recipe: recipes({ shipments: 16, vehicles: 4 }),
  traits: fc.noBias(fc.subarray(ANY_SHAPE)),
  ownTraits: fc.noBias(
    fc.constantFrom(...Object.values(SHAPES)).chain((traits) => fc.noBias(fc.subarray(traits, { minLength: 1 }))),
  ),
  loadsAtDepot: fc.noBias(fc.integer({ min: 0, max: 2 }).map((draw) => draw === 0)),
});

function loadAtDepot({ shipments }: ShipmentModel) {
  const { tags, arrivalLocation } = shipments[0].deliveries[0] ?? shipments[0].pickups[0];
  const place = tags.find((tag) => tag.startsWith("to"))?.slice(2);
  const depot = { arrivalLocation, tags: place ? [`to${place}`, `from${place}`] : [] };
  for (const [index, shipment] of shipments.entries()) {
    if (shipment.deliveries.length === 0) shipment.deliveries = shipment.pickups;
    const release = shipment.deliveries[0].timeWindows[0]?.startTime;
    const timeWindows = index % 4 === 0 && release ? [{ startTime: release }] : [];
    const duration = { seconds: BigInt(index % 3) };
    shipment.pickups = [create(Shipment_VisitRequestSchema, { ...depot, timeWindows, duration })];
  }
}

function started(problem: Problem) {
  const searcher = new Searcher(problem);
  for (const _ of completePlan(searcher, givenSolution(problem, new Scheduler(searcher.pricer, Infinity))));
  const first = searcher.plan.snapshot();
  const run = (from: Solution, more = {}) => {
    const job = { seed: 1, steps: 20, until: Infinity, temperature: 3, scale: 1, ...more };
    searcher.pricer.capacity.overloadPrice = job.overloadPrice ?? Infinity;
    return runInKernel(searcher.groundwork, { subproblem: wholeSubproblem(problem, from), ...job });
  };
  return { problem, searcher, first, run };
}

async function simplest(drawn) {
  const { shipments, vehicles } = drawn.recipe;
  const recipe = {
    ...drawn.recipe,
    shipments: shipments + 24,
    vehicles: vehicles + 2,
    traits: [...drawn.traits, ...drawn.ownTraits],
  };
  const request = randomRequest(recipe);
  for (const { breakRule } of request.model.vehicles) breakRule?.breakRequests.splice(1);
  if (drawn.loadsAtDepot) loadAtDepot(request.model);
  const task = await taskOf(request, optionsOf(recipe));
  const state = started(stagesOf(compile(task))[0].problem);
  return state.searcher.suitsKernel && state.first.routes.length > 0 ? state : undefined;
}

const routeCosts = ({ routes }: Solution) => routes.reduce((sum, route) => sum + route.cost, 0);

test("it takes every plan that the pricer takes, and makes only such plans, at the pricer's costs", async () => {
  const met = new Set<string>();
  await forAll(commonRules, 150, async (drawn) => {
    const state = await simplest(drawn);
    if (!state) return;
    const { problem, first, run } = state;
    const outcome = run(first);
    expect(outcome).toBeDefined();
    const machine = threadMachine();
    let own = 0;
    for (let route = 0; route < machine.get("routeCount"); route++) own += machine.costOf(route);
    expect(own).toBeCloseTo(routeCosts(outcome.current), Math.min(2, 2 - Math.log10(own)));
    const served = outcome.current.routes
      .flatMap((route) => route.visits)
      .filter((node) => node < problem.hubs.firstStop);
    expect(new Set(served).size).toBe(served.length);
    expect(outcome.current.routes.length).toBeLessThanOrEqual(problem.fleet.maxActive);
    expect(scoreOf(problem, outcome.best).missing).toBeLessThanOrEqual(scoreOf(problem, first).missing);
    if (!isBetter(scoreOf(problem, outcome.best), scoreOf(problem, first))) return;
    for (const [rule, isUsed] of Object.entries(problem.uses)) if (isUsed) met.add(rule);
  });
  expect([...met].sort()).toEqual([
    "breaks",
    "duration",
    "pairs",
    "penalties",
    "schedules",
    "severalWindows",
    "times",
    "trips",
    "visitCosts",
  ]);
});

test("a walk may be overloaded or late at a price, but its best plan never is", async () => {
  let unsound = 0;
  await forAll(commonRules, 60, async (drawn) => {
    const state = await simplest(drawn);
    const outcome = state?.run(state.first, { overloadPrice: 0.5, unsoundShare: 0.3, priceMobility: 0.2 });
    if (!outcome) return;
    if (outcome.current.routes.some((route) => route.overload > 0)) unsound++;
    const { pricer, problem } = state.searcher;
    pricer.capacity.overloadPrice = Infinity;
    for (const { vehicle, visits } of outcome.best.routes) {
      const type = problem.fleet.types[problem.fleet.typeOf[vehicle]];
      expect(
        pricer.price(pricer.editor.assign(pricer.editor.take(), type, visits, visits.length), vehicle, Infinity, true),
      ).toBe(true);
    }
  });
  expect(unsound).toBeGreaterThan(5);
});

test("a job's outcome does not depend on what its thread ran before", async () => {
  let compared = 0;
  await forAll(fc.tuple(commonRules, commonRules), 50, async ([one, other]) => {
    const [state, between] = [await simplest(one), await simplest(other)];
    if (!state || !between) return;
    const outcome = state.run(state.first);
    between.run(between.first, { seed: 2 });
    expect(state.run(state.first)).toEqual(outcome);
    if (outcome) compared++;
  });
  expect(compared).toBeGreaterThan(10);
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
  const { first, run } = started(compile(await taskOf(request)));
  const shortest = end === 0 ? legs : legs - 1;
  expect(routeCosts(first)).toBeGreaterThan(shortest + 1);
  const { best } = run(first, { reorders: true, steps: 2000, temperature: 0.1 });
  expect(best.routes[0].visits.toSorted()).toEqual(first.routes[0].visits.toSorted());
  expect(routeCosts(best)).toBeCloseTo(shortest, 1);
});
