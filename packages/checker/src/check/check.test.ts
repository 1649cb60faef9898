import { between, delivery, kg, lineRequest, taskOf, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { costOfTours, Problem, planBreaches, tourOf } from "../internal.js";

const stops = [{ shipment: 0, isPickup: false, alternative: 0 }];

async function judged(model, time) {
  const problem = new Problem(await taskOf(lineRequest(model)));
  const tours = [tourOf(problem, { vehicle: 0, stops, start: 0, times: [time], end: time + 200, breaks: [] })];
  return { breaches: planBreaches(problem, tours), cost: costOfTours(problem, tours) };
}

test("a sound route of 4 km costs 4, with no engine involved", async () => {
  expect(await judged({ shipments: [delivery(2)] }, 200)).toEqual({ breaches: [], cost: 4 });
});

test("each broken rule is told with its excess", async () => {
  const shipments = [delivery(2, kg(7), { timeWindows: [between(0, 250)] })];
  const { breaches } = await judged({ shipments, vehicles: [van({ loadLimits: { kg: { maxLoad: 5 } } })] }, 300);
  expect(breaches.map(({ excess }) => excess)).toEqual([2, 50]);
});
