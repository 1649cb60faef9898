import type { JsonObject } from "@bufbuild/protobuf";
import {
  SkippedShipment_Reason_Code as Code,
  OptimizeToursRequest_SolvingMode as SolvingMode,
} from "@tourwright/proto";
import {
  between,
  delivery,
  forAll,
  kg,
  lineRequest,
  optionsOf,
  randomRequest,
  recipes,
  route,
  van,
  visit,
} from "@tourwright/testing";
import { expect, test } from "vitest";
import { optimizeTours } from "./optimize-tours.js";

const far = [delivery(5, kg(5))];
const small = van({ loadLimits: { kg: { maxLoad: 4 } } });

test.each<[string, JsonObject, JsonObject?]>([
  ["NO_VEHICLE", { shipments: far, vehicles: [] }],
  ["DEMAND_EXCEEDS_VEHICLE_CAPACITY 0 kg", { shipments: far, vehicles: [small, small] }],
  [
    "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_DISTANCE_LIMIT 0",
    { shipments: far, vehicles: [van({ routeDistanceLimit: { maxMeters: 9999 } })] },
  ],
  [
    "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_DURATION_LIMIT 0",
    {
      shipments: [delivery(1, {}, { timeWindows: [between(900, 950)] })],
      vehicles: [van({ routeDurationLimit: { maxDuration: "899s" }, startTimeWindows: [between(0, 100)] })],
    },
  ],
  [
    "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_TRAVEL_DURATION_LIMIT 0",
    { shipments: far, vehicles: [van({ travelDurationLimit: { maxDuration: "999s" } })] },
  ],
  [
    "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_TIME_WINDOWS 0",
    { shipments: far, vehicles: [van({ endTimeWindows: [between(0, 999)] })] },
  ],
  [
    "VEHICLE_IGNORED 0, VEHICLE_NOT_ALLOWED 1",
    { shipments: [delivery(1, { allowedVehicleIndices: [0] })], vehicles: [van({ ignore: true }), van()] },
  ],
  ["SHIPMENT_IGNORED", { shipments: [delivery(1, { ignore: true })] }],
  [
    "SKIPPED_IN_INJECTED_SOLUTION_CONSTRAINT",
    { shipments: far },
    { injectedSolutionConstraint: { skippedShipments: [{ index: 0 }] } },
  ],
  [
    "VEHICLE_ROUTE_IS_FULLY_SEQUENCE_CONSTRAINED 0",
    { shipments: [...far, delivery(1)] },
    { injectedSolutionConstraint: { routes: [route("0 d1@100 200")] } },
  ],
])("gives %s when solving and when detecting", async (expected, model, more) => {
  for (const solvingMode of ["DEFAULT_SOLVE", "DETECT_SOME_INFEASIBLE_SHIPMENTS"]) {
    const { skippedShipments } = await optimizeTours(lineRequest(model, { ...more, solvingMode }));
    const reasons = skippedShipments.map((skipped) =>
      skipped.reasons
        .map((one) => [Code[one.code], one.exampleVehicleIndex, one.exampleExceededCapacityType].join(" ").trim())
        .join(", "),
    );
    expect(reasons).toEqual([expected]);
  }
});

test("a shipment that is merely too dear has no reason but a zero penalty", async () => {
  const request = lineRequest({
    vehicles: [small, van()],
    shipments: [delivery(5, { ...kg(5), penaltyCost: 1 }), delivery(5, { penaltyCost: 0 })],
  });
  expect((await optimizeTours(request)).skippedShipments).toMatchObject([
    { penaltyCost: 1, reasons: [] },
    { penaltyCost: 0, reasons: [{ code: Code.ZERO_PENALTY_COST }] },
  ]);
});

test("detection leaves out routes and metrics, and sees alternatives and shortcuts", async () => {
  const soon = { timeWindows: [between(0, 250)] };
  const shipments = [
    { deliveries: [visit(5, soon), visit(2, soon)] },
    delivery(4, {}, soon),
    delivery(3, {}, { timeWindows: [between(0, 150)] }),
  ];
  const request = lineRequest({ shipments }, { solvingMode: "DETECT_SOME_INFEASIBLE_SHIPMENTS" });
  Object.assign(request.model?.durationDistanceMatrices[0].rows[2].durations[4] ?? {}, { seconds: 50n });
  const response = await optimizeTours(request);
  expect(response.skippedShipments).toMatchObject([{ index: 2, estimatedIncompatibleVehicleRatio: 1 }]);
  expect([response.routes, response.metrics]).toEqual([[], undefined]);
});

test("no shipment that is detected as infeasible is ever served", async () => {
  let detected = 0;
  await forAll(recipes({ shipments: 6, vehicles: 2 }), 150, async (recipe) => {
    const request = randomRequest(recipe);
    const found = await optimizeTours({ ...request, solvingMode: SolvingMode.DETECT_SOME_INFEASIBLE_SHIPMENTS });
    if (found.skippedShipments.length === 0) return;
    detected++;
    const solved = await optimizeTours(request, { ...optionsOf(recipe), iterations: 100 });
    const indices = (response: typeof found) => response.skippedShipments.map(({ index }) => index);
    expect(indices(solved)).toEqual(expect.arrayContaining(indices(found)));
  });
  expect(detected).toBeGreaterThan(10);
});
