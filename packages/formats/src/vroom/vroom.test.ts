import { expect, test } from "vitest";
import { readSolverFile } from "../solvers.js";
import { expectOnlyReadErrors, imported } from "../testing/imports.js";

const location = [13.4, 52.5];
const van = { id: 1, start: [13, 52] };
const read = (problem: object) => imported(JSON.stringify(problem));
const NINE = 1772442000;
const FULL = {
  vehicles: [
    {
      ...van,
      capacity: [4, 9],
      skills: [7],
      time_window: [NINE, NINE + 7200],
      breaks: [{ id: 1, service: 600, time_windows: [[NINE + 1800, NINE + 3600]] }],
      costs: { fixed: 50, per_km: 2 },
      speed_factor: 0.5,
      max_distance: 9000,
      steps: [{ type: "start" }, { type: "pickup", id: 2 }, { type: "job", id: 2 }, { type: "delivery", id: 3 }],
    },
    { id: 2, end: [13, 52], capacity: [1, 1], profile: "foot-walking", time_window: [NINE, NINE + 3600] },
  ],
  jobs: [
    {
      id: 2,
      description: "bakery",
      location,
      setup: 30,
      service: 60,
      delivery: [1, 2],
      skills: [7],
      time_windows: [
        [NINE + 601, 4294967295],
        [NINE + 60, NINE + 600],
      ],
    },
  ],
  shipments: [{ amount: [1, 0], pickup: { id: 2, location: [13.1, 52] }, delivery: { id: 3, location: [13.2, 52] } }],
};

test("jobs, shipments and vehicles by coordinates", () => {
  const { shipments, vehicles, warnings, globalEndTime, injectedFirstSolutionRoutes } = read(FULL);
  expect(warnings).toEqual([]);
  expect(globalEndTime).toBe("2026-03-02T11:00:00Z");
  expect(shipments[0]).toEqual({
    label: "2",
    loadDemands: { units: { amount: "1" }, units2: { amount: "2" } },
    allowedVehicleIndices: [0],
    deliveries: [
      {
        label: "bakery",
        arrivalLocation: { latitude: 52.5, longitude: 13.4 },
        duration: "90s",
        timeWindows: [{ startTime: "2026-03-02T09:01:00Z", endTime: "2026-03-02T11:00:00Z" }],
      },
    ],
  });
  expect(vehicles[0]).toMatchObject({
    fixedCost: 50,
    costPerTraveledHour: 3600,
    costPerKilometer: 2,
    travelDurationMultiple: 2,
    routeDistanceLimit: { maxMeters: "9000" },
    breakRule: { breakRequests: [{ earliestStartTime: "2026-03-02T09:30:00Z", minDuration: "600s" }] },
  });
  expect([vehicles[1].travelMode, vehicles[1].startLocation]).toEqual(["WALKING", undefined]);
  expect(injectedFirstSolutionRoutes).toEqual([
    { visits: [{ shipmentIndex: 1, isPickup: true }, {}, { shipmentIndex: 1 }] },
  ]);
});

test("each profile has its matrix, and a cost matrix replaces the other costs", () => {
  const square = (there: number, back: number) => [
    [0, there],
    [back, 0],
  ];
  const { durationDistanceMatrices, vehicles, warnings } = read({
    vehicles: [
      { id: 1, start_index: 0 },
      { id: 2, start_index: 0, profile: "bike" },
    ],
    jobs: [{ id: 1, location_index: 1 }],
    matrices: { car: { durations: square(10, 11) }, bike: { durations: square(30, 31), costs: square(5, 6) } },
  });
  expect(durationDistanceMatrices[0].rows[1]).toEqual({ durations: ["11s", "0s"] });
  expect(durationDistanceMatrices[1]).toMatchObject({
    vehicleStartTag: "profile bike",
    rows: [{ meters: [0, 5] }, {}],
  });
  expect(vehicles[1]).toEqual({ label: "2", startTags: ["0", "profile bike"], costPerKilometer: 1000 });
  expect(warnings).toEqual([expect.stringContaining("matrices.bike.costs")]);
});

test("a job that no vehicle is fit for cannot be served", () => {
  const { shipments, vehicles } = read({ vehicles: [van], jobs: [{ id: 1, location, skills: [3] }] });
  expect(shipments[0]).toMatchObject({ allowedVehicleIndices: [1] });
  expect(vehicles[1]).toMatchObject({ label: "no vehicle has skill 3", ignore: true });
});

test.each([
  ["driving-hgv", "tourwright:truck"],
  ["cycling-regular", "tourwright:bicycle"],
])("the profile %s", (profile, tag) => {
  const { vehicles, warnings } = read({ vehicles: [{ ...van, profile }], jobs: [{ id: 1, location }] });
  expect([vehicles[0].startTags, warnings]).toEqual([[tag], []]);
});

