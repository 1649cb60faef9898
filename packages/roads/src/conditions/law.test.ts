import fc from "fast-check";
import { expect, test } from "vitest";
import { BICYCLE, CAR, DETOUR, DIRECT, EAST, routesOn, STREET, shortcut, truck, WEST } from "../testing/maps.js";
import { node, relation, way } from "../testing/sketch.js";

/** Of Monday, 11 January 2027, by the clocks of Piedmont. */
const hour = (hours) => Date.parse("2027-01-11T00:00+01:00") / 1000 + 3600 * hours;
const during = (from, to, profile = CAR) => ({ ...profile, span: { start: hour(from), end: hour(to) } });
const street = (tags) => shortcut({ ...STREET, ...tags });

test.each([
  [{ "access:conditional": "no @ (2026 Jan 01-2027 Dec 31)" }, DETOUR],
  [{ "access:conditional": "no @ (2025 Jan 01-2026 Dec 31)" }, DIRECT],
  [{ "motor_vehicle:conditional": "no @ (Nov-Apr)" }, DETOUR],
  [{ "motor_vehicle:conditional": "no @ (Jun-Aug)" }, DIRECT],
  [{ "motor_vehicle:conditional": "no @ (11:59-13:00)" }, DETOUR],
  [{ "motor_vehicle:conditional": "no @ (12:00-08:00)" }, DIRECT],
  [{ "motor_vehicle:conditional": "no @ Sa 08:00-10:00; Mo 09:00-10:00" }, DETOUR],
  [{ "motor_vehicle:conditional": "no @ (Mo-Fr); yes @ (Jan)" }, DIRECT],
  [{ "motor_vehicle:conditional": "yes @ (Su); agricultural;forestry @ (Mo)" }, DETOUR],
  [{ "access:conditional": "no @ (Mo)", motorcar: "yes" }, DIRECT],
  [{ "vehicle:conditional": "no @ (Mo)", "vehicle:forward": "yes" }, DIRECT],
  [{ "vehicle:backward:conditional": "no @ (Mo)" }, DIRECT],
  [{ "vehicle:lanes:conditional": "no|no @ (Mo)" }, DETOUR],
  [{ "vehicle:lanes:conditional": "no| @ (Mo)" }, DIRECT],
  [{ access: "no", "access:conditional": "yes @ (06:00-20:00)" }, DIRECT],
  [{ access: "no", "access:conditional": "yes @ (09:00-20:00)" }, DETOUR],
  [{ highway: "pedestrian", "motor_vehicle:conditional": "yes @ (Mo)" }, DIRECT],
  [{ "oneway:conditional": "-1 @ (07:00-09:00)" }, DETOUR],
  [{ oneway: "-1", "oneway:conditional": "no @ (Mo-Fr)" }, DIRECT],
  [{ oneway: "reversible", "oneway:conditional": "yes @ (06:00-12:00); -1 @ (13:00-20:00)" }, DIRECT],
  [{ "maxweight:conditional": "1.5 @ (10:00-11:00)" }, DETOUR],
  [{ maxweight: "1.5", "maxweight:conditional": "none @ (Mo)" }, DIRECT],
  [{ "hov:conditional": "designated @ (07:00-09:00)" }, DETOUR],
  [{ "construction:conditional": "yes @ (2027 Jan)" }, DETOUR],
  [{ seasonal: "summer;autumn" }, DETOUR],
  [{ seasonal: "winter", opening_hours: "24/7" }, DIRECT],
])("from 08:00 to 12:00, the leg by %j is %d m", async (tags, meters) => {
  expect(await (await street(tags)).meters(WEST, EAST, during(8, 12))).toBe(meters);
});

test.each([
  [{ barrier: "gate", "access:conditional": "no @ (18:00-06:00)" }],
  [{ barrier: "gate", "locked:conditional": "yes @ (18:00-06:00)" }],
  [{ barrier: "gate", opening_hours: "06:00-18:00" }],
  [{ barrier: "bollard", "motor_vehicle:conditional": "yes @ (06:00-18:00)" }],
])("%j lets through traffic pass only by day", async (tags) => {
  const routes = await shortcut(STREET, node(tags, [500, 0]));
  const meters = (from, to) => routes.meters(WEST, EAST, during(from, to));
  expect([await meters(6, 18), await meters(17, 19), await meters(19, 20)]).toEqual([DIRECT, DETOUR, DETOUR]);
});

test("without a span, neither a closure nor opening hours hold", async () => {
  const routes = await street({ "access:conditional": "no @ (Mo-Su)", opening_hours: "06:00-18:00" });
  expect(await routes.meters(WEST, EAST)).toBe(DIRECT);
});

test.each([
  [{ motor_vehicle: "no", "motor_vehicle:conditional": "delivery @ (06:00-11:00)" }, [1400, 1400, Infinity]],
  [{ "motor_vehicle:conditional": "no @ (11:00-13:00)" }, [1400, Infinity, Infinity]],
  [{ oneway: "-1", "oneway:conditional": "yes @ (06:00-11:00)" }, [1400, Infinity, Infinity]],
])("a stop with no way but %j is reached before, across and after 11:00 in %j m", async (tags, expected) => {
  const routes = await routesOn([
    way(STREET, [-2000, 0], [100, 0]),
    way({ ...STREET, ...tags }, [100, 0], [1300, 0]),
    way(STREET, [1300, 0], [1500, 0]),
  ]);
  const meters = (from, to) => routes.meters([0, 0], [1400, 0], during(from, to));
  expect([await meters(8, 10), await meters(10, 12), await meters(11, 12)]).toEqual(expected);
});

