import { between, delivery } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../testing/tiny-plan.js";

const shipments = [
  delivery(1, {}, { timeWindows: [between(500, 600)], duration: "50s" }),
  delivery(3, {}, { timeWindows: [between(0, 760)] }),
  delivery(4, {}, { timeWindows: [between(0, 840)] }),
];

test("a summary holds each stop's earliest departure and latest start", async () => {
  const { plan, pricer } = await tinyPlan({ shipments }, "d0 d1");
  pricer.timeWindows.summarise(plan.routes[0], 0);
  const { ready, due } = plan.routes[0].timeSummary;
  expect([...ready.subarray(0, 4)]).toEqual([0, 550, 750, 1050]);
  expect([...due.subarray(0, 4)]).toEqual([410, 510, 760, 10_000]);
});

test("waiting for one window can miss the next", async () => {
  const { costOf } = await tinyPlan({ shipments });
  expect([costOf("d0 d2"), costOf("d2 d0")]).toEqual([Infinity, Infinity]);
  expect(costOf("d1 d2")).toBe(8);
});
