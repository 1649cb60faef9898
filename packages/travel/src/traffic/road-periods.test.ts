import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { create } from "@bufbuild/protobuf";
import { ShipmentRoute_TransitionSchema } from "@tourwright/proto";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { STREET, scratchFolder } from "../../../roads/src/testing/maps.js";
import { extractOf, way } from "../../../roads/src/testing/sketch.js";
import { fillMatrices } from "../fill-matrices.js";
import { openTravel } from "../node.js";
import { decodePolyline } from "../polyline-codec.js";
import { resolveTravel } from "../resolve-travel.js";
import { deliveryAt, legOut, requestOf, routeOf } from "../testing/requests.js";
import { addresses, at, metersOf, PLACES } from "../testing/town.js";
import { useTown } from "../testing/town-fixture.js";
import { MONDAY, secondsOutAt } from "../testing/traffic.js";

const WAY_ROUND = way(STREET, [0, 0], [0, 1000], [2000, 1000], [2000, 0]);

/** A main road of 2 km with these tags, between two streets. The map's clocks are an hour ahead of UTC. */
async function crossing({ tags = {}, others = [WAY_ROUND], table = "", speeds = "", vehicles = [{}] }) {
  const folder = scratchFolder();
  vi.stubEnv("TOURWRIGHT_CACHE_DIR", folder);
  const [osm, traffic] = [join(folder, "map.osm.pbf"), join(folder, "traffic.csv")];
  const main = way({ highway: "primary", ...tags }, [0, 0], [1000, 0], [2000, 0]);
  writeFileSync(osm, extractOf([main, way(STREET, [-200, 0], [0, 0]), way(STREET, [2000, 0], [2200, 0]), ...others]));
  writeFileSync(traffic, `day,hours,class,multiple,speeds\n${table}`);
  writeFileSync(join(folder, "speeds.csv"), speeds);
  const options = await openTravel({ osm, ...(table && { traffic, trafficTimeZone: "UTC" }) });
  const fleet = vehicles.map((fields) => ({ startLocation: at(-100, 0), ...fields }));
  const model = { ...MONDAY, vehicles: fleet, shipments: [deliveryAt(at(2100, 0))] };
  const request = requestOf({ model, populatePolylines: true, considerRoadTraffic: Boolean(table) });
  const { travel, warnings, addPolylines } = await resolveTravel(request, options);
  async function goesRoundAt(time) {
    const route = routeOf(0, 0);
    const startTime = { seconds: BigInt(Date.parse(`2027-03-01T${time}Z`) / 1000) };
    route.transitions = [create(ShipmentRoute_TransitionSchema, { startTime, travelDuration: { seconds: 300n } })];
    await addPolylines([route]);
    return decodePolyline(route.routePolyline.points, 5).some(
      (point) => metersOf([point.latitude, point.longitude])[1] > 500,
    );
  }
  return {
    travel,
    free: legOut(travel, 0, 0),
    secondsAt: (time, vehicle) => secondsOutAt(travel, time, vehicle),
    goesRoundAt,
    warnings: warnings.map(({ errorMessage }) => errorMessage),
    filled: async () => (await resolveTravel((await fillMatrices(request, options)).request)).travel,
  };
}

test("a jammed class is driven round in its hours, which share a table, and the distance stays", async () => {
  const table = "Mon,8,primary,10\nMon,17,primary,10\nMon,12,,2";
  const { travel, free, secondsAt, goesRoundAt, filled } = await crossing({
    table,
    vehicles: [{}, { travelMode: "WALKING" }],
  });
  expect(free.meters).toBeCloseTo(2200, -2);
  expect(secondsAt("08:30")).toBeGreaterThan(2 * free.seconds);
  expect(secondsAt("08:30")).toBeLessThan(6 * free.seconds);
  expect([secondsAt("09:00"), secondsAt("12:00")]).toEqual([free.seconds, 2 * free.seconds]);
  expect(new Set(travel.traffic.profiles[0].seconds.filter(Boolean)).size).toBe(1);
  expect([await goesRoundAt("07:00"), await goesRoundAt("07:59"), await goesRoundAt("08:59")]).toEqual([
    false,
    true,
    false,
  ]);
  expect([secondsAt("08:30", 1), secondsAt("12:00", 1)]).toEqual([0, 0].map(() => legOut(travel, 1, 0).seconds));
  expect(secondsOutAt(await filled(), "08:30")).toBe(secondsAt("08:30"));
});

