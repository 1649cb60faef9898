import { at, delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { many, stagesFor } from "../testing/tiny-stage.js";

// Driving costs 36 an hour.
const lateAt = (costPerHourAfterSoftEndTime: number, more = {}) =>
  many(16, (index) =>
    delivery(1 + (index % 5), more, { timeWindows: [{ softEndTime: at(2000 + index), costPerHourAfterSoftEndTime }] }),
  );

test("a mild soft window is searched as it is, a steep one as hard, and only that is polished later", async () => {
  expect(await stagesFor({ shipments: lateAt(100) })).toHaveLength(1);
  const [steep] = await stagesFor({ shipments: lateAt(2000) });
  expect([steep.loss, steep.problem.nodes.closes[0], steep.problem.uses.schedules]).toEqual(["savings", 2000, false]);
  expect((await stagesFor({ shipments: lateAt(1e6) }))[0].loss).toBe("choices");
});

test("a price is not steep beside a large fixed cost", async () => {
  expect(await stagesFor({ shipments: lateAt(2000), vehicles: [van({ fixedCost: 1000 })] })).toHaveLength(1);
});

test("only a huge penalty is searched as mandatory", async () => {
  expect(await stagesFor({ shipments: lateAt(100, { penaltyCost: 20 }) })).toHaveLength(1);
  const [{ problem }] = await stagesFor({ shipments: lateAt(100, { penaltyCost: 1e6 }) });
  expect(problem.shipments.penalty[0]).toBe(Infinity);
});
