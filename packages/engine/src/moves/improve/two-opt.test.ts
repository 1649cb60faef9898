import { delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { rounded, tinyPlan } from "../../testing/tiny-plan.js";
import { Resequencer } from "./resequencer.js";
import { TwoOpt } from "./two-opt.js";

const shipments = [1, 2, 3, 4].map((place) => delivery(place));

test("reversing a stretch that runs backwards saves 1 km each way", async () => {
  const { plan, written } = await tinyPlan({ shipments }, "d0 d2 d1 d3");
  const move = new TwoOpt(plan, new Resequencer(plan));
  expect(rounded(move.estimate(0, 1, 0, 3))).toBe(-2);
  move.apply(0, 1, 0, 3, 0);
  expect(written()).toEqual(["d0 d1 d2 d3"]);
});

test("two routes are joined head to head and tail to tail", async () => {
  const { plan, written } = await tinyPlan({ shipments, vehicles: [van(), van()] }, "d0 d2", "d1 d3");
  const move = new TwoOpt(plan, new Resequencer(plan));
  expect(rounded(move.estimate(0, 1, 1, 1))).toBe(1 + 1 - 2 - 2);
  move.apply(0, 1, 1, 1, 0);
  expect(written()).toEqual(["d0 d1", "d2 d3"]);
});
