import { at, delivery, ride, visit } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan, tinyPlanOf } from "../../testing/tiny-plan.js";
import { many, stagesFor } from "../../testing/tiny-stage.js";

test.each([
  { pickupToDeliveryTimeLimit: "300s" },
  { pickupToDeliveryAbsoluteDetourLimit: "200s" },
  { pickupToDeliveryRelativeDetourLimit: 2 },
])("%j allows a detour of 1 km each way, but not of 2", async (limit) => {
  const { costOf } = await tinyPlan({ shipments: [ride(1, 2, limit), delivery(3), delivery(4)] });
  expect([costOf("p0 d1 d0"), costOf("p0 d2 d0"), costOf("p0 d0 d2")]).toEqual([6, Infinity, 8]);
});

test("a tethered ride is counted from the last stop at its hub", async () => {
  const shipments = many(16, (index) => ({
    pickups: [visit(0)],
    deliveries: [visit(1 + (index % 5), { timeWindows: [{ endTime: at(9000 + index) }] })],
    pickupToDeliveryTimeLimit: "500s",
  }));
  const { problem, costOf } = tinyPlanOf((await stagesFor({ shipments }))[0].problem);
  expect(problem.uses).toMatchObject({ pairs: false, trips: true });
  expect([costOf("h0 d2 d0"), costOf("h0 d3 d0"), costOf("h0 d3 h0 d0")]).toEqual([6, Infinity, 10]);
});
