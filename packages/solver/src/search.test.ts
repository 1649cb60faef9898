import { create } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema, OptimizeToursRequest_SearchMode as SearchMode } from "@tourwright/proto";
import { at, between, Dice, delivery, kg, lineRequest, randomRequest, van, visit, written } from "@tourwright/testing";
import { expect, test } from "vitest";
import { optimizeTours } from "./index.js";

const TRAITS = [
  "geodesic",
  "pairs",
  "costPerHour",
  "windows",
  "softWindows",
  "capacity",
  "breaks",
  "precedence",
] as const;

test.each([200, 600])(
  "on a budget of steps, %i shipments get the same plan on one thread as on two",
  async (shipments) => {
    const request = randomRequest({ seed: 3, shipments, vehicles: shipments / 10, traits: TRAITS, tick: 60 });
    const [one, two] = [
      await optimizeTours(request, { threads: 1, iterations: 1200 }),
      await optimizeTours(request, { threads: 2, iterations: 1200 }),
    ];
    expect(written(two)).toEqual(written(one));
    expect(written(await optimizeTours(request, { threads: 1, iterations: 1200, seed: 1 }))).not.toEqual(written(one));
  },
  120_000,
);

test("a longer search too finds the same plan on one thread as on two", async () => {
  const traits = ["geodesic", "capacity", "windows", "penalties", "costPerKilometer"];
  const request = randomRequest({ seed: 3, shipments: 600, vehicles: 60, traits, tick: 60 });
  const [one, two] = [
    await optimizeTours(request, { threads: 1, iterations: 20_000 }),
    await optimizeTours(request, { threads: 2, iterations: 20_000 }),
  ];
  expect(written(two)).toEqual(written(one));
});

test("a search with all the time in the world ends with its best plan when it is aborted", async () => {
  const request = randomRequest({ seed: 4, shipments: 50, vehicles: 5, traits: TRAITS, tick: 60 });
  request.searchMode = SearchMode.CONSUME_ALL_AVAILABLE_TIME;
  request.timeout = { $typeName: "google.protobuf.Duration", seconds: 100_000n, nanos: 0 };
  const stop = new AbortController();
  let seen = Infinity;
  const { metrics } = await optimizeTours(request, {
    signal: stop.signal,
    onProgress: ({ steps, cost }) => {
      if (steps < 500 || stop.signal.aborted) return;
      seen = cost;
      stop.abort();
    },
  });
  expect(seen).toBeLessThan(Infinity);
  expect(metrics?.totalCost).toBeLessThan(seen + 1e-3);
}, 120_000);

test("a vehicle goes out for optional shipments that pay for it only together", async () => {
  const shipments = Array.from({ length: 30 }, (_, index) => delivery(1 + (index % 3), { penaltyCost: 10 }));
  const solve = async (fixedCost: number) =>
    (await optimizeTours(lineRequest({ shipments, vehicles: [van({ fixedCost })] }))).skippedShipments.length;
  expect([await solve(200), await solve(400)]).toEqual([0, 30]);
});

test("loads that only just fit the fleet are all served", async () => {
  // Five vans of 100 kg, each filled exactly by three loads.
  const loads = [
    [50, 26, 24],
    [45, 33, 22],
    [41, 38, 21],
    [47, 30, 23],
    [39, 34, 27],
  ].flat();
  const shipments = loads.map((amount, index) => delivery(1 + (index % 4), kg(amount)));
  const vehicles = Array.from({ length: 5 }, () => van({ loadLimits: { kg: { maxLoad: 100 } } }));
  expect((await optimizeTours(lineRequest({ shipments, vehicles }))).skippedShipments).toEqual([]);
});

test("a fleet that is too small leaves out the few bulky shipments rather than many small ones", async () => {
  // The bulky ones are nearer, so cost alone would keep them.
  const bulky = Array.from({ length: 8 }, () => delivery(1, kg(50)));
  const small = Array.from({ length: 40 }, (_, index) => delivery(2 + (index % 4), kg(10)));
  const vehicles = Array.from({ length: 4 }, () => van({ loadLimits: { kg: { maxLoad: 100 } } }));
  const { skippedShipments } = await optimizeTours(lineRequest({ shipments: [...bulky, ...small], vehicles }));
  expect(skippedShipments.map(({ index }) => index)).toEqual([...bulky.keys()]);
});

test("a huge request whose time is up is answered with no routes, unless a vehicle has to go out", async () => {
  const shipments = Array.from({ length: 5000 }, () => delivery(1));
  const late = async (more: object) =>
    (await optimizeTours(lineRequest({ shipments, vehicles: [van({ ...more })] }), { deadline: 0 })).metrics;
  expect(await late({})).toMatchObject({ usedVehicleCount: 0, skippedMandatoryShipmentCount: 5000 });
  expect(await late({ usedIfRouteIsEmpty: true })).toMatchObject({ usedVehicleCount: 1 });
});

