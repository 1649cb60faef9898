import { ride } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../../testing/tiny-plan.js";

test.each([
  ["NOT_PERFORMED_BY_SAME_VEHICLE", [Infinity, Infinity]],
  ["NOT_IN_SAME_VEHICLE_SIMULTANEOUSLY", [6, Infinity]],
])("%s", async (incompatibilityMode, costs) => {
  const { costOf } = await tinyPlan({
    shipments: [ride(1, 2, { shipmentType: "food" }), ride(2, 3, { shipmentType: "bleach" })],
    shipmentTypeIncompatibilities: [{ types: ["food", "bleach"], incompatibilityMode }],
  });
  expect([costOf("p0 d0 p1 d1"), costOf("p0 p1 d0 d1")]).toEqual(costs);
});
