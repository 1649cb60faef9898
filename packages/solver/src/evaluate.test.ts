import { create } from "@bufbuild/protobuf";
import { OptimizeToursResponseSchema } from "@tourwright/proto";
import { at, between, delivery, kg, lineRequest, plan, randomRequest, ride, van, written } from "@tourwright/testing";
import { expect, test } from "vitest";
import { evaluate, optimizeTours } from "./index.js";

const NO_PLAN = create(OptimizeToursResponseSchema);

test("an order of visits gets its cheapest times", async () => {
  const timeWindows = [{ softStartTime: at(1000), costPerHourBeforeSoftStartTime: 100 }];
  const request = lineRequest({
    vehicles: [van({ costPerHour: 36 })],
    shipments: [delivery(1), delivery(3, {}, { timeWindows })],
  });
  const { response = NO_PLAN, violations } = await evaluate(request, plan("d1 d0"));
  expect([written(response), response.metrics?.totalCost, violations]).toEqual([["700 d1@1000 d0@1200 1300"], 12, []]);
});

test("routes with times keep them, and others are timed around them", async () => {
  const precedenceRules = [{ firstIndex: 0, firstIsDelivery: true, secondIndex: 1, secondIsDelivery: true }];
  const request = lineRequest({
    vehicles: [van(), van({ costPerHour: 1 })],
    shipments: [delivery(1), delivery(2)],
    precedenceRules,
  });
  const { response = NO_PLAN } = await evaluate(request, plan("0 d0@900 1000", "d1"));
  expect(written(response)).toEqual(["0 d0@900 1000", "700 d1@900 1100"]);
});

test("an order that cannot be driven is blamed only for what no times can mend", async () => {
  const waitsAboard = {
    ...ride(1, 2, { pickupToDeliveryTimeLimit: "150s" }),
    ...delivery(2, {}, { timeWindows: [between(1000, 2000)] }),
  };
  const request = lineRequest({
    vehicles: [van({ routeDurationLimit: { maxDuration: "700s" } })],
    shipments: [waitsAboard, delivery(3, {}, { timeWindows: [between(0, 260)] })],
  });
  const { violations } = await evaluate(request, plan("p0 d0 d1"));
  expect(violations.map(({ message }) => message)).toEqual([
    "the delivery of shipment 1 starts 14 min after its window",
  ]);
});

test("an overloaded route still gets its cheapest times", async () => {
  const timeWindows = [{ softStartTime: at(1000), costPerHourBeforeSoftStartTime: 100 }];
  const request = lineRequest({
    vehicles: [van({ costPerHour: 36, loadLimits: { kg: { maxLoad: 5 } } })],
    shipments: [delivery(3, kg(9), { timeWindows })],
  });
  const { response = NO_PLAN, violations } = await evaluate(request, plan("d0"));
  expect(written(response)).toEqual(["700 d0@1000 1300"]);
  expect(violations).toMatchObject([{ rule: "model.vehicles.load_limits.max_load", excess: 4 }]);
});

test("a vehicle does not start late to mend other rules", async () => {
  const breakRule = {
    breakRequests: [{ earliestStartTime: at(9000), latestStartTime: at(9000), minDuration: "60s" }],
    frequencyConstraints: [{ minBreakDuration: "60s", maxInterBreakDuration: "700s" }],
  };
  const request = lineRequest({
    vehicles: [van({ startTimeWindows: [between(0, 100)], routeDurationLimit: { maxDuration: "700s" }, breakRule })],
    shipments: [delivery(1, {}, { timeWindows: [between(2000, 3000)] })],
  });
  const { response = NO_PLAN } = await evaluate(request, plan("d0"));
  expect(written(response)).toEqual(["100 d0@2000 2100"]);
});

test("visits may be named by label alone", async () => {
  const request = lineRequest({ shipments: [delivery(1, { label: "a" }), delivery(2, { label: "b" })] });
  const { response = NO_PLAN } = await evaluate(
    request,
    plan({ visits: [{ shipmentLabel: "b" }, { shipmentLabel: "a" }] }),
  );
  expect(written(response, false)).toEqual(["d1 d0"]);
});

test.each([
  [plan("d7"), "routes[0].visits[0].shipment_index"],
  [plan("p0"), "routes[0].visits[0].is_pickup"],
  [plan({ visits: [{ visitRequestIndex: 1 }] }), "routes[0].visits[0].visit_request_index"],
  [plan({ visits: [{ shipmentLabel: "other" }] }), "routes[0].visits[0].shipment_label"],
  [plan({}, "d0"), "routes[1].vehicle_index"],
  [plan("d0", { vehicleIndex: 0, visits: [{}] }), "routes[1].vehicle_index"],
])("a plan for another model is refused by field: %#", async (given, field) => {
  await expect(evaluate(lineRequest({ shipments: [delivery(1, { label: "a" })] }), given)).rejects.toThrow(field);
});

test("where travel can only be estimated, the legs that a plan reports stand", async () => {
  const request = randomRequest({
    seed: 2,
    shipments: 5,
    vehicles: 1,
    tick: 10,
    traits: ["geodesic", "pairs", "costPerKilometer", "detourLimits"],
  });
  const solved = await optimizeTours(request);
  const { response, violations } = await evaluate({ ...request, useGeodesicDistances: false }, solved);
  expect([violations, response?.metrics]).toEqual([[], solved.metrics]);
  expect(response?.validationErrors[0].errorMessage).toContain("taken as true");
});