test("one long route along a line goes out and back once", async () => {
  const shipments = Array.from({ length: 240 }, (_, index) => delivery(1 + (index % 4)));
  const { metrics } = await optimizeTours(lineRequest({ shipments }));
  expect(metrics).toMatchObject({ skippedMandatoryShipmentCount: 0, totalCost: 8 });
});

test("shipments that were never tried come with a warning, and those that do not fit come with none", async () => {
  const shipments = Array.from({ length: 5000 }, () => delivery(1, kg(1)));
  const request = lineRequest({ shipments, vehicles: [van({ loadLimits: { kg: { maxLoad: 3 } } })] });
  expect((await optimizeTours(request, { deadline: 0 })).validationErrors).toMatchObject([
    { code: 12, fields: [{ name: "timeout" }], errorMessage: expect.stringContaining("longer timeout") },
  ]);
  const { metrics, validationErrors } = await optimizeTours(request, { iterations: 0, threads: 1 });
  expect([metrics?.skippedMandatoryShipmentCount, validationErrors]).toEqual([4997, []]);
});

test("one long route with several visits at each address is reordered in good time", async () => {
  const dice = new Dice(3, "addresses", 60);
  const places = Array.from({ length: 60 }, () => ({
    latitude: 48 + dice.fraction() / 5,
    longitude: 11 + dice.fraction() / 5,
  }));
  const shipments = [...places, ...places, ...places].map((arrivalLocation) => ({ deliveries: [{ arrivalLocation }] }));
  const vehicles = [{ startLocation: places[0], endLocation: places[0], costPerKilometer: 1 }];
  const request = { model: { shipments, vehicles }, useGeodesicDistances: true, geodesicMetersPerSecond: 10 };
  const { metrics } = await optimizeTours(create(OptimizeToursRequestSchema, request), { threads: 1 });
  // A tour of 60 points in this area is about 110 km.
  expect(metrics?.totalCost).toBeLessThan(125);
});

test("among many alternatives, the cheapest pickup and delivery are found", async () => {
  const places = [5, 4, 5, 3, 4, 1, 5, 3];
  const shipment = { pickups: places.map((place) => visit(place)), deliveries: places.map((place) => visit(place)) };
  const { metrics } = await optimizeTours(lineRequest({ shipments: Array(10).fill(shipment) }), { iterations: 0 });
  expect(metrics).toMatchObject({ skippedMandatoryShipmentCount: 0, totalCost: 2 });
});

test("among many alternatives, the only pickup and delivery that go together are found", async () => {
  const cheap = (from: number) => Array(7).fill(visit(1, { timeWindows: [between(from, from + 100)] }));
  const dear = (from: number) => visit(5, { timeWindows: [between(from, from + 100)] });
  const shipment = {
    pickups: [...cheap(1000), dear(3000)],
    deliveries: [...cheap(6000), dear(3200)],
    pickupToDeliveryTimeLimit: "300s",
  };
  const { metrics } = await optimizeTours(lineRequest({ shipments: Array(10).fill(shipment) }), { iterations: 0 });
  expect(metrics).toMatchObject({ skippedMandatoryShipmentCount: 0, totalCost: 10 });
});

test("among hundreds of windows, a route takes those that leave the least waiting", async () => {
  const every = (period: number) => Array.from({ length: 300 }, (_, k) => between(k * period, k * period + 1));
  const shipments = [delivery(1, {}, { timeWindows: every(30) }), delivery(2, {}, { timeWindows: every(31) })];
  const { metrics } = await optimizeTours(lineRequest({ shipments, vehicles: [van({ costPerHour: 3600 })] }));
  expect(metrics?.totalCost).toBeCloseTo(4 + 400);
});

test("a chain of precedence rules too long for one vehicle's day is shared out from the first plan on", async () => {
  const shipments = Array.from({ length: 60 }, (_, index) => delivery(index % 2 === 0 ? 1 : 4));
  const precedenceRules = shipments.slice(1).map((_, index) => ({
    firstIndex: index,
    secondIndex: index + 1,
    firstIsDelivery: true,
    secondIsDelivery: true,
    offsetDuration: "100s",
  }));
  const vehicles = [van(), van({ fixedCost: 1000 })];
  const request = lineRequest({ shipments, precedenceRules, vehicles, globalEndTime: at(12_000) });
  expect((await optimizeTours(request, { iterations: 0 })).skippedShipments).toEqual([]);
});
