import { itineraryOf } from "@tourwright/checker/internal";
import { forAll, optionsOf, randomRequest, recipes } from "@tourwright/testing";
import { expect, test } from "vitest";
import { prepare } from "../prepare.js";
import { LoadRoom } from "./load-room.js";

test("what is said to overload a vehicle does, by the checker's loads", async () => {
  let overloads = 0;
  await forAll(recipes({ shipments: 7, vehicles: 1 }), 100, async (recipe) => {
    const { problem } = await prepare(randomRequest(recipe), optionsOf(recipe));
    const [added, ...others] = problem.model.shipments.map((_, shipment) =>
      [true, false].flatMap((isPickup) => problem.alternatives(shipment, isPickup).slice(0, 1)),
    );
    const stops = others.flat();
    const room = new LoadRoom(problem, itineraryOf(problem, { vehicle: 0, stops }));
    for (let first = 0; first <= stops.length; first++) {
      const additions = added.map((stop, index) => ({ stop, position: Math.min(stops.length, first + 2 * index) }));
      if (room.overload(additions) === 0) continue;
      overloads++;
      const changed = additions.reduceRight((order, { stop, position }) => order.toSpliced(position, 0, stop), stops);
      const { loads } = itineraryOf(problem, { vehicle: 0, stops: changed });
      expect(loads.some(({ peak, limit }) => peak > (limit?.maxLoad ?? peak))).toBe(true);
    }
  });
  expect(overloads).toBeGreaterThan(0);
});
