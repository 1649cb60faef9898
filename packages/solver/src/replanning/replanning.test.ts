import type { JsonObject } from "@bufbuild/protobuf";
import { at, between, delivery, kg, lineRequest, randomRequest, ride, route, van, written } from "@tourwright/testing";
import { fieldPath, InvalidRequestError } from "@tourwright/validator";
import { expect, test } from "vitest";
import { optimizeTours } from "../optimize-tours.js";

const TIMES = "RELAX_VISIT_TIMES_AFTER_THRESHOLD";
const SEQUENCE = "RELAX_VISIT_TIMES_AND_SEQUENCE_AFTER_THRESHOLD";
const ALL = "RELAX_ALL_AFTER_THRESHOLD";

// The second van is cheaper, and the first was sent out late on a zigzag.
const model = {
  vehicles: [van({ endTags: ["5"] }), van({ endTags: ["5"], costPerKilometer: 0.1 })],
  shipments: [delivery(2), delivery(4), delivery(3), delivery(1)],
};
const ZIGZAG = "50 d0@300 d1@600 d2@700 900";

function constrained(
  relaxations: JsonObject[],
  changes: JsonObject = {},
  routes = [route(ZIGZAG)],
  more: JsonObject = {},
) {
  return lineRequest(
    { ...model, ...changes },
    { injectedSolutionConstraint: { routes, constraintRelaxations: [{ relaxations }] }, ...more },
  );
}

test.each<[JsonObject[], string[]]>([
  [[], [ZIGZAG, "0 d3@100 500"]],
  [[{ level: TIMES }], ["0 d0@200 d1@400 d2@500 700", "0 d3@100 500"]],
  [[{ level: TIMES, thresholdTime: at(600) }], ["50 d0@300 d1@500 d2@600 800", "0 d3@100 500"]],
  [[{ level: SEQUENCE }], ["0 d3@100 d0@200 d2@300 d1@400 500", ""]],
  [[{ level: SEQUENCE, thresholdVisitCount: 2 }], ["50 d0@300 d2@400 d1@500 600", "0 d3@100 500"]],
  [[{ level: ALL, thresholdVisitCount: 2, thresholdTime: at(650) }], ["50 d0@300 d1@600 700", "0 d3@100 d2@300 500"]],
  [[{ level: ALL, thresholdVisitCount: 5 }], [ZIGZAG, "0 d3@100 500"]],
  [[{ level: ALL }], ["", "0 d3@100 d0@200 d2@300 d1@400 500"]],
])("relaxes by %j", async (relaxations, expected) => {
  expect(written(await optimizeTours(constrained(relaxations)))).toEqual(expected);
});

test("an ignored shipment leaves its frozen route", async () => {
  const shipments = model.shipments.with(1, delivery(4, { ignore: true }));
  expect(written(await optimizeTours(constrained([], { shipments })))[0]).toBe("50 d0@300 d2@700 900");
});

test("an ignored vehicle strands what is bound to it, and frees the rest", async () => {
  const vehicles = model.vehicles.with(0, van({ ignore: true }));
  const response = await optimizeTours(constrained([{ level: ALL, thresholdVisitCount: 2 }], { vehicles }));
  expect(written(response, false)).toEqual(["", "d3 d2 d1"]);
  expect(response.skippedShipments).toMatchObject([{ index: 0, reasons: [{ exampleVehicleIndex: 0 }] }]);
});

test("what has been picked up is delivered, however low its penalty", async () => {
  const shipments = [ride(1, 5, { penaltyCost: 0.01 })];
  const request = constrained([{ level: ALL, thresholdVisitCount: 2 }], { shipments, vehicles: [van()] }, [
    route("0 p0@100 d0@900 1400"),
  ]);
  expect(written(await optimizeTours(request))).toEqual(["0 p0@100 d0@500 1000"]);
});

test("labels carry routes, relaxations and skips over to new indices", async () => {
  const stop = (shipmentLabel: string, time: number) => ({ shipmentIndex: 9, shipmentLabel, startTime: at(time) });
  const request = lineRequest(
    {
      vehicles: [van({ label: "new", ignore: true }), van({ label: "old" })],
      shipments: [delivery(1, { label: "refused" }), delivery(2, { label: "kept" })],
    },
    {
      interpretInjectedSolutionsUsingLabels: true,
      injectedSolutionConstraint: {
        routes: [
          route("70 900", {
            vehicleIndex: 7,
            vehicleLabel: "old",
            visits: [stop("cancelled", 200), stop("kept", 500)],
          }),
          route("0 900", { vehicleIndex: 1, vehicleLabel: "sold", visits: [stop("gone", 100)] }),
        ],
        skippedShipments: [{ index: 1, label: "refused" }],
        constraintRelaxations: [
          { vehicleIndices: [7], relaxations: [{ level: TIMES, thresholdVisitCount: 1 }] },
          { vehicleIndices: [1], relaxations: [{ level: ALL }] },
        ],
      },
    },
  );
  expect(written(await optimizeTours(request))).toEqual(["", "70 d1@270 470"]);
});

test.each<[JsonObject, number, string, string | undefined]>([
  [
    { shipments: model.shipments.with(1, delivery(4, {}, { timeWindows: [between(0, 540)] })) },
    1,
    "shipment 1 starts 1 min after its window",
    "shipments[1].deliveries[0].time_windows[0].end_time",
  ],
  [
    { shipments: model.shipments.with(1, delivery(4, {}, { duration: "30s" })) },
    2,
    "shipment 2 starts 30 s too early for the travel",
    undefined,
  ],
  [
    { shipments: [0, 1, 2].map(() => delivery(2, kg(4))), vehicles: [van({ loadLimits: { kg: { maxLoad: 10 } } })] },
    0,
    "is 2 kg over",
    'vehicles[0].load_limits["kg"].max_load',
  ],
])("a frozen part that cannot be kept names the visit and the rule: %#", async (changes, position, message, rule) => {
  const error = await optimizeTours(constrained([], changes)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InvalidRequestError);
  const [{ code, fields, errorMessage }] = error.errors;
  expect([code, ...fields.map(fieldPath)]).toEqual(
    [2010, `injected_solution_constraint.routes[0].visits[${position}]`, rule].filter(Boolean),
  );
  expect(errorMessage).toContain(message);
  const detected = await optimizeTours(
    constrained([], changes, undefined, { solvingMode: "DETECT_SOME_INFEASIBLE_SHIPMENTS" }),
  );
  expect([detected.validationErrors[0], detected.skippedShipments]).toEqual([error.errors[0], []]);
});

test("a first solution that breaks a rule is only a hint", async () => {
  const request = lineRequest(
    { ...model, vehicles: [van({ routeDistanceLimit: { maxMeters: 6000 } })] },
    { injectedFirstSolutionRoutes: [route("d0 d1 d2")] },
  );
  expect((await optimizeTours(request)).skippedShipments).toMatchObject([{ index: 1 }]);
});

test("refreshing adds polylines and changes nothing else", async () => {
  const request = randomRequest({ seed: 1, shipments: 4, vehicles: 2, tick: 60, traits: ["geodesic"] });
  const { routes } = await optimizeTours(request);
  const refreshed = await optimizeTours({ ...request, refreshDetailsRoutes: routes, populatePolylines: true });
  expect(refreshed.routes).toEqual((await optimizeTours({ ...request, populatePolylines: true })).routes);
  expect(refreshed.routes.some((one) => one.routePolyline)).toBe(true);
  expect(routes.some((one) => one.routePolyline)).toBe(false);
});
