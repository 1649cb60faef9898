import { between, delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { rounded, tinyPlan } from "../../testing/tiny-plan.js";

test("a visit goes where it is no detour", async () => {
  const model = { vehicles: [van({ endTags: ["5"] })], shipments: [delivery(1), delivery(4), delivery(2)] };
  const { stepper, plan, written } = await tinyPlan(model, "d0 d1");
  expect(stepper.inserter.insert(2, Infinity)).toBe(true);
  expect([written(), rounded(plan.routeCostChange())]).toEqual([["d0 d2 d1"], 0]);
});

test("a late window forces a way back of 2 km each way, which a limit can refuse", async () => {
  const shipments = [
    delivery(4, {}, { timeWindows: [between(0, 400)] }),
    delivery(2, {}, { timeWindows: [between(500, 900)] }),
  ];
  const { stepper, plan, written } = await tinyPlan({ vehicles: [van({ endTags: ["5"] })], shipments }, "d0");
  expect(stepper.inserter.insert(1, 3.9)).toBe(false);
  expect(stepper.inserter.insert(1, 4.1)).toBe(true);
  expect([written(), rounded(plan.routeCostChange())]).toEqual([["d0 d1"], 4]);
});
