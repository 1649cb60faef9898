import { at, between, delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../../testing/tiny-plan.js";

const due = delivery(1, {}, { timeWindows: [{ softEndTime: at(100), costPerHourAfterSoftEndTime: 360 }] });
const ready = delivery(2, {}, { timeWindows: [{ softStartTime: at(1000), costPerHourBeforeSoftStartTime: 72 }] });

test("each 10 s late cost 1, so the urgent visit goes first", async () => {
  const { costOf, inserted } = await tinyPlan({ shipments: [due, delivery(3)] }, "d1");
  expect([costOf("d0 d1"), costOf("d1 d0")]).toEqual([6, 6 + 40]);
  expect(inserted(0)).toEqual(["d0 d1", 6]);
});

test.each([
  ["waits out 800 s if that is cheaper", 36, 8],
  ["is 800 s early if waiting is dearer", 144, 16],
])("a paid driver %s", async (_, costPerHour, price) => {
  const vehicles = [van({ costPerHour, startTimeWindows: [between(0, 0)] })];
  expect((await tinyPlan({ shipments: [ready], vehicles })).costOf("d0")).toBe(4 + costPerHour / 9 + price);
});
