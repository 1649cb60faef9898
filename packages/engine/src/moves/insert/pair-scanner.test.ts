import { kg, ride, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { rounded, tinyPlan } from "../../testing/tiny-plan.js";

test.each([
  ["rides along where there is room", {}, "p0 p1 d0 d1", 0],
  ["waits for room, at 1 km there and back", { loadLimits: { kg: { maxLoad: 10 } } }, "p0 d0 p1 d1", 2],
])("a pair %s", async (_name, limits, order, added) => {
  const model = { vehicles: [van({ endTags: ["5"], ...limits })], shipments: [ride(1, 3, kg(6)), ride(2, 4, kg(6))] };
  const { stepper, plan, written } = await tinyPlan(model, "p0 d0");
  expect(stepper.inserter.insert(1, Infinity)).toBe(true);
  expect([written(), rounded(plan.routeCostChange())]).toEqual([[order], added]);
});
