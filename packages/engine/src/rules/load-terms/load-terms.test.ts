import { delivery, kg, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../../testing/tiny-plan.js";

const shipments = [delivery(1, kg(3)), delivery(2, kg(4))];
const withLimit = (limit) => tinyPlan({ shipments, vehicles: [van({ loadLimits: { kg: limit } })] });

test("a soft limit charges for the peak load", async () => {
  const { costOf } = await withLimit({ softMaxLoad: 5, costPerUnitAboveSoftMax: 10 });
  expect([costOf("d1"), costOf("d0 d1")]).toEqual([4, 4 + 20]);
});

test("carrying costs by the leg, so the near drop goes first", async () => {
  const { costOf } = await withLimit({ costPerKilometer: { costPerUnitAboveThreshold: 1 } });
  expect([costOf("d0 d1"), costOf("d1 d0")]).toEqual([4 + 7 + 4, 4 + 14 + 3]);
});

test("a start interval bounds what is loaded", async () => {
  const { costOf } = await withLimit({ startLoadInterval: { max: 6 } });
  expect([costOf("d1"), costOf("d0 d1")]).toEqual([4, Infinity]);
});
