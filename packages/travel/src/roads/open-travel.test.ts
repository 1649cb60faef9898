import { copyFileSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { resolveTravel } from "../internal.js";
import { openTravel, TravelConfigError } from "../node.js";
import { osmPbf } from "../testing/osm-pbf.js";
import { addresses, HAS_VALHALLA } from "../testing/town.js";
import { deliveries, useTown } from "../testing/town-fixture.js";

describe.runIf(HAS_VALHALLA)("openTravel", () => {
  const town = useTown();
  function fileWith(name, content) {
    writeFileSync(join(town.folder, name), content);
    return join(town.folder, name);
  }
  async function complaint(config) {
    const error = await openTravel(config).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TravelConfigError);
    return error.message;
  }

  test("builds tiles once, with progress, and again when the extract changes", async () => {
    const osm = join(town.folder, "copy.osm.pbf");
    copyFileSync(town.extract, osm);
    async function progress() {
      const lines = [];
      await openTravel({ osm }, { onProgress: (line) => lines.push(line) });
      return lines;
    }
    const [first, rival] = await Promise.all([progress(), progress()]);
    expect(first).toContain("Tiles 5/8: writing tiles");
    expect(rival).toEqual(first);
    expect(await progress()).toEqual([]);
    utimesSync(osm, 1000, 1000);
    expect(await progress()).toHaveLength(first.length);
  });

  test("says what is wrong with an extract, and leaves no tiles behind", async () => {
    const before = readdirSync(join(town.folder, "tiles"));
    const cutShort = readFileSync(town.extract).subarray(0, 900);
    expect(await complaint({ osm: join(town.folder, "none.pbf") })).toMatch(/none.pbf: no such file or directory$/);
    expect(await complaint({ osm: fileWith("map.osm", "<osm/>") })).toContain("is not an .osm.pbf file");
    expect(await complaint({ osm: fileWith("cut.pbf", cutShort) })).toMatch(/cannot build tiles from .*cut.pbf/);
    const river = osmPbf([{ tags: { waterway: "river" }, points: addresses(2) }]);
    expect(await complaint({ osm: fileWith("river.pbf", river) })).toContain("river.pbf");
    expect(readdirSync(join(town.folder, "tiles"))).toEqual(before);
  });

  test("refuses two engines, and an address that is no URL", async () => {
    expect(await complaint({ osm: town.extract, osrm: town.server.url })).toContain("only one");
    expect(await complaint({ valhalla: "localhost:8002" })).toContain("http://");
  });

  test("a file carries legs to the next process, and a damaged one starts again", async () => {
    const config = { valhalla: town.server.url, legCache: join(town.folder, "legs") };
    async function run() {
      town.server.calls = [];
      const { roads, close } = await openTravel(config);
      const { travel } = await resolveTravel(deliveries(addresses(3)), { roads });
      await close();
      return { asked: town.server.pairsAsked(), seconds: [...travel.profiles[0].seconds] };
    }
    const cold = await run();
    expect(cold.asked).toBe(16);
    expect(await run()).toEqual({ ...cold, asked: 0 });
    fileWith("legs", readFileSync(config.legCache).subarray(0, -9));
    expect(await run()).toEqual(cold);
    expect(await complaint({ ...config, legCache: town.extract })).toContain("would be overwritten");
  });

  const places = '\ufeff{"café": {"latitude": 1.5, "longitude": -2}, "__proto__": {"lat": "3", "lng": 4}}';
  test.each([
    ["UTF-8", Buffer.from(places)],
    ["UTF-16", Buffer.from(places, "utf16le")],
    ["big-endian UTF-16", Buffer.from(places, "utf16le").swap16()],
  ])("reads places in %s", async (_encoding, bytes) => {
    expect([...(await openTravel({ places: fileWith("places.json", bytes) })).places]).toEqual([
      ["café", { latitude: 1.5, longitude: -2 }],
      ["__proto__", { latitude: 3, longitude: 4 }],
    ]);
  });

  test.each([
    ["id,lat,lng", "must be JSON"],
    ["[]", "must hold one object"],
    ['{"mill": null}', 'place "mill" needs a "latitude"'],
    ['{"mill": {"lat": 120, "lng": 4}}', "from -90 to 90, and has 120"],
    ['{"mill": {"lat": 12, "lng": "4,5"}}', 'and has "4,5"'],
  ])("refuses the places %s", async (content, message) => {
    expect(await complaint({ places: fileWith("places.json", content) })).toContain(message);
  });
});
