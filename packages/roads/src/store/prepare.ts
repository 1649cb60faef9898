import { freemem, totalmem } from "node:os";
import { getHeapStatistics } from "node:v8";
import timeZoneAt from "@photostructure/tz-lookup";
import { driveSide } from "@rapideditor/country-coder";
import { AddressCollector } from "../addresses/address-collector.js";
import { buildAddressBook } from "../addresses/build-address-book.js";
import type { Site } from "../conditions/calendar.js";
import { lawOf } from "../conditions/law.js";
import { describeUnread } from "../conditions/notices.js";
import { CAR } from "../costs/profile.js";
import { metersBetween, type Point, pointAt } from "../geometry.js";
import { inSlices, type Work } from "../in-slices.js";
import { MapError } from "../map-error.js";
import { buildNetwork, NETWORKS } from "../network/build-network.js";
import { RoadCollector } from "../network/road-collector.js";
import { isOutOfMemory } from "../osm/blocks.js";
import { readExtract } from "../osm/read-extract.js";
import { Shapes } from "../osm/shapes.js";
import { buildMetric } from "../routing/metric.js";
import { buildStreetLayers } from "../streets/street-layers.js";
import type { MapFileWriter } from "./map-file.js";
import type { Parts } from "./parts.js";

/** The peak of a preparation, a little above what the benchmark shows. */
const BYTES = { base: 120e6, perRoad: 2200, perAddress: 300 };
const REPORT_EVERY_MS = 5000;
const SAMPLED_ROADS = 1000;
const FULLEST_HEAP = 0.8;
const SMALLER_EXTRACT = "Cut out your region: osmium extract --bbox WEST,SOUTH,EAST,NORTH";

export interface PrepareOptions {
  onProgress?(message: string): void;
  /** By default, what the machine or the container has free. */
  readonly availableBytes?: number;
}

/** Reads an extract, and writes each part as soon as it is made. */
export async function prepare(extract: string, writer: MapFileWriter, options: PrepareOptions): Promise<void> {
  const report = (step: string): void => options.onProgress?.(`Preparing ${extract}: ${step}`);
  async function add<Name extends keyof Parts>(name: Name, step: string, work: Work<Parts[Name]>): Promise<void> {
    report(step);
    await writer.add([name], await inSlices(work));
  }
  try {
    const { roads, addresses } = await collect(extract, options.availableBytes ?? availableBytes(), report);
    const site = siteOf(extract, roads);
    if (roads.unread.size > 0) report(describeUnread([...roads.unread.values()]));
    await add("motor", "roads for cars and trucks (2 of 5)", motorPart(roads, site));
    await add("active", "roads for bicycles and walkers (3 of 5)", activePart(roads, site));
    await add("addresses", "addresses (4 of 5)", buildAddressBook(addresses, roads));
    await add("streets", "streets to draw (5 of 5)", buildStreetLayers(roads));
  } catch (error) {
    throw isOutOfMemory(error) ? tooLarge(extract, "the memory ran out") : error;
  }
}

/** Not `process.availableMemory`, which counts cached files as used in a container, as `freemem` does off Linux. */
function availableBytes(): number {
  const inContainer = (process.constrainedMemory() || Number.POSITIVE_INFINITY) - process.memoryUsage.rss();
  return Math.min(inContainer, process.platform === "linux" ? freemem() : totalmem());
}

async function collect(
  extract: string,
  freeBytes: number,
  report: (step: string) => void,
): Promise<{ roads: RoadCollector; addresses: AddressCollector }> {
  const shapes = new Shapes();
  const [roads, addresses] = [new RoadCollector(shapes), new AddressCollector(shapes)];
  let reportedAt = Number.NEGATIVE_INFINITY;
  await readExtract(extract, shapes, [roads, addresses], (share) => {
    const needed =
      BYTES.base + BYTES.perRoad * roads.ways.id.length + BYTES.perAddress * addresses.entries.street.length;
    if (needed > freeBytes) {
      throw tooLarge(extract, `it needs more than the ${Math.round(freeBytes / 1e6)} MB that are free`);
    }
    const heap = getHeapStatistics();
    if (heap.used_heap_size > FULLEST_HEAP * heap.heap_size_limit) {
      throw tooLarge(extract, "Node's heap is full, which NODE_OPTIONS=--max-old-space-size can raise");
    }
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    report(`reading it (1 of 5)${reportedAt < 0 ? ". This is done once." : `, ${Math.floor(100 * share)} %`}`);
    reportedAt = performance.now();
  });
  return { roads, addresses };
}

/** The road in the middle of a sample. The middle itself may lie at sea, in another time zone. */
function siteOf(extract: string, { ways, shapes }: RoadCollector): Site {
  const step = Math.ceil(ways.id.length / SAMPLED_ROADS);
  const points: Point[] = [];
  for (let way = 0; way < ways.id.length; way += points.length > 0 ? step : 1) {
    const [stretch] = shapes.stretchesOf(ways.shape.values[way]);
    if (stretch) points.push(pointAt(shapes, stretch[0]));
  }
  if (points.length === 0) throw new MapError(`${extract} holds no roads`);
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  const middle = {
    latitude: median(points.map(({ latitude }) => latitude)),
    longitude: median(points.map(({ longitude }) => longitude)),
  };
  const { latitude, longitude } = points.reduce((a, b) =>
    metersBetween(b, middle) < metersBetween(a, middle) ? b : a,
  );
  return { latitude, longitude, timeZone: timeZoneAt(latitude, longitude) };
}

function* motorPart(roads: RoadCollector, site: Site): Work<Parts["motor"]> {
  const network = yield* buildNetwork(roads, NETWORKS.motor, { countryKeepsLeft, site });
  return { network, car: yield* buildMetric(network, CAR, yield* lawOf(network, CAR)) };
}

function* activePart(roads: RoadCollector, site: Site): Work<Parts["active"]> {
  return { network: yield* buildNetwork(roads, NETWORKS.active, { countryKeepsLeft, site }) };
}

function countryKeepsLeft({ latitude, longitude }: Point): boolean {
  return driveSide([longitude, latitude]) === "left";
}

function tooLarge(extract: string, cause: string): MapError {
  return new MapError(
    `${extract} is too large for the memory at hand: ${cause}. ${SMALLER_EXTRACT} ${extract} -o region.osm.pbf`,
  );
}
