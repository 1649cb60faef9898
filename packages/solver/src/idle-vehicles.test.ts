import { create, type JsonObject } from "@bufbuild/protobuf";
import { idleBreaches, idleVehicles, planBreaches, sendOut, tourOf } from "@tourwright/checker/internal";
import { OrderTimer } from "@tourwright/engine/internal";
import { InjectedSolutionConstraintSchema, Vehicle_LoadLimitSchema } from "@tourwright/proto";
import {
  between,
  Dice,
  delivery,
  forAll,
  kg,
  lineRequest,
  optionsOf,
  plan,
  type Recipe,
  randomRequest,
  recipes,
  route,
  van,
  written,
} from "@tourwright/testing";
import { describe, expect, test } from "vitest";
import { evaluate, optimizeTours } from "./index.js";
import { prepare } from "./prepare.js";
import { allPlans, bestPlan, drivenOrders, scoreOf } from "./testing/brute-force.js";

/** Has to go out, and can do so only by delivering at least `min` kg. */
function driver(more: JsonObject = {}, min = 1): JsonObject {
  const loadLimits = { kg: { startLoadInterval: { min }, endLoadInterval: { max: 0 } } };
  return van({ usedIfRouteIsEmpty: true, loadLimits, ...more });
}

const parcels = (...places: number[]) => places.map((place) => delivery(place, kg(1)));

/** A random request in which most vehicles are such drivers. */
function requestWithDrivers(recipe: Recipe) {
  const request = randomRequest(recipe);
  const dice = new Dice(recipe.seed, "drivers", 1);
  for (const shipment of request.model?.shipments ?? []) {
    shipment.loadDemands.calls = { $typeName: "google.maps.routeoptimization.v1.Shipment.Load", amount: 1n };
  }
  for (const vehicle of dice.some(request.model?.vehicles ?? [], 0.8)) {
    const limit = { startLoadInterval: { min: dice.pick([1n, 1n, 2n]) }, endLoadInterval: { max: 0n } };
    vehicle.loadLimits.calls = create(Vehicle_LoadLimitSchema, limit);
    vehicle.usedIfRouteIsEmpty = !vehicle.ignore;
  }
  return request;
}

describe("the check", () => {
  const faulted = async (model: JsonObject, given: ReturnType<typeof plan>, more: JsonObject = {}) =>
    (await evaluate(lineRequest(model, more), given)).violations.map(({ vehicleIndex }) => vehicleIndex);
  const two = { vehicles: [driver(), driver()], shipments: parcels(1, 2) };

  test("names a driver at home, and a shipment that would send them out", async () => {
    const request = lineRequest({ ...two, vehicles: [driver(), driver({ label: "Ada" })] });
    expect((await evaluate(request, plan("d0 d1"))).violations).toMatchObject([
      {
        rule: "model.vehicles.used_if_route_is_empty",
        vehicleIndex: 1,
        message: expect.stringMatching(/"Ada".* serving shipment 0$/),
      },
    ]);
  });

  test("counts on skipped shipments, and on several together", async () => {
    expect(await faulted(two, plan("d0"))).toEqual([1]);
    expect(await faulted({ vehicles: [van(), driver({}, 3)], shipments: parcels(1, 2, 3) }, plan("d0 d1"))).toEqual([
      1,
    ]);
  });

  test("faults only as many drivers as there is work for", async () => {
    expect(await faulted({ ...two, vehicles: [driver(), driver(), driver()] }, plan("d0 d1"))).toEqual([1]);
    expect(await faulted({ ...two, shipments: parcels(1) }, plan("d0"))).toEqual([]);
  });

  test("lets max_active_vehicles keep a driver home, unless another vehicle can stay instead", async () => {
    expect(await faulted({ ...two, maxActiveVehicles: 1 }, plan("d0 d1"))).toEqual([]);
    const model = { vehicles: [van(), driver()], shipments: parcels(1), maxActiveVehicles: 1 };
    expect(await faulted(model, plan("d0"))).toEqual([1]);
  });

  test("accepts a driver whom no shipment suits, or whose shipments are frozen elsewhere", async () => {
    const short = driver({ endTimeWindows: [between(0, 199)] });
    expect(await faulted({ ...two, vehicles: [driver(), short] }, plan("d0 d1"))).toEqual([]);
    const injectedSolutionConstraint = { routes: [route("0 d0@100 d1@200 400")] };
    expect(await faulted(two, plan("d0 d1"), { injectedSolutionConstraint })).toEqual([]);
  });

  test("faults a plan only if one with more drivers out keeps every rule", async () => {
    let faults = 0;
    await forAll(recipes({ shipments: 3, vehicles: 3 }), 150, async (recipe) => {
      const { problem, task } = await prepare(requestWithDrivers(recipe), optionsOf(recipe));
      const timer = new OrderTimer(task);
      for (const stops of new Dice(recipe.seed, "plans", 1).some([...allPlans(problem)], 0.2).slice(0, 30)) {
        const tours = timer.schedule(drivenOrders(problem, timer, stops))?.map((timed) => tourOf(problem, timed));
        if (!tours || planBreaches(problem, tours).length > 0) continue;
        const { length } = idleBreaches(problem, tours);
        const better = sendOut(problem, tours).tours;
        const served = new Set(better.flatMap((tour) => tour.stops.map((stop) => stop.shipment)));
        expect(planBreaches(problem, better)).toEqual([]);
        expect(stops.flat().filter((stop) => !served.has(stop.shipment))).toEqual([]);
        expect(idleVehicles(problem, better)).toHaveLength(idleVehicles(problem, tours).length - length);
        faults += length;
      }
    });
    expect(faults).toBeGreaterThan(50);
  });
});