test.each([
  [{ "restriction:conditional": "no_straight_on @ (Mo-Fr 07:00-09:00)" }],
  [{ restriction: "no_straight_on", "restriction:conditional": "none @ (09:00-07:00)" }],
  [{ restriction: "no_straight_on", day_on: "Monday", day_off: "Friday", hour_on: "7", hour_off: "09:00" }],
  [{ "restriction:hgv:conditional": "only_left_turn @ (weight>7.5 AND 07:00-09:00)" }, "round"],
])("the turn restriction %j holds only in the morning", async (tags, to = "on") => {
  const ways = { from: way(STREET, [-200, 0], [0, 0]), on: way(STREET, [0, 0], [1000, 0], [1200, 0]) };
  ways.round = way(STREET, [0, 0], [0, 10_000], [1000, 10_000], [1000, 0]);
  const rule = relation({ type: "restriction", ...tags }, ["from", ways.from], ["via", [0, 0]], ["to", ways[to]]);
  const routes = await routesOn([...Object.values(ways), rule]);
  const meters = (from, to) => routes.meters(WEST, EAST, during(from, to, truck()));
  expect([await meters(8, 12), await meters(9, 12)]).toEqual([DETOUR, DIRECT]);
});

test("a speed limit for some hours slows the spans that touch them", async () => {
  const routes = await street({ maxspeed: "60", "maxspeed:conditional": "30 @ (07:00-09:00)" });
  const seconds = (from, to) => routes.seconds([200, 0], [700, 0], during(from, to));
  expect([await seconds(8, 12), await seconds(9, 12)]).toEqual([60, 30]);
});

test("a condition that cannot be read is counted for those whom it concerns, and the rest of its tag holds", async () => {
  const tags = { ...STREET, "hgv:conditional": "no @ (market days); no @ (Mo)", "psv:conditional": "yes @ (odd)" };
  const gate = node({ barrier: "gate", opening_hours: "ask" }, [0, 10_000]);
  const routes = await shortcut(tags, way(tags, [1200, 0], [1300, 0]), gate);
  expect((await routes.map.law(during(8, 12, truck()))).notices).toEqual([
    `3 of the map's conditions cannot be read, and are not applied: "hgv:conditional=no @ (market days); no @ (Mo)" (2), "opening_hours=ask" (1).`,
  ]);
  expect((await routes.map.law(BICYCLE)).notices).toEqual([expect.stringMatching(/^1 of .*opening_hours/)]);
  expect(await routes.meters(WEST, EAST, during(8, 12, truck()))).toBe(DETOUR);
});

test("a law tells when it changes and what it assumed, and spans with one law share a router", async () => {
  const { map } = await street({ "hgv:conditional": "no @ (Mo-Fr 22:00-06:00; PH off)" });
  expect(await map.law(during(0, 48, truck()))).toMatchObject({
    changes: [22, 30, 46].map(hour),
    notices: [expect.stringMatching(/closed for a part.*Europe\/Rome/), expect.stringContaining("holidays")],
  });
  expect(await map.law(during(0, 48))).toMatchObject({ changes: [], notices: [], dependsOnTime: false });
  expect(await map.router(during(8, 9, truck()))).toBe(await map.router(during(32, 40, truck({ weight: 12 }))));
});

test("the law is the same between two changes, and a span is open only if all its periods are", async () => {
  const routes = await shortcut(
    { ...STREET, "vehicle:conditional": "no @ (Mo,We 07:00-09:30); destination @ (sunset-20:00)" },
    node({ barrier: "gate", opening_hours: "05:00-23:00" }, [500, 0]),
  );
  const seen = { open: 0, cut: 0 };
  async function holds(from, length) {
    const profile = during(from, from + length);
    const bounds = [profile.span.start, ...(await routes.map.law(profile)).changes, profile.span.end];
    const periods = [];
    for (const [at, end] of bounds.slice(1).entries()) {
      const [period, lastSecond] = [bounds[at], end - 1].map((start) => ({ ...CAR, span: { start, end } }));
      expect(await routes.map.law(period)).toMatchObject({ changes: [], key: (await routes.map.law(lastSecond)).key });
      periods.push(await routes.meters(WEST, EAST, period));
    }
    const meters = await routes.meters(WEST, EAST, profile);
    expect(meters).toBe(Math.max(...periods));
    seen.open += Number(meters === DIRECT);
    seen.cut += Number(periods.length > 1);
  }
  await fc.assert(fc.asyncProperty(fc.nat(168), fc.integer({ min: 1, max: 10 }), holds), { seed: 1, numRuns: 100 });
  expect(Math.min(seen.open, seen.cut)).toBeGreaterThan(15);
});
