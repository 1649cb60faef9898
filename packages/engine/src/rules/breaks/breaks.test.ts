import { at, between, delivery, forAll, plantedRequest, plantings, taskOf, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { compile } from "../../compile/compile.js";
import { tinyPlan, tinyPlanOf } from "../../testing/tiny-plan.js";
import { withUses } from "../uses.js";

const withBreak = (earliest: number, latest: number) =>
  van({
    breakRule: {
      breakRequests: [{ earliestStartTime: at(earliest), latestStartTime: at(latest), minDuration: "300s" }],
    },
  });
const due = (place: number, from: number, until: number) =>
  delivery(place, {}, { duration: "50s", timeWindows: [between(from, until)] });

test("a break may interrupt a leg but not a visit, and needs no schedule to be judged", async () => {
  const shipments = [due(1, 100, 100), due(3, 0, 650), due(3, 0, 649)];
  const { costOf, problem } = await tinyPlan({ shipments, vehicles: [withBreak(200, 200)] });
  expect(problem.uses.schedules).toBe(false);
  expect([costOf("d0 d1"), costOf("d0 d2")]).toEqual([6, Infinity]);
  expect((await tinyPlan({ shipments, vehicles: [withBreak(120, 149)] })).costOf("d0")).toBe(Infinity);
});

test("a visit is inserted where the break has to move for it", async () => {
  const shipments = [due(1, 100, 100), due(2, 250, 250)];
  const { inserted } = await tinyPlan({ shipments, vehicles: [withBreak(150, 300)] }, "d0");
  expect(inserted(1)).toEqual(["d0 d1", 4]);
});

test("the kernel takes an order just where the timer finds a place for the breaks", async () => {
  const seen = { true: 0, false: 0 };
  await forAll(plantings, 30, async (planting) => {
    const { request, planted } = plantedRequest({ ...planting, rules: ["windows", "breaks"] });
    const { problem, costOf } = tinyPlanOf(withUses(compile(await taskOf(request))));
    for (const { vehicleIndex, visits } of planted.routes) {
      const order = visits.map((visit) => visit.shipmentIndex).filter((_, at) => at % 3 > 0);
      const { opens, closes, visitCount } = problem.nodes;
      expect(costOf(order, vehicleIndex)).toBeLessThan(Infinity);
      for (let node = 0; node < visitCount; node++) {
        // Only where the windows leave hope, so that it is often the breaks that decide.
        const gap = order.filter((other) => opens[other] + closes[other] < opens[node] + closes[node]).length;
        if (!order.includes(node)) seen[`${costOf(order.toSpliced(gap, 0, node), vehicleIndex) < Infinity}`]++;
      }
    }
  });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(100);
});
