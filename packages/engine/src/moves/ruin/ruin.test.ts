import { delivery, ride } from "@tourwright/testing";
import { expect, test } from "vitest";
import { rounded, tinyPlan } from "../../testing/tiny-plan.js";
import { Ruin } from "./ruin.js";

test("taking a pair out saves its legs, and undoing the step puts it back", async () => {
  const { plan, stepper, written } = await tinyPlan({ shipments: [ride(1, 5), delivery(2)] }, "p0 d1 d0");
  stepper.removals.take(0);
  stepper.removals.settle();
  expect([written(), rounded(plan.routeCostChange())]).toEqual([["d1"], 4 - 10]);
  plan.undo();
  expect(written()).toEqual(["p0 d1 d0"]);
});

test("a string at the end of a route is that end, but for one spared stretch", async () => {
  const shipments = [1, 2, 3].map((place) => delivery(place));
  const { plan, random, stepper } = await tinyPlan({ shipments }, "d0 d1 d2");
  const ruin = new Ruin(plan, stepper.neighbours, stepper.removals, random);
  const seen = new Set();
  for (let draw = 0; draw < 200; draw++) {
    stepper.removals.reset();
    ruin.strings(2, 1);
    seen.add(stepper.removals.pool.join(""));
    stepper.removals.close();
    plan.undo();
  }
  expect([...seen].sort()).toEqual(["012", "02", "12", "2"]);
});
