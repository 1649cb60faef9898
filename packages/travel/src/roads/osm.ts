// Our own router, on an OpenStreetMap extract.
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { type Congestion, MapError, type Profile, RoadMap, type Router } from "@tourwright/roads/internal";
import { TravelUnavailableError } from "../errors.js";
import { encodePolyline } from "../polyline-codec.js";
import {
  type LegTable,
  type Point,
  placeKey,
  profileKey,
  type RoadEngine,
  type RoadProfile,
  type RoadTraffic,
} from "../road-engine.js";
import { sharedFloats, sharedSingles } from "../shared-arrays.js";
import type { SpeedsFile } from "../traffic/speeds-file.js";
import { fileError, TravelConfigError } from "./config.js";
import type { LegCache } from "./leg-cache.js";
import type { StreetMap } from "./street-map.js";

/** About three times what a leg across a city takes. */
const SECONDS_PER_TRACE = 0.001;
/** A plan that is changed by hand is drawn again and again, with few new legs. */
const MOST_SHAPES = 3000;
/** Larger tables of traffic would push the legs without it from the cache. */
const MOST_CACHED_TRAFFIC_CELLS = 2_000_000;

/** Prepares the extract on first use. Throws `TravelConfigError`. */
export async function openExtract(extract: string, onProgress?: (message: string) => void): Promise<RoadMap> {
  const { TOURWRIGHT_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  const cache = resolve(TOURWRIGHT_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "tourwright"));
  const folder = join(cache, "maps");
  try {
    return await RoadMap.open(extract, { folder, onProgress });
  } catch (error) {
    if (error instanceof MapError) throw new TravelConfigError(error.message);
    const { syscall, path } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const isWriting = ["mkdir", "write"].includes(syscall) || path?.startsWith(folder);
    throw isWriting
      ? fileError("write", `${folder} (set TOURWRIGHT_CACHE_DIR to move it)`, error)
      : fileError("read", extract, error);
  }
}

export function osmEngine(map: RoadMap, cache: LegCache, speedsFiles: ReadonlyMap<string, SpeedsFile>): RoadEngine {
  function congestionOf({ multiple, multipleByClass, speeds: key }: RoadTraffic): Congestion {
    const speeds = key === undefined ? undefined : speedsFiles.get(key);
    if (key !== undefined && !speeds)
      throw new TravelUnavailableError("The map was opened without the table's speeds.");
    return { multiple, multipleByKind: multipleByClass, speeds };
  }
  function routerFor(profile: RoadProfile): Promise<Router> {
    const onMap = mapProfileOf(profile);
    return whileReadable(profile.traffic ? map.routerIn(congestionOf(profile.traffic), onMap) : map.router(onMap));
  }
  async function straySpeeds({ traffic }: RoadProfile): Promise<string[]> {
    const file = speedsFiles.get(traffic?.speeds ?? "");
    const count = file ? await whileReadable(map.countStrays(file)) : 0;
    if (!file || count === 0) return [];
    return [
      `${count} of the ${file.kmh.length} speeds in ${file.name} have no effect, since their nodes are not neighbours on a road of the map.`,
    ];
  }
  /** Spans within which the map's conditions come to the same share their legs. */
  async function keyOf(profile: RoadProfile): Promise<string> {
    const law = await whileReadable(map.law(mapProfileOf(profile)));
    return `${profileKey(profile)} ${law.key}${profile.traffic ? JSON.stringify(profile.traffic) : ""}`;
  }
  const shapes = new Map<string, Point[]>();
  return {
    name: "OpenStreetMap routing",
    honoursUTurns: true,
    secondsPerTrace: SECONDS_PER_TRACE,
    nearestProfile: async (wanted) => wanted,
    async conditions(profile) {
      const { key, changes, dependsOnTime, notices } = await whileReadable(map.law(mapProfileOf(profile)));
      return { key, changes, dependsOnTime, notices };
    },
    async secondsInTraffic(places, profile, periods, signal) {
      const [scope, keys] = [`osm ${map.identity} ${await keyOf(profile)}`, places.map(placeKey)];
      const scopes = periods.map((period) => `${scope} timed in ${JSON.stringify(period)}`);
      const tables = periods.map(() => sharedSingles(places.length ** 2).fill(Number.NaN));
      const cached = tables.length * places.length ** 2 <= MOST_CACHED_TRAFFIC_CELLS ? tables : [];
      // The cache's format has distances, which traffic does not change.
      const meters = new Float32Array(cached[0]?.length ?? 0);
      for (const [at, seconds] of cached.entries()) cache.recall(scopes[at], keys, { seconds, meters });
      if (tables.some((table) => table.includes(Number.NaN))) {
        const slowRoads = await whileReadable(map.slowRoads(periods.map(congestionOf), mapProfileOf(profile)));
        await (await routerFor(profile)).fillSeconds(places, slowRoads, tables, signal);
        for (const [at, seconds] of cached.entries()) cache.remember(scopes[at], keys, { seconds, meters });
      }
      return { tables, notices: await straySpeeds(profile) };
    },
    async trace(from, to, profile) {
      const key = `${await keyOf(profile)} ${placeKey(from)} ${placeKey(to)}`;
      const shape = shapes.get(key) ?? (await routerFor(profile)).trace(from, to);
      shapes.delete(key);
      if (shape) shapes.set(key, shape);
      if (shapes.size > MOST_SHAPES) shapes.delete(shapes.keys().next().value as string);
      return shape && [...shape];
    },
    async legs(places, profile, signal): Promise<LegTable> {
      const legs = { seconds: sharedFloats(places.length ** 2), meters: sharedFloats(places.length ** 2) };
      const [scope, keys] = [`osm ${map.identity} ${await keyOf(profile)}`, places.map(placeKey)];
      const router = await routerFor(profile);
      cache.recall(scope, keys, { ...legs, seconds: legs.seconds.fill(Number.NaN) });
      if (legs.seconds.includes(Number.NaN)) {
        await router.fillLegs(places, legs, signal);
        cache.remember(scope, keys, legs);
      }
      return { ...legs, strayHeadings: places.flatMap((place, index) => (router.meetsHeading(place) ? [] : index)) };
    },
  };
}

export function streetMapOf(map: RoadMap): StreetMap {
  return {
    async addressFinder() {
      const geocoder = await whileReadable(map.geocoder());
      return (address) => geocoder.find(address);
    },
    async streets(bounds, detail) {
      const streets = await whileReadable(map.streets(bounds, detail));
      return streets.map(({ line, ...street }) => ({ ...street, polyline: encodePolyline(line) }));
    },
  };
}

function mapProfileOf({ walking, twoWheeler, vehicle, ...rest }: RoadProfile): Profile {
  if (walking) return { mode: "foot", span: rest.span };
  if (twoWheeler) return { ...rest, mode: "motorcycle" };
  return { ...rest, mode: vehicle?.kind ?? "car", size: vehicle?.size };
}

/** Parts of the map are read on first use, by when its files may be gone. */
async function whileReadable<T>(loading: Promise<T>): Promise<T> {
  try {
    return await loading;
  } catch (error) {
    if (!(error instanceof MapError || "syscall" in (error as object))) throw error;
    throw new TravelUnavailableError(`The map cannot be read: ${(error as Error).message}`);
  }
}
