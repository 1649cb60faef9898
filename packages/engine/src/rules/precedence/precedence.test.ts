import { delivery } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlan } from "../../testing/tiny-plan.js";
import { precedenceDepths } from "./depths.js";

const before = (firstIndex: number, secondIndex: number) => ({
  firstIndex,
  secondIndex,
  firstIsDelivery: true,
  secondIsDelivery: true,
  offsetDuration: "1s",
});

test("a chain is ranked in its order", async () => {
  const shipments = [1, 2, 3, 4].map((place) => delivery(place));
  const { problem } = await tinyPlan({ shipments, precedenceRules: [before(2, 0), before(0, 1), before(2, 1)] });
  expect([...precedenceDepths(problem)]).toEqual([1, 2, 0, 0]);
});

test("a visit finds its one place in a chain, behind more cheap places than a shortlist holds", async () => {
  const shipments = [...Array(60).fill(delivery(1)), delivery(5), delivery(1)];
  const route = [...Array(61).keys()].map((shipment) => `d${shipment}`).join(" ");
  const precedenceRules = [before(60, 61)];
  const { inserted } = await tinyPlan({ shipments, precedenceRules }, route);
  expect(inserted(61, 100)).toEqual([`${route} d61`, 10]);
});

test("a route keeps the order of its own visits", async () => {
  const { costOf } = await tinyPlan({ shipments: [delivery(1), delivery(2)], precedenceRules: [before(1, 0)] });
  expect([costOf("d1 d0"), costOf("d0 d1"), costOf("d0")]).toEqual([4, Infinity, 2]);
});
