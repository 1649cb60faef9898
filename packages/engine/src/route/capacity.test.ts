import { delivery, kg, pickup, ride, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../testing/tiny-plan.js";

const vehicles = [van({ loadLimits: { kg: { maxLoad: 10 } } })];

test("deliveries fit up to the limit", async () => {
  const { costOf } = await tinyPlan({
    vehicles,
    shipments: [delivery(1, kg(6)), delivery(2, kg(4)), delivery(2, kg(5))],
  });
  expect([costOf("d0 d1"), costOf("d0 d2")]).toEqual([4, Infinity]);
});

test("two rides of 6 kg fit in turn, but not together", async () => {
  const { costOf } = await tinyPlan({ vehicles, shipments: [ride(1, 2, kg(6)), ride(2, 3, kg(6))] });
  expect([costOf("p0 d0 p1 d1"), costOf("p0 p1 d0 d1")]).toEqual([6, Infinity]);
});

test("what is collected can be delivered", async () => {
  const { costOf } = await tinyPlan({
    vehicles,
    shipments: [pickup(1, kg(8)), delivery(2, kg(8)), delivery(3, kg(8))],
  });
  expect([costOf("d1 p0 d2"), costOf("d1 d2 p0")]).toEqual([8, Infinity]);
});
