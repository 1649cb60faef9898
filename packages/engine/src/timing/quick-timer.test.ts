import { at, between, delivery, forAll, plantedRequest, plantings, taskOf, van, visit } from "@tourwright/testing";
import { expect, test } from "vitest";
import { compile } from "../compile/compile.js";
import { nodeOfStop } from "../compile/shipments.js";
import { withUses } from "../rules/uses.js";
import { tinyPlan, tinyPlanOf } from "../testing/tiny-plan.js";

test("a pickup takes its later window when the ride would be too long from the earlier", async () => {
  const pickups = [visit(1, { timeWindows: [between(100, 200), between(1900, 2000)] })];
  const deliveries = [visit(2, { timeWindows: [between(2000, 2200)] })];
  const { costOf } = await tinyPlan({
    shipments: [{ pickups, deliveries, pickupToDeliveryTimeLimit: "300s" }],
    vehicles: [van({ startTimeWindows: [between(0, 0)] })],
  });
  expect(costOf("p0 d0")).toBe(4);
});

test("a break takes in the waiting that a frequency rule would not allow", async () => {
  const breakRule = {
    breakRequests: [{ earliestStartTime: at(150), latestStartTime: at(150), minDuration: "100s" }],
    frequencyConstraints: [{ minBreakDuration: "100s", maxInterBreakDuration: "560s" }],
  };
  const shipments = [100, 3000].map((time, index) =>
    delivery(1 + 2 * index, {}, { timeWindows: [between(time, time)] }),
  );
  expect((await tinyPlan({ shipments, vehicles: [van({ breakRule })] })).costOf("d0 d1")).toBe(6);
});

test.each([
  ["after a morning's", { softEndTime: at(500), costPerHourAfterSoftEndTime: 360 }],
  ["before an afternoon's", { softStartTime: at(6000), costPerHourBeforeSoftStartTime: 360 }],
])("lunch is taken unpaid, %s work, even in a quick look", async (_, window) => {
  const breakRule = {
    breakRequests: [{ earliestStartTime: at(3000), latestStartTime: at(4000), minDuration: "600s" }],
  };
  const { problem, pricer, costOf } = await tinyPlan({
    shipments: [delivery(1, {}, { timeWindows: [window] })],
    vehicles: [van({ costPerHour: 36, breakRule })],
  });
  const route = pricer.editor.build(problem.fleet.types[0], [0]);
  expect(pricer.priceOrder(route)).toBe(true);
  // Two kilometres and 200 seconds.
  expect(route.cost + pricer.timer.schedule(route, 0, false)).toBeCloseTo(4, 2);
  expect(costOf("d0")).toBe(4);
});

test("every route of a planted plan is found feasible", () =>
  forAll(plantings, 300, async (planting) => {
    const { request, planted } = plantedRequest(planting);
    const problem = withUses(compile(await taskOf(request)));
    const { pricer, pricesOf } = tinyPlanOf(problem);
    for (const { vehicleIndex, visits } of planted.routes) {
      const nodes = visits.map(({ shipmentIndex, isPickup }) =>
        nodeOfStop(problem.shipments, { shipment: shipmentIndex, isPickup, alternative: 0 }),
      );
      const type = problem.fleet.types[problem.fleet.typeOf[vehicleIndex]];
      expect(pricer.price(pricer.editor.build(type, nodes), vehicleIndex)).toBe(true);
      // Loading the kernel takes longer, so it gets one route of each plan.
      if (vehicleIndex === 0) expect(pricesOf(nodes)).not.toContain(Infinity);
    }
  }));
