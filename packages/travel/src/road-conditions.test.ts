import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { STREET, scratchFolder } from "../../roads/src/testing/maps.js";
import { extractOf, way } from "../../roads/src/testing/sketch.js";
import { openTravel } from "./node.js";
import { resolveTravel } from "./resolve-travel.js";
import { deliveryAt, legOut, requestOf, routeOf } from "./testing/requests.js";
import { at } from "./testing/town.js";

/** A pass of 1 km with these tags, and a way round of 3 km. */
function passWith(tags) {
  const folder = scratchFolder();
  vi.stubEnv("TOURWRIGHT_CACHE_DIR", folder);
  const config = { osm: join(folder, "pass.osm.pbf"), legCache: join(folder, "legs") };
  const ways = [
    way({ ...STREET, ...tags }, [0, 0], [1000, 0]),
    way(STREET, [0, 0], [0, 1000], [1000, 1000], [1000, 0]),
  ];
  writeFileSync(config.osm, extractOf(ways));
  return config;
}

async function crossing(options, date, startTags = []) {
  const times = date && { globalStartTime: `${date}T08:00:00Z`, globalEndTime: `${date}T18:00:00Z` };
  const model = { ...times, vehicles: [{ startLocation: at(0, 0), startTags }], shipments: [deliveryAt(at(1000, 0))] };
  const { travel, warnings, addPolylines } = await resolveTravel(
    requestOf({ model, populatePolylines: true }),
    options,
  );
  const routes = [routeOf(0, 0)];
  await addPolylines(routes);
  return {
    km: Math.round(legOut(travel, 0, 0).meters / 1000),
    line: routes[0].routePolyline.points,
    warnings: warnings.map(({ errorMessage }) => errorMessage),
  };
}

test("cached legs and shapes serve neither another date nor another axle load", async () => {
  const config = passWith({ "motor_vehicle:conditional": "no @ (Nov-Apr)", maxaxleload: "9" });
  for (let run = 0; run < 2; run++) {
    const opened = await openTravel(config);
    const [summer, winter] = [await crossing(opened, "2027-07-01"), await crossing(opened, "2027-01-11")];
    expect([summer, winter]).toMatchObject([
      { km: 1, warnings: [] },
      { km: 3, warnings: [] },
    ]);
    expect(summer.line).not.toBe(winter.line);
    expect((await crossing(opened, "2027-07-01", ["tourwright:truck"])).km).toBe(3);
    expect((await crossing(opened, "2027-07-01", ["tourwright:truck axleload=8 t"])).km).toBe(1);
    await opened.close();
  }
});

test("a warning tells of a condition that was not read, and of a model with no date", async () => {
  const progress = [];
  const config = passWith({ "access:conditional": "no @ (Nov-Apr); no @ (avalanches)" });
  const opened = await openTravel(config, { onProgress: (line) => progress.push(line) });
  const unread = expect.stringMatching(/1 of the map's conditions cannot be read.*avalanches/);
  expect(progress).toContainEqual(unread);
  expect(await crossing(opened, "2027-07-01")).toMatchObject({ km: 1, warnings: [unread] });
  expect(await crossing(opened)).toMatchObject({
    km: 3,
    warnings: [expect.stringContaining("no date"), unread, expect.stringContaining("closed for a part")],
  });
});

test("the engine tells at which instants the conditions change", async () => {
  const { roads } = await openTravel(passWith({ "access:conditional": "no @ (07:00-09:00)" }));
  const hour = (hours) => Date.parse("2027-07-01T00:00+02:00") / 1000 + 3600 * hours;
  const { changes } = await roads.conditions({ walking: true, span: { start: hour(7), end: hour(32) } });
  expect(changes).toEqual([hour(9), hour(31)]);
});
