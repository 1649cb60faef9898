import { delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../../testing/tiny-plan.js";

const shipments = [0, 1].map(() => delivery(1, {}, { duration: "1000s" }));

test.each([
  ["stays at home while the span is cheap", 3.6, [expect.stringMatching(/d. d./), "", 2 + 2.2]],
  ["goes out once it is dear", 36, ["d0", "d1", 4 + 12]],
])("a second van %s", async (_, globalDurationCostPerHour, plan) => {
  const { inserted } = await tinyPlan({ shipments, vehicles: [van(), van()], globalDurationCostPerHour }, "d0");
  expect(inserted(1)).toEqual(plan);
});
