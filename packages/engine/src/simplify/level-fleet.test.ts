import { at, delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { many, stagesFor } from "../testing/tiny-stage.js";

const shipments = many(16, (index) => delivery(1 + (index % 5), {}, { timeWindows: [{ endTime: at(9000 + index) }] }));
const within = (maxMeters: number) => van({ routeDistanceLimit: { maxMeters } });

test("vehicles that differ only in limits that are far off become one type, with the least of those limits", async () => {
  const vehicles = [within(2e6), within(1e6), van({ routeDurationLimit: { maxDuration: "20000s" } }), within(8000)];
  const [{ problem }] = await stagesFor({ shipments, vehicles });
  expect([...problem.fleet.typeOf]).toEqual([0, 0, 0, 1]);
  expect(problem.fleet.types.map((type) => Math.round(type.distance.max))).toEqual([1e6, 8000]);
});

test("vehicles that a shipment tells apart stay apart", async () => {
  const picky = delivery(1, { allowedVehicleIndices: [2], costsPerVehicle: [0, 0, 3] });
  const [{ problem }] = await stagesFor({ shipments: [picky, ...shipments], vehicles: [1e6, 2e6, 3e6].map(within) });
  const { typeOf, allowedBits, costTypes } = problem.fleet;
  expect([[...typeOf], [...allowedBits], [...costTypes]]).toEqual([[0, 0, 1], [0b10], [1]]);
});
