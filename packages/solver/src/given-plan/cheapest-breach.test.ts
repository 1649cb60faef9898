import { costOfTours, planBreaches, type Tour, timeBreaches, tourOf } from "@tourwright/checker/internal";
import { forAll, optionsOf, randomRequest, recipes } from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { prepare } from "../prepare.js";
import { timedExactly } from "../testing/brute-force.js";
import { completePlan } from "./complete-plan.js";

/** Each way to hold back the first events of the route by a minute, and its start alone. */
function heldBack(tour: Tour): Tour[] {
  return [0, ...tour.stops.keys()].map((count) => ({
    ...tour,
    start: tour.start + 60,
    times: tour.times.map((time, at) => (at < count ? time + 60 : time)),
  }));
}

test("no route that must break a rule could leave later, for less, and break none further", async () => {
  let broken = 0;
  const timed = recipes({ shipments: 5, vehicles: 2 }).map((recipe) =>
    timedExactly({ ...recipe, traits: [...new Set([...recipe.traits, "windows", "costPerHour"])] }),
  );
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 3 });
  await forAll(fc.tuple(timed, orders), 400, async ([recipe, order]) => {
    const { problem } = await prepare(randomRequest(recipe), optionsOf(recipe));
    const stops = order
      .filter((shipment) => problem.model.shipments[shipment]?.ignore === false)
      .flatMap((shipment) => [true, false].flatMap((isPickup) => problem.alternatives(shipment, isPickup).slice(0, 1)));
    if (stops.length === 0 || problem.model.vehicles[0].ignore) return;
    const [tour] = completePlan(problem, [{ vehicle: 0, stops }], false);
    if (timeBreaches(problem, tour).length === 0) return;
    broken++;
    const excesses = (each: Tour) =>
      planBreaches(problem, [each]).map(({ path, excess = 0 }) => [path.join(), excess] as const);
    const allowed = new Map(excesses(tour));
    for (const other of heldBack(tour).map((each) => tourOf(problem, each))) {
      if (excesses(other).some(([field, excess]) => excess > (allowed.get(field) ?? -1))) continue;
      expect(costOfTours(problem, [other])).toBeGreaterThan(costOfTours(problem, [tour]) - 1e-6);
    }
  });
  expect(broken).toBeGreaterThan(60);
});
