import { between, delivery } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../testing/tiny-plan.js";

const shipments = [
  delivery(1, {}, { timeWindows: [between(500, 600)], duration: "50s" }),
  delivery(3, {}, { timeWindows: [between(0, 760)] }),
  delivery(4, {}, { timeWindows: [between(0, 840)] }),
];

test("a visit that waits for its window leaves the next just in time, or a second late", async () => {
  const next = [750, 749].map((until) => delivery(3, {}, { timeWindows: [between(0, until)] }));
  const { costOf } = await tinyPlan({ shipments: [shipments[0], ...next] });
  expect([costOf("d0 d1"), costOf("d0 d2")]).toEqual([6, Infinity]);
});

test("waiting for one window can miss the next", async () => {
  const { costOf } = await tinyPlan({ shipments });
  expect([costOf("d0 d2"), costOf("d2 d0")]).toEqual([Infinity, Infinity]);
  expect(costOf("d1 d2")).toBe(8);
});