test("times and their cost by vehicle type, and a limit on tasks", () => {
  const { shipments, vehicles } = read({
    vehicles: [
      { ...van, type: "crane", max_tasks: 3 },
      { ...van, id: 2, costs: { per_task_hour: 36 } },
    ],
    jobs: [{ id: 1, location, service: 300, service_per_type: { crane: 100 } }],
  });
  const visit = { duration: "100s", visitTypes: ["untyped +200s"], loadDemands: { tasks: { amount: "1" } } };
  expect(shipments).toMatchObject([{ deliveries: [visit], costsPerVehicle: [0, 3] }]);
  expect(vehicles).toMatchObject([
    { loadLimits: { tasks: { maxLoad: "3" } } },
    { extraVisitDurationForVisitType: { "untyped +200s": "200s" } },
  ]);
});

test("one point of priority outweighs all jobs with none", () => {
  const jobs = [1, 0, 0, 0].map((priority, id) => ({ id, location, priority }));
  const [urgent, plain] = read({ vehicles: [van], jobs }).shipments;
  expect(urgent.penaltyCost).toBeGreaterThan(3 * plain.penaltyCost);
});

test("returns never feed deliveries, and an exchange stays on one vehicle", () => {
  const vehicles = [{ ...van, capacity: [5] }];
  expect(read({ vehicles, jobs: [{ id: 1, location, amount: [2] }] }).apart).toBe(false);
  expect(read({ vehicles, jobs: [{ id: 1, location, delivery: [2], pickup: [3] }] })).toMatchObject({
    apart: true,
    shipments: [{ deliveries: [{}] }, { pickups: [{}], loadDemands: { units: { amount: "3" } } }],
    shipmentTypeRequirements: [{ dependentShipmentTypes: ["return 1"] }],
  });
});

test("a motorcycle's profile makes a two-wheeler", () => {
  const { vehicles, warnings } = read({ vehicles: [{ ...van, profile: "motorcycle" }], jobs: [{ id: 1, location }] });
  expect([vehicles[0].travelMode, warnings]).toEqual(["TWO_WHEELER", []]);
});

test("what cannot be carried over is named", () => {
  const vehicles = [{ ...van, profile: "ferry", breaks: [{ id: 1, service: 60, max_load: [0] }] }];
  expect(read({ vehicles, jobs: [{ id: 1, location, servce: 5 }] }).warnings).toEqual([
    "vehicles[].breaks[].max_load cannot be carried over, and is left out",
    "jobs[].servce cannot be carried over, and is left out",
    'profile "ferry" travels as a car does',
  ]);
});

test.each([
  [[{ id: 1, location, time_windows: [[NINE * 1000, NINE * 1001]] }], "look like milliseconds"],
  [[{ id: 1 }], "jobs[0].location: is missing"],
  [[{ id: 1, location, service: "5" }], 'jobs[0].service: expected a whole number from 0 to 2^53, found "5"'],
  [[{ id: 1, location: [47, -122] }], "jobs[0].location: expected [longitude, latitude]"],
  [[{ id: 1, location, delivery: [1] }], "jobs[0].delivery: has 1 amounts"],
  [[1, 1].map((id) => ({ id, location })), "job 1: this id is used twice"],
])("a fault names its field %#", (jobs, message) => expect(() => read({ vehicles: [van], jobs })).toThrow(message));

test("broken JSON is reported as that", () => {
  expect(() => readSolverFile('{"jobs": [\n{"id": 1,}]}')).toThrow("not valid JSON");
});

test("a ShipmentModel with a stray id is not taken for VROOM's", () => {
  expect(readSolverFile('{"vehicles": [{"id": 1}], "shipments": [{"pickups": [{}]}]}')).toBeUndefined();
});

test("damage is refused", () => expectOnlyReadErrors(JSON.stringify(FULL)), 60_000);

test("a vehicle with no capacity carries nothing", () => {
  const { vehicles } = read({
    vehicles: [van, { ...van, id: 2, capacity: [4] }],
    jobs: [{ id: 1, location, delivery: [1] }],
  });
  expect(vehicles.map(({ loadLimits }) => loadLimits.units.maxLoad)).toEqual(["0", "4"]);
});

test("steps at one place skip the second setup", () => {
  const jobs = [1, 2].map((id) => ({ id, location, setup: 60, time_windows: [[0, 900]] }));
  const steps = jobs.map(({ id }) => ({ type: "job", id }));
  expect(read({ vehicles: [{ ...van, steps }], jobs }).injectedFirstSolutionRoutes).toEqual([
    { visits: [{}, { shipmentIndex: 1, visitRequestIndex: 1 }] },
  ]);
});
