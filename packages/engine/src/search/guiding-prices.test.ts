import { between, delivery } from "@tourwright/testing";
import { expect, test } from "vitest";
import { NO_SCHEDULE } from "../plan/solution.js";
import { problemFor } from "../testing/tiny-stage.js";
import { COOLING } from "../tuning.js";
import { cyclesFor } from "./cycles.js";
import { towardsLowCost } from "./guiding-prices.js";

const plan = { routes: [{ vehicle: 0, visits: [0], cost: 2, overload: 0, tieCost: 0, ...NO_SCHEDULE }], absent: [] };

/** For each cycle of a search with three scouts. The vehicle has no fixed cost. */
async function drainedAt(progress: number, timeWindows: object[]) {
  const problem = await problemFor({ shipments: [delivery(1, {}, { timeWindows })] });
  const prices = towardsLowCost(problem, plan, 1, true);
  return cyclesFor(COOLING.withWindows, 1000, true).map(
    (cycle) => prices(progress, 1, plan, cycle.mayDrain).sizePrice > 0,
  );
}

test("under windows every other scout drains routes, and then ends on the true costs", async () => {
  expect(await drainedAt(0.45, [between(200, 300)])).toEqual([true, false, true, false, false]);
  expect(await drainedAt(0.8, [between(200, 300)])).not.toContain(true);
});

test("without windows no cycle drains routes", async () => {
  expect(await drainedAt(0.45, [])).not.toContain(true);
});