test("a speed holds on its segment in its direction, 0 closes it, and strays are counted", async () => {
  // The sketch numbers nodes as it meets them, from five billion.
  const withSpeeds = (speeds) =>
    crossing({
      tags: { maxspeed: "50" },
      table: "Mon,8,,,speeds.csv",
      speeds: speeds.replace(/\b[012],/g, "500000000$&"),
    });
  const [half, whole, against] = [
    await withSpeeds("0,1,18"),
    await withSpeeds("0,1,36\n1,2,36\n0,2,5"),
    await withSpeeds("1,0,5"),
  ];
  const extra = ({ secondsAt, free }) => secondsAt("08:00") - free.seconds;
  // With f for a kilometre without traffic, these add 200 - f and 200 - 2f.
  expect(Math.abs(2 * extra(half) - extra(whole) - 200)).toBeLessThan(4);
  expect(whole.warnings).toEqual([expect.stringContaining("1 of the 3 speeds in speeds.csv")]);
  expect([extra(against), against.warnings]).toEqual([0, []]);
  const closed = await withSpeeds("1,2,0");
  expect([await closed.goesRoundAt("08:00"), await closed.goesRoundAt("09:00")]).toEqual([true, false]);
});

test.each(["", "Mon,6-20,residential,1.5"])("a road is closed only in its hours, with the table %j", async (table) => {
  const { free, secondsAt, goesRoundAt, warnings } = await crossing({
    tags: { "access:conditional": "no @ (07:00-10:00)" },
    table,
  });
  expect(free.meters).toBeCloseTo(2200, -2);
  expect(secondsAt("08:59")).toBeGreaterThan(2 * secondsAt("09:00"));
  expect([await goesRoundAt("06:00"), await goesRoundAt("09:00"), warnings]).toEqual([true, false, []]);
});

test.each(["", "Mon,6-20,primary,2"])(
  "a leg that is mostly closed has a distance, with the table %j",
  async (table) => {
    const tags = { "access:conditional": "no @ (07:00-19:00)" };
    const { free, secondsAt, filled } = await crossing({ tags, others: [], table });
    expect(free.meters).toBeCloseTo(2200, -2);
    expect(secondsAt("17:59")).toBe(Infinity);
    expect(secondsAt("18:00")).toBeLessThan(600);
    expect(secondsOutAt(await filled(), "17:59")).toBeGreaterThan(1e9);
  },
);

describe("in a town", () => {
  const town = useTown();

  test("timing paths for several periods at once agrees with routing in each", async () => {
    const { roads } = await openTravel({ osm: town.extract });
    const places = [...addresses(12), ...addresses(2, 7), PLACES.beyondMotorway, PLACES.beyondToll, PLACES.island];
    const multiple = fc.integer({ min: 5, max: 60 }).map((tenths) => tenths / 10);
    const multipleByClass = fc.record({ motorway: multiple, secondary: multiple });
    const { seconds: free } = await roads.legs(places, {});
    let rerouted = 0;
    await fc.assert(
      fc.asyncProperty(fc.record({ multiple, multipleByClass }), async (traffic) => {
        const { seconds } = await roads.legs(places, { traffic });
        const { tables } = await roads.secondsInTraffic(places, { traffic }, [
          { multiple: 1, multipleByClass: {} },
          traffic,
        ]);
        expect(
          seconds.filter((each, cell) => each !== tables[1][cell] && !(Math.abs(each - tables[1][cell]) <= 1)),
        ).toHaveLength(0);
        if (tables[0].some((each, cell) => each > free[cell] + 30)) rerouted++;
      }),
      { seed: 1, numRuns: 30 },
    );
    expect(rerouted).toBeGreaterThan(3);
  });
});
