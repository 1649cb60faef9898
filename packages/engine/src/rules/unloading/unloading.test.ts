import { ride, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../../testing/tiny-plan.js";

test.each([
  ["LAST_IN_FIRST_OUT", [6, Infinity]],
  ["FIRST_IN_FIRST_OUT", [Infinity, 6]],
])("%s allows one order of unloading", async (unloadingPolicy, costs) => {
  const { costOf } = await tinyPlan({ vehicles: [van({ unloadingPolicy })], shipments: [ride(1, 3), ride(2, 3)] });
  expect([costOf("p0 p1 d1 d0"), costOf("p0 p1 d0 d1")]).toEqual(costs);
});
