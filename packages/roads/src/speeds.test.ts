import { expect, test } from "vitest";
import { secondsOf } from "./tags/units.js";
import { BICYCLE, CAR, FOOT, routesOn, STREET, truck } from "./testing/maps.js";
import { node, way } from "./testing/sketch.js";

const [WEST, EAST] = [
  [0, 0],
  [36_000, 0],
];

async function kmh(tags, profile = CAR, [from, to] = [WEST, EAST]) {
  const routes = await routesOn([way({ highway: "primary", ...tags }, WEST, EAST)]);
  return Math.round((36 * 3600) / (await routes.seconds(from, to, profile)));
}

test.each([
  [{ maxspeed: "60" }, 60],
  [{ maxspeed: "60 km/h" }, 60],
  [{ maxspeed: "30 mph" }, 48],
  [{ maxspeed: "30mph" }, 48],
  [{ maxspeed: "10 knots" }, 19],
  [{ maxspeed: "50;30" }, 30],
  [{ maxspeed: "walk" }, 7],
  [{ maxspeed: "DE:urban" }, 50],
  [{ maxspeed: "DE:zone30" }, 30],
  [{ maxspeed: "GB:nsl_single" }, 97],
  [{ "maxspeed:type": "GB:zone20" }, 32],
  [{ maxspeed: "60", surface: "gravel" }, 50],
  [{ maxspeed: "90", surface: "dirt" }, 30],
  [{ maxspeed: "90", highway: "track", tracktype: "grade1" }, 20],
  [{ "maxspeed:lanes": "50|70" }, 70],
  [{ maxspeed: "none" }, 75],
  [{ maxspeed: "signals" }, 75],
  [{ maxspeed: "0" }, 75],
  [{ maxspeed: "constructor" }, 75],
])("%j is driven at %d km/h", async (tags, expected) => {
  expect(await kmh(tags)).toBe(expected);
});

test("a limit may hold for one direction, or for trucks", async () => {
  const tags = { maxspeed: "100", "maxspeed:backward": "40" };
  expect([await kmh(tags), await kmh(tags, CAR, [EAST, WEST]), await kmh(tags, truck())]).toEqual([100, 40, 90]);
  expect(await kmh({ ...tags, "maxspeed:hgv": "60" }, truck())).toBe(60);
});

test("a town slows its roads, however its streets are cut into edges", async () => {
  const norths = Array.from({ length: 60 }, (_, index) => 50 * index - 1475);
  const easts = Array.from({ length: 40 }, (_, index) => 500 * index - 2000);
  const town = [
    way({ highway: "primary" }, [-570, 0], [0, 0], [570, 0]),
    ...norths.map((north) => way(STREET, ...easts.map((east) => [east, north]))),
  ];
  const signals = norths.map((north) => node({ highway: "traffic_signals" }, [2000, north]));
  const seconds = async (elements) => (await routesOn(elements)).seconds([-570, 0], [570, 0]);
  // At 57 km/h.
  expect([await seconds(town), await seconds([...town, ...signals])]).toEqual([72, 72]);
});

test("bicycles and walkers keep their own pace", async () => {
  expect([await kmh({}, BICYCLE), await kmh({}, FOOT), await kmh({ bicycle: "dismount" }, BICYCLE)]).toEqual([
    18, 5, 5,
  ]);
});

test.each([
  ["45", 2700],
  ["1:30", 5400],
  ["01:02:03", 3723],
  ["PT1H5M", 3900],
  ["P1DT2H", 93_600],
  ["an hour", undefined],
])("the duration %s is %s seconds", (text, seconds) => {
  expect(secondsOf(text)).toBe(seconds);
});

test.each([CAR, FOOT])("a ferry takes its timetable's time and one boarding, for %j", async (profile) => {
  const crossing = (tags) =>
    routesOn([
      way(STREET, [-100, 0], [0, 0]),
      way({ route: "ferry", ...tags }, [0, 0], [3000, 0], [9000, 0]),
      way({ route: "ferry" }, [3000, 0], [3000, 500]),
      way(STREET, [9000, 0], [9100, 0]),
    ]).then((routes) => routes.seconds([0, 0], [9000, 0], profile));
  expect(await crossing({ duration: "0:50" })).toBe(3000 + 300);
  expect(await crossing({})).toBe(1080 + 300);
});

test("a signal delays those whom it faces", async () => {
  const signal = node({ highway: "traffic_signals", "traffic_signals:direction": "forward" }, [500, 0]);
  const { seconds } = await (await routesOn([way(STREET, [0, 0], [500, 0], [1000, 0]), signal])).table([
    WEST,
    [1000, 0],
  ]);
  expect(seconds[1] - seconds[2]).toBe(2);
});
