// How long road travel takes: node apps/bench/dist/roads.js FILE.osm.pbf [--around LAT,LNG] [--radius METERS] [SHIPMENTS...]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { create } from "@bufbuild/protobuf";
import { type OptimizeToursRequest, OptimizeToursRequestSchema, ShipmentRouteSchema } from "@tourwright/proto";
import { resolveTravel } from "@tourwright/travel/internal";
import { openTravel } from "@tourwright/travel/node";

const MONACO = "43.7384,7.4206";
const METERS_PER_DEGREE = 111_195;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

const { values: flags, positionals } = parseArgs({
  options: { around: { type: "string", default: MONACO }, radius: { type: "string", default: "1000" } },
  allowPositionals: true,
});
const [osm, ...sizes] = positionals;
if (!osm) {
  console.error("usage: roads.js FILE.osm.pbf [--around LAT,LNG] [--radius METERS] [SHIPMENTS...]");
  process.exit(2);
}
const [latitude, longitude] = flags.around.split(",").map(Number);

/** Deliveries spread evenly over a disc. A longer request begins with the places of a shorter one. */
function requestOf(shipments: number): OptimizeToursRequest {
  const depot = { latitude, longitude };
  const deliveries = Array.from({ length: shipments }, (_, index) => {
    const degrees = (Number(flags.radius) / METERS_PER_DEGREE) * Math.sqrt(((index + 1) * Math.SQRT2) % 1);
    const arrivalLocation = {
      latitude: latitude + degrees * Math.sin(index * GOLDEN_ANGLE),
      longitude: longitude + (degrees * Math.cos(index * GOLDEN_ANGLE)) / Math.cos((latitude * Math.PI) / 180),
    };
    return { deliveries: [{ arrivalLocation }] };
  });
  const model = { vehicles: [{ startLocation: depot, endLocation: depot }], shipments: deliveries };
  return create(OptimizeToursRequestSchema, { model, populatePolylines: true });
}

async function timed<T>(work: () => Promise<T>): Promise<[milliseconds: number, result: T]> {
  const start = performance.now();
  const result = await work();
  return [Math.round(performance.now() - start), result];
}

const cacheFolder = mkdtempSync(join(tmpdir(), "tourwright-roads-"));
process.env.TOURWRIGHT_CACHE_DIR = cacheFolder;
try {
  const [building] = await timed(() => openTravel({ osm }));
  const [reopening] = await timed(() => openTravel({ osm }));
  console.log(`Tiles: built in ${building} ms, opened again in ${reopening} ms`);
  const table: Record<string, Record<string, number>> = {};
  for (const size of sizes.length > 0 ? sizes.map(Number) : [100, 1000]) {
    const { roads } = await openTravel({ osm });
    const [request, grown] = [requestOf(size), requestOf(Math.round(size * 1.1))];
    const [cold, resolved] = await timed(() => resolveTravel(request, { roads }));
    const [cached] = await timed(() => resolveTravel(request, { roads }));
    const [replanned] = await timed(() => resolveTravel(grown, { roads }));
    const visits = Array.from({ length: size }, (_, shipmentIndex) => ({ shipmentIndex })).filter(
      ({ shipmentIndex }) => !resolved.unreachableShipments.has(shipmentIndex),
    );
    const [polylines] = await timed(() => resolved.addPolylines([create(ShipmentRouteSchema, { visits })]));
    table[`${size} shipments`] = {
      reachable: visits.length,
      "cold ms": cold,
      "cached ms": cached,
      "10 % new ms": replanned,
      "polylines ms": polylines,
      "peak MB": Math.round(process.resourceUsage().maxRSS / 1024),
    };
  }
  console.table(table);
} finally {
  rmSync(cacheFolder, { recursive: true, force: true });
}
