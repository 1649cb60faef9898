import { at, delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { many, stagesFor } from "../testing/tiny-stage.js";

const shipments = many(16, (index) => delivery(1 + (index % 5), {}, { duration: "50s", cost: 1 }));
const paid = (more = {}) => van({ costPerHour: 36, ...more });

test("with nothing to wait for, a cost per hour becomes costs of travel, visits and delays", async () => {
  const transitionAttributes = [{ srcTag: "1", dstTag: "2", delay: "300s", cost: 2 }];
  const stages = await stagesFor({ shipments, vehicles: [paid()], transitionAttributes });
  const [own, folded] = [stages.at(-1).problem, stages.at(-2).problem];
  expect([own.uses.times, folded.uses.times]).toEqual([true, false]);
  expect(folded.fleet.types[0].perSecond - own.fleet.types[0].perSecond).toBeCloseTo(0.01, 9);
  expect([folded.nodes.cost[0], folded.transitions.rules[0].cost]).toEqual([1.5, 5]);
});

test.each([
  ["a window", { shipments: [delivery(1, {}, { timeWindows: [{ startTime: at(500) }] }), ...shipments] }],
  [
    "a shift that cannot end early",
    { vehicles: [paid({ startTimeWindows: [{ endTime: at(0) }], endTimeWindows: [{ startTime: at(9000) }] })] },
  ],
  ["unequal wages", { vehicles: [paid(), paid({ costPerHour: 72 })] }],
])("a cost per hour stays with %s", async (_, change) => {
  const [{ problem }] = await stagesFor({ shipments, vehicles: [paid()], ...change });
  expect(problem.fleet.types[0].duration.rate).toBe(0.01);
});
