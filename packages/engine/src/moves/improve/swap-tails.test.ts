import { delivery, ride, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { rounded, tinyPlan } from "../../testing/tiny-plan.js";
import { Resequencer } from "./resequencer.js";
import { SwapTails } from "./swap-tails.js";

test("two routes that each drive far and near become a far one and a near one", async () => {
  const model = { vehicles: [van(), van()], shipments: [delivery(1), delivery(5), delivery(5), delivery(1)] };
  const { plan, written } = await tinyPlan(model, "d0 d1", "d2 d3");
  const move = new SwapTails(plan, new Resequencer(plan));
  expect(rounded(move.estimate(0, 1, 1, 1))).toBe(2 + 10 - 20);
  expect(move.apply(0, 1, 1, 1, 0)).toBe(true);
  expect(written()).toEqual(["d0 d3", "d2 d1"]);
});

test("a pair is never parted", async () => {
  const { plan, written } = await tinyPlan(
    { vehicles: [van(), van()], shipments: [ride(1, 2), ride(3, 4)] },
    "p0 d0",
    "p1 d1",
  );
  expect(new SwapTails(plan, new Resequencer(plan)).apply(0, 1, 1, 1, 0)).toBe(false);
  expect(written()).toEqual(["p0 d0", "p1 d1"]);
});
