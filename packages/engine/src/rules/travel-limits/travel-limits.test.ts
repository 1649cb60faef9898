import { delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../../testing/tiny-plan.js";

test("each kilometre beyond a soft limit of 4 costs 10 more", async () => {
  const vehicles = [van({ routeDistanceLimit: { softMaxMeters: 4000, costPerKilometerAboveSoftMax: 10 } })];
  const { costOf } = await tinyPlan({ vehicles, shipments: [delivery(2), delivery(3)] });
  expect([costOf("d0"), costOf("d1")]).toEqual([4, 6 + 20]);
});
