import { between, delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../../testing/tiny-plan.js";

test("a paid driver takes the window that leaves the least waiting", async () => {
  const shipments = [
    delivery(1, {}, { timeWindows: [between(100, 200), between(1700, 1800)] }),
    delivery(2, {}, { timeWindows: [between(2000, 2100)] }),
  ];
  const { problem, costOf } = await tinyPlan({ shipments, vehicles: [van({ costPerHour: 36 })] });
  expect(problem.uses.rules).toEqual(["window-choice"]);
  // 400 s of driving and 100 of waiting.
  expect([costOf("d0 d1"), costOf("d1 d0")]).toEqual([4 + 5, Infinity]);
});
