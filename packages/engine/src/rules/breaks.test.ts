import { at, between, delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../testing/tiny-plan.js";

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
  const { stepper, written } = await tinyPlan({ shipments, vehicles: [withBreak(150, 300)] }, "d0");
  expect(stepper.inserter.insert(1, Infinity)).toBe(true);
  expect(written()).toEqual(["d0 d1"]);
});
