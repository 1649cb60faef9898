import { forAll } from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cyclesFor, progressIn } from "./cycles.js";

test("cycles follow each other to the end, and each cools all the way", async () => {
  await forAll(fc.tuple(fc.nat(1e6), fc.boolean()), 100, async ([stepsPerVisit, hasPool]) => {
    const cycles = cyclesFor(stepsPerVisit, hasPool);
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
  const scouts = (stepsPerVisit) => cyclesFor(stepsPerVisit, true).filter((cycle) => cycle.isScout).length;
  expect([100, 1000, 10_000].map(scouts)).toEqual([0, 3, 10]);
});
