import { ride } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../../testing/tiny-plan.js";

test.each([
  ["PERFORMED_BY_SAME_VEHICLE", [Infinity, 8, 8]],
  ["IN_SAME_VEHICLE_AT_PICKUP_TIME", [Infinity, 8, Infinity]],
  ["IN_SAME_VEHICLE_AT_DELIVERY_TIME", [Infinity, Infinity, 8]],
])("%s", async (requirementMode, costs) => {
  const { costOf } = await tinyPlan({
    shipments: [ride(2, 3, { shipmentType: "carer" }), ride(2, 4, { shipmentType: "patient" })],
    shipmentTypeRequirements: [
      { requiredShipmentTypeAlternatives: ["carer"], dependentShipmentTypes: ["patient"], requirementMode },
    ],
  });
  expect([costOf("p1 d1"), costOf("p0 p1 d0 d1"), costOf("p1 p0 d1 d0")]).toEqual(costs);
});
