import { forAll } from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { COOLING } from "../tuning.js";
import { cyclesFor, progressIn } from "./cycles.js";

test("cycles follow each other to the end, and each cools all the way", async () => {
  await forAll(fc.tuple(fc.nat(1e6), fc.boolean()), 100, async ([stepsPerVisit, hasPool]) => {
    const cycles = cyclesFor(COOLING.plain, stepsPerVisit, hasPool);
    expect(progressIn(cycles[0], 0)).toBe(0);
    expect(cycles.slice(1).map((cycle) => cycle.from)).toEqual(cycles.slice(0, -1).map((cycle) => cycle.until));
    expect(cycles.at(-1).until).toBe(1);
    for (const cycle of cycles) {
      expect(cycle.until).toBeGreaterThan(cycle.from);
      expect(progressIn(cycle, cycle.until)).toBeCloseTo(1);
    }
  });
});

test("only a search with steps to spare has scouts, and a longer one has more", () => {
  const scouts = (stepsPerVisit) =>
    cyclesFor(COOLING.plain, stepsPerVisit, true).filter((cycle) => cycle.isScout).length;
  expect([100, 1000, 10_000].map(scouts)).toEqual([0, 3, 10]);
});

test("ride limits bring more scouts, and a polish or a plan with no pool has none", () => {
  const scouts = (schedule, hasPool) => cyclesFor(schedule, 2000, hasPool).filter((cycle) => cycle.isScout).length;
  expect(scouts(COOLING.withRides, true)).toBeGreaterThan(scouts(COOLING.withPairs, true));
  expect([scouts(COOLING.polish, true), scouts(COOLING.withRides, false)]).toEqual([0, 0]);
});
