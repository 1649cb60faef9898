import type { JsonObject } from "@bufbuild/protobuf";
import { at, delivery, kg, lineRequest, plan, route, routeJson, van, visit } from "@tourwright/testing";
import { expect, test } from "vitest";
import { evaluate } from "./evaluate.js";

async function reportOf(model: JsonObject, ...routes: (string | JsonObject)[]) {
  const { response, violations } = await evaluate(lineRequest(model, { label: "monday" }), plan(...routes));
  expect(violations).toEqual([]);
  return response;
}

test("accounts for every second and every load of a route", async () => {
  const response = await reportOf(
    {
      vehicles: [
        van({ label: "idle" }),
        van({
          loadLimits: { kg: { maxLoad: 20 } },
          routeDistanceLimit: { maxMeters: 8000 },
          routeDurationLimit: { maxDuration: "2000s" },
          extraVisitDurationForVisitType: { stairs: "20s" },
          breakRule: { breakRequests: [{ earliestStartTime: at(200), latestStartTime: at(300), minDuration: "60s" }] },
        }),
      ],
      shipments: [
        {
          label: "sofa",
          penaltyCost: 70,
          pickups: [visit(1, { duration: "30s", visitTypes: ["stairs"], ...kg(1) })],
          deliveries: [visit(3, { label: "door", tags: ["gate"] })],
          ...kg(4),
        },
      ],
      transitionAttributes: [{ excludedSrcTag: "gate", dstTag: "gate", delay: "40s" }],
    },
    {},
    route("0 p0@100 d0@500 800", { breaks: [{ startTime: at(200), duration: "60s" }] }),
  );
  expect(routeJson(response, 0)).toEqual({ vehicleLabel: "idle" });
  expect(routeJson(response, 1)).toMatchObject({
    visits: [
      { isPickup: true, shipmentLabel: "sofa", detour: "0s", loadDemands: { kg: { amount: "5" } } },
      { visitLabel: "door", detour: "150s", loadDemands: { kg: { amount: "-4" } } },
    ],
    transitions: [
      { travelDuration: "100s", waitDuration: "0s", vehicleLoads: { kg: {} } },
      {
        startTime: at(150),
        travelDuration: "200s",
        breakDuration: "60s",
        delayDuration: "40s",
        waitDuration: "50s",
        totalDuration: "350s",
      },
      { travelDistanceMeters: 3000, vehicleLoads: { kg: { amount: "1" } } },
    ],
    metrics: {
      performedShipmentCount: 1,
      performedMandatoryShipmentCount: 0,
      performedShipmentPenaltyCostSum: 70,
      travelDuration: "600s",
      visitDuration: "50s",
      totalDuration: "800s",
      maxLoads: { kg: { amount: "5" } },
    },
  });
  const { distance, activeDuration, travelDuration, maxLoad, activeSpan, maxFullness } =
    response?.routes[1].vehicleFullness ?? {};
  expect([distance, activeDuration, travelDuration, maxLoad, activeSpan, maxFullness]).toEqual([
    0.75,
    0.4,
    undefined,
    0.25,
    0.08,
    0.75,
  ]);
  expect(response).toMatchObject({ requestLabel: "monday", metrics: { usedVehicleCount: 1, totalCost: 6 } });
});

test("files each cost under its field", async () => {
  const perSecond = 3600;
  const response = await reportOf(
    {
      globalDurationCostPerHour: perSecond,
      vehicles: [
        van({
          fixedCost: 11,
          costPerHour: 2 * perSecond,
          costPerTraveledHour: 3 * perSecond,
          startTimeWindows: [{ softStartTime: at(7), costPerHourBeforeSoftStartTime: perSecond }],
          endTimeWindows: [{ softEndTime: at(480), costPerHourAfterSoftEndTime: perSecond }],
          routeDistanceLimit: { softMaxMeters: 1000, costPerKilometerAboveSoftMax: 5 },
          travelDurationLimit: { softMaxDuration: "390s", costPerHourAfterSoftMax: perSecond },
          routeDurationLimit: {
            maxDuration: "900s",
            quadraticSoftMaxDuration: "497s",
            costPerSquareHourAfterQuadraticSoftMax: perSecond ** 2,
          },
          loadLimits: {
            kg: {
              softMaxLoad: 3,
              costPerUnitAboveSoftMax: 8,
              costPerKilometer: { loadThreshold: 4, costPerUnitBelowThreshold: 1, costPerUnitAboveThreshold: 10 },
              costPerTraveledHour: { costPerUnitAboveThreshold: perSecond },
            },
          },
        }),
      ],
      shipments: [
        delivery(
          2,
          { ...kg(5), costsPerVehicle: [13] },
          { cost: 17, timeWindows: [{ softEndTime: at(170), costPerHourAfterSoftEndTime: perSecond }] },
        ),
        delivery(1, { penaltyCost: 19 }),
        delivery(1, { penaltyCost: 1000, ignore: true }),
        delivery(1),
      ],
      transitionAttributes: [
        { srcTag: "0", dstTag: "2", cost: 100, costPerKilometer: 10 },
        {
          excludedSrcTag: "0",
          excludedDstTag: "2",
          distanceLimit: { softMaxMeters: 1000, costPerKilometerBelowSoftMax: 1, costPerKilometerAboveSoftMax: 2 },
        },
      ],
    },
    "0 d0@200 500",
  );
  const expected = {
    "model.vehicles.fixed_cost": 11,
    "model.vehicles.cost_per_kilometer": 4,
    "model.vehicles.cost_per_hour": 1000,
    "model.vehicles.cost_per_traveled_hour": 1200,
    "model.vehicles.start_time_windows.cost_per_hour_before_soft_start_time": 7,
    "model.vehicles.end_time_windows.cost_per_hour_after_soft_end_time": 20,
    "model.vehicles.route_distance_limit.cost_per_kilometer_above_soft_max": 15,
    "model.vehicles.travel_duration_limit.cost_per_hour_after_soft_max": 10,
    "model.vehicles.route_duration_limit.cost_per_square_hour_after_quadratic_soft_max": 9,
    "model.vehicles.load_limits.cost_per_unit_above_soft_max": 16,
    "model.vehicles.load_limits.cost_per_kilometer": 28,
    "model.vehicles.load_limits.cost_per_traveled_hour": 1000,
    "model.shipments.costs_per_vehicle": 13,
    "model.shipments.deliveries.cost": 17,
    "model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time": 30,
    "model.transition_attributes": 123,
    "model.shipments.penalty_cost": 19,
    "model.global_duration_cost_per_hour": 500,
  };
  expect(response?.metrics?.costs).toEqual(
    Object.fromEntries(Object.entries(expected).map(([key, cost]) => [key, expect.closeTo(cost)])),
  );
  expect(response?.metrics).toMatchObject({ totalCost: expect.closeTo(4022), skippedMandatoryShipmentCount: 1 });
  expect(response?.routes[0].routeTotalCost).toBeCloseTo(4022 - 519);
});

test("load types may be named like the properties of an object", async () => {
  const request = lineRequest({ shipments: [delivery(2, kg(5), { visitTypes: ["constructor"] })] });
  const demands = request.model?.shipments[0].loadDemands ?? {};
  Object.defineProperty(demands, "__proto__", { value: demands.kg, enumerable: true });
  const { response, violations } = await evaluate(request, plan("0 d0@200 400"));
  expect(violations).toEqual([]);
  expect(Object.keys(response?.routes[0].transitions[0].vehicleLoads ?? {})).toEqual(["kg", "__proto__"]);
});
