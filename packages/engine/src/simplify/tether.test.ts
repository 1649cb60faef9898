import { at, delivery, kg, ride, van, visit } from "@tourwright/testing";
import { expect, test } from "vitest";
import { tinyPlanOf } from "../testing/tiny-plan.js";
import { many, stagesFor } from "../testing/tiny-stage.js";

/** Windows of different lengths keep the shipments out of bundles. */
const order = (index: number, more = {}) => ({
  pickups: [visit(0, { duration: "10s", ...more })],
  deliveries: [visit(1 + (index % 5), { timeWindows: [{ endTime: at(9000 + index) }] })],
  ...kg(4),
});
const vehicles = [van({ loadLimits: { kg: { maxLoad: 8 } } })];

async function tethered(shipments) {
  const [{ problem, reductions }] = await stagesFor({ shipments, vehicles });
  const { pricer, costOf } = tinyPlanOf(problem);
  const [type] = problem.fleet.types;
  const routeOf = (...visits: number[]) => {
    const route = pricer.editor.build(type, visits);
    return { route, fits: costOf(visits) < Infinity, visits: [...route.nodes.subarray(1, route.size - 1)] };
  };
  return {
    problem,
    pricer,
    hub: problem.hubs.firstStop,
    routeOf,
    expand: (visits) => reductions[0].expand(visits, type).flat(),
  };
}

test("depot pickups become one stop, which takes as long as they do and stands for them", async () => {
  const { problem, hub, routeOf, expand } = await tethered(many(16, (index) => order(index)));
  expect(problem.uses).toMatchObject({ pairs: false, trips: true });
  const { route, fits, visits } = routeOf(hub, 0, 1);
  expect([fits, route.work]).toEqual([true, 20 + 400]);
  expect(expand(visits)).toEqual([0, 2, 1, 3]);
});

test("a load that is too much for one trip fits with a reload", async () => {
  const { hub, routeOf } = await tethered(many(16, (index) => order(index)));
  expect(routeOf(hub, 0, 1, 2).fits).toBe(false);
  expect(routeOf(hub, 0, 1, hub, 2).fits).toBe(true);
});

test("a stop that serves nothing is dropped, and one that is lacking is added", async () => {
  const { hub, routeOf } = await tethered(many(16, (index) => order(index)));
  expect(routeOf(hub, hub, 0, hub).visits).toEqual([hub, 0]);
  expect(routeOf(0, hub, 1).visits).toEqual([hub, 0, hub, 1]);
});

test("a stop waits for its last order, and cannot hold one that must be gone by then", async () => {
  const windows = [{ startTime: at(500) }, { endTime: at(100) }];
  const { hub, routeOf, pricer } = await tethered(
    many(16, (index) => order(index, { timeWindows: [windows[index] ?? {}] })),
  );
  const { route } = routeOf(hub, 0, 2);
  expect([pricer.schedule(route, 0), route.times[2]]).toEqual([true, 520 + 100]);
  expect(routeOf(hub, 0, 1).fits).toBe(false);
  expect(routeOf(hub, 1, hub, 0).fits).toBe(true);
});

test("collections are unloaded at the next stop at the tip", async () => {
  const { hub, routeOf, expand } = await tethered(
    many(16, (index) => ({ ...kg(4), pickups: order(index).deliveries, deliveries: [visit(0)] })),
  );
  expect(expand(routeOf(0, 1, hub, 2).visits)).toEqual([0, 2, 1, 3, 4, 5]);
});

test("a pair with a detour limit, and a shipment with one visit, stay as they are", async () => {
  const limited = ride(0, 3, { pickupToDeliveryAbsoluteDetourLimit: "100s" });
  const { problem } = await tethered([limited, delivery(2), ...many(16, (index) => order(index))]);
  expect([...problem.shipments.paired.subarray(0, 3)]).toEqual([1, 0, 0]);
  expect([...problem.hubs.firstEnd.subarray(0, 5)]).toEqual([0, 0, 0, 0, 1]);
});
