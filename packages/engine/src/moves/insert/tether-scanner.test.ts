import { at, kg, van, visit } from "@tourwright/testing";
import { expect, test } from "vitest";
import { givenSolution } from "../../plan/given-routes.js";
import { wholeSubproblem } from "../../plan/solution.js";
import { Scheduler } from "../../route/scheduler.js";
import { Searcher } from "../../search/searcher.js";
import { many, stagesFor } from "../../testing/tiny-stage.js";

const HUB = 16;
const limits = { loadLimits: { kg: { maxLoad: 8 } } };

/** Order `index` goes from the hub at place 0 to place `1 + index % 5`, and fills half a van. */
async function planOf(vehicles, ...routes: number[][]) {
  const shipments = many(16, (index) => ({
    pickups: [visit(0)],
    deliveries: [visit(1 + (index % 5), { timeWindows: [{ endTime: at(9000 + index) }] })],
    ...kg(4),
  }));
  const [{ problem }] = await stagesFor({ shipments, vehicles });
  const { plan, pricer, stepper } = new Searcher(problem);
  plan.load(
    wholeSubproblem(problem, givenSolution(problem, new Scheduler(pricer, Infinity), new Map(routes.entries()))),
  );
  stepper.inserter.blinks = false;
  return (shipment: number) => {
    stepper.inserter.insert(shipment, Infinity);
    return plan.routes.map((route) => [...route.nodes.subarray(1, route.size - 1)]);
  };
}

test("an order joins the trip that has room", async () => {
  const insert = await planOf([van(limits)], [HUB, 3, 4, HUB, 2]);
  expect(insert(8)).toEqual([[HUB, 3, 4, HUB, 8, 2]]);
});

test("a full vehicle reloads, unless an equal one is free to go", async () => {
  const dear = van({ ...limits, fixedCost: 100 });
  expect((await planOf([dear, dear], [HUB, 3, 4]))(0).map((route) => route.length)).toEqual([5, 0]);
  expect((await planOf([van(limits), van(limits)], [HUB, 3, 4]))(0)).toEqual([
    [HUB, 3, 4],
    [HUB, 0],
  ]);
});
