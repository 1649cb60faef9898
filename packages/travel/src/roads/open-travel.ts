import type { TravelOptions } from "../resolved-travel.js";
import type { Backend } from "./backend.js";
import { type TravelConfig, TravelConfigError } from "./config.js";
import { embeddedValhalla } from "./embedded-valhalla.js";
import { roadEngine } from "./engine.js";
import { LegCache } from "./leg-cache.js";
import { loadTables, saveTables } from "./leg-cache-file.js";
import { osrm } from "./osrm.js";
import { readPlaces } from "./places-file.js";
import { remoteValhalla } from "./valhalla.js";

/** Options for any number of requests, which share the engine's cache of legs. */
export interface OpenTravel extends Pick<TravelOptions, "roads" | "places"> {
  /** Saves the legs, if the configuration names a file for them. */
  close(): Promise<void>;
}

/** Reads the places, and builds tiles if need be. A server is first contacted by a request. Throws `TravelConfigError`. */
export async function openTravel(
  config: TravelConfig,
  options: { onProgress?(message: string): void } = {},
): Promise<OpenTravel> {
  const places = config.places === undefined ? undefined : await readPlaces(config.places);
  const backend = await backendOf(config, (message) => options.onProgress?.(message));
  const file = config.legCache;
  if (!backend && file !== undefined)
    throw new TravelConfigError("a leg cache needs a road engine: osm, valhalla or osrm");
  const loaded = file === undefined ? [] : await loadTables(file);
  const cache = new LegCache(loaded);
  const saved = new WeakSet(loaded);
  return {
    places,
    roads: backend && roadEngine(backend, cache),
    async close() {
      if (file !== undefined && cache.tables.some((table) => !saved.has(table))) await saveTables(file, cache.tables);
    },
  };
}

async function backendOf(config: TravelConfig, report: (message: string) => void): Promise<Backend | undefined> {
  if ([config.osm, config.valhalla, config.osrm].filter((engine) => engine !== undefined).length > 1) {
    throw new TravelConfigError("give only one road engine: osm, valhalla or osrm");
  }
  if (config.osm !== undefined) return embeddedValhalla(config.osm, report);
  if (config.valhalla !== undefined) return remoteValhalla(config.valhalla);
  return config.osrm === undefined ? undefined : osrm(config.osrm);
}
