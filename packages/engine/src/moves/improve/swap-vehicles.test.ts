import { delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { rounded, tinyPlan } from "../../testing/tiny-plan.js";
import { Resequencer } from "./resequencer.js";
import { SwapVehicles } from "./swap-vehicles.js";

test("the cheap van takes the long route", async () => {
  const model = { vehicles: [van({ costPerKilometer: 3 }), van()], shipments: [delivery(5), delivery(1)] };
  const { plan, stepper, written } = await tinyPlan(model, "d0", "d1");
  expect(new SwapVehicles(plan, new Resequencer(plan)).apply(0, 1)).toBe(true);
  stepper.removals.settle();
  expect([written(), rounded(plan.routeCostChange())]).toEqual([["d1", "d0"], 6 + 10 - (30 + 2)]);
});
