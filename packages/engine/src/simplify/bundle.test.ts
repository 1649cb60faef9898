import { between, delivery, kg, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { many, stagesFor } from "../testing/tiny-stage.js";

const vehicles = [van({ loadLimits: { kg: { maxLoad: 40 } } })];

test("parcels for one address become one visit, whose window leaves time for the last", async () => {
  const shipments = many(20, (index) =>
    delivery(1 + (index % 5), kg(2), { duration: "30s", timeWindows: [between(0, 1000)] }),
  );
  const [{ problem, reductions }] = await stagesFor({ shipments, vehicles });
  const { nodes, loads, fleet } = problem;
  expect([nodes.visitCount, nodes.service[0], nodes.closes[0], loads.demand[0]]).toEqual([5, 120, 910, -8]);
  expect(reductions[0].expand([1], fleet.types[0])).toEqual([[1, 6, 11, 16]]);
});

test("a bundle takes at most a quarter of a vehicle", async () => {
  const [{ problem }] = await stagesFor({ shipments: many(20, () => delivery(1, kg(5))), vehicles });
  expect(problem.shipments.count).toBe(10);
});

test("parcels are kept apart where going from one to the next has a delay", async () => {
  const transitionAttributes = [{ srcTag: "1", dstTag: "1", delay: "5s" }];
  expect(
    await stagesFor({ shipments: many(20, () => delivery(1, kg(1))), vehicles: [van()], transitionAttributes }),
  ).toHaveLength(1);
});
