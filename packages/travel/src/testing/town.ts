// A made-up town: a grid of streets 200 m apart, and three villages that each have a quick way and a long way round.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { extractOf, node, pointOf, spotOf, way } from "../../../roads/src/testing/sketch.js";

/** The point this many metres east and north of the grid's south-west corner. */
export const at = (east, north) => pointOf([east, north]);

export const metersOf = ([latitude, longitude]) => spotOf({ latitude, longitude });

export const PLACES = {
  depot: at(700, 800),
  beyondToll: at(3500, 1400),
  beyondMotorway: at(0, 4500),
  beyondFerry: at(-1600, 600),
  island: at(2200, -900),
  farIsland: at(90_100, 0),
  sea: at(700, -800),
  offTheMap: { latitude: -33.9, longitude: 18.4 },
};

const LINES = [0, 200, 400, 600, 800, 1000, 1200, 1400];
const STREET = { highway: "residential" };

const WAYS = [
  // The southern edge is one-way, eastwards.
  ...LINES.map((north) => way(north ? STREET : { ...STREET, oneway: "yes" }, ...LINES.map((east) => [east, north]))),
  ...LINES.map((east) => way({ ...STREET, name: `Avenue ${east / 200}` }, ...LINES.map((north) => [east, north]))),
  way({ highway: "footway" }, [400, 400], [600, 600]),
  way({ ...STREET, motorcar: "no", bicycle: "no", foot: "no" }, [1000, 1000], [1200, 1200]),
  way({ highway: "secondary", toll: "yes", maxheight: "3.5" }, [1400, 1400], [3400, 1400]),
  way({ highway: "secondary" }, [1400, 1400], [2400, 2400], [3400, 1400]),
  way(STREET, [3400, 1400], [3600, 1400]),
  way({ highway: "motorway", oneway: "no" }, [0, 1400], [0, 4400]),
  way({ highway: "secondary" }, [0, 1400], [-800, 2900], [0, 4400]),
  way(STREET, [0, 4400], [0, 4600]),
  way({ route: "ferry", motorcar: "yes", duration: "00:03" }, [0, 600], [-1500, 600]),
  way(STREET, [0, 600], [-750, -6000], [-1500, 600]),
  way(STREET, [-1500, 600], [-1700, 600]),
  way(STREET, [2100, -900], [2400, -900]),
  way(STREET, [90_000, 0], [90_300, 0]),
];

const HOUSES = [1, 2, 3].map((number) =>
  node(
    { "addr:street": "Mühlweg", "addr:housenumber": `${number}`, "addr:postcode": "01234", "addr:city": "Neustadt" },
    [200 * number + 50, 410],
  ),
);

/** Writes the town into a new temporary folder. */
export function writeTown() {
  const folder = mkdtempSync(join(tmpdir(), "tourwright-town-"));
  const extract = join(folder, "town.osm.pbf");
  writeFileSync(extract, extractOf([...WAYS, ...HOUSES]));
  return { folder, extract };
}

/** Distinct points on the grid's streets. */
export const addresses = (count, first = 0) =>
  Array.from({ length: count }, (_, index) => first + index).map((n) => at(20 + 11 * (n % 120), 200 * (1 + (n % 7))));
