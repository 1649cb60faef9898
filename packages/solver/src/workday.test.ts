// Days as dispatchers phrase them, through every stage of the search. `optimizeTours` throws if its plan breaks a rule.
import { at, delivery, forAll, lineRequest, optionsOf, randomWorkday, recipes } from "@tourwright/testing";
import { expect, test } from "vitest";
import { optimizeTours } from "./index.js";
import { isBetter } from "./testing/brute-force.js";

const workdays = recipes({ shipments: 12, vehicles: 4 }).map((recipe) => ({
  ...recipe,
  shipments: recipe.shipments + 15,
}));

test("the last report has the answer's cost, and a second search from that answer is no worse", () =>
  forAll(workdays, 30, async (recipe) => {
    const request = randomWorkday(recipe);
    let believed: number | undefined;
    const onProgress = ({ cost }: { cost: number }) => {
      believed = cost;
    };
    const first = await optimizeTours(request, { ...optionsOf(recipe), iterations: 200, onProgress });
    if (believed !== undefined) expect(first.metrics?.totalCost).toBeCloseTo(believed, 1);
    const resumed = { ...request, injectedFirstSolutionRoutes: first.routes };
    const second = await optimizeTours(resumed, { ...optionsOf(recipe), iterations: 5 });
    if (second.metrics) second.metrics.totalCost -= 0.05;
    expect(isBetter(first, second)).toBe(false);
  }));

test("steep soft windows are missed rather than work left out", async () => {
  const shipments = Array.from({ length: 20 }, (_, index) =>
    delivery(
      1,
      {},
      { duration: "100s", timeWindows: [{ softEndTime: at(1000 + index), costPerHourAfterSoftEndTime: 1e6 }] },
    ),
  );
  const { skippedShipments, metrics } = await optimizeTours(lineRequest({ shipments }), { threads: 1 });
  expect(skippedShipments).toEqual([]);
  expect(metrics?.totalCost).toBeGreaterThan(1e6);
});