describe("the answer", () => {
  test("warns of each driver at home by name, and of no other", async () => {
    const vehicles = [driver(), driver({ label: "Ada", costPerKilometer: 2 })];
    const response = await optimizeTours(lineRequest({ vehicles, shipments: parcels(1) }));
    expect(written(response, false)).toEqual(["d0", ""]);
    expect(response.validationErrors).toMatchObject([
      {
        code: 42,
        fields: [{ name: "vehicles", indexOrKey: { value: 1 }, subField: { name: "used_if_route_is_empty" } }],
        errorMessage: expect.stringMatching(/"Ada".* stays unused.* end load limit/),
      },
    ]);
  });

  test("has every driver out, even with no time to search", async () => {
    const shipments = parcels(...Array.from({ length: 300 }, (_, index) => 1 + (index % 5)));
    const request = lineRequest({ vehicles: Array.from({ length: 40 }, () => driver()), shipments });
    const { metrics } = await optimizeTours(request, { threads: 1, iterations: 0 });
    expect(metrics?.usedVehicleCount).toBe(40);
  });

  test("sends a driver out whom the first solution leaves home", async () => {
    const model = { vehicles: [driver(), driver()], shipments: parcels(1, 2), globalDurationCostPerHour: 1 };
    const request = lineRequest(model, { injectedFirstSolutionRoutes: [route("0 d0@100 d1@200 400")] });
    expect((await optimizeTours(request)).metrics?.usedVehicleCount).toBe(2);
  });

  test("passes the check, and is accepted back as a constraint", () =>
    forAll(recipes({ shipments: 12, vehicles: 5 }), 25, async (recipe) => {
      const [request, options] = [requestWithDrivers(recipe), { ...optionsOf(recipe), iterations: 10 }];
      const response = await optimizeTours(request, options);
      expect(await evaluate(request, response, options)).toMatchObject({ response, violations: [] });
      const injectedSolutionConstraint = create(InjectedSolutionConstraintSchema, { routes: response.routes });
      const again = await optimizeTours({ ...request, injectedSolutionConstraint }, options);
      expect(scoreOf(again).idle).toBe(scoreOf(response).idle);
    }));
});

describe("the search", () => {
  test.each([3, 30])("gives each driver one of %i stops, at the least cost", async (count) => {
    const shipments = parcels(...Array.from({ length: count }, (_, index) => (index < count - 2 ? 5 : 1)));
    const { metrics } = await optimizeTours(lineRequest({ vehicles: [driver(), driver(), driver()], shipments }));
    expect(metrics).toMatchObject({ usedVehicleCount: 3, totalCost: 14 });
  });

  test("leaves a driver home rather than skip a mandatory shipment", async () => {
    const vehicles = [van(), driver()];
    const shipments = [delivery(1, kg(1)), delivery(2, { allowedVehicleIndices: [0] })];
    const response = await optimizeTours(lineRequest({ vehicles, shipments, maxActiveVehicles: 1 }));
    expect(scoreOf(response)).toEqual({ skipped: 0, idle: 1, cost: 4 });
  });

  test("gives a stop to a driver who has left already", async () => {
    const injectedSolutionConstraint = {
      routes: [route("0 d0@100 200"), route("50 d1@250 450", { vehicleIndex: 1 })],
      constraintRelaxations: [{ relaxations: [{ level: "RELAX_ALL_AFTER_THRESHOLD", thresholdVisitCount: 1 }] }],
    };
    const model = { vehicles: [driver(), driver()], shipments: parcels(1, 2) };
    const { routes } = await optimizeTours(lineRequest(model, { injectedSolutionConstraint }));
    expect(routes.map((one) => [one.vehicleStartTime?.seconds, one.visits.length])).toEqual([
      [0n, 1],
      [50n, 1],
    ]);
  });

  test("does as well as brute force on tiny models", () =>
    forAll(recipes({ shipments: 3, vehicles: 2 }), 60, async (recipe) => {
      const request = requestWithDrivers(recipe);
      const best = bestPlan(await prepare(request, optionsOf(recipe)));
      if (!best) throw new Error("no plan");
      const { cost, ...counts } = scoreOf(best);
      expect(scoreOf(await optimizeTours(request, optionsOf(recipe)))).toEqual({
        ...counts,
        cost: expect.closeTo(cost, 3),
      });
    }));
});
