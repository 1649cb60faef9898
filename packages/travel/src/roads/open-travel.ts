import type { TravelOptions } from "../resolved-travel.js";
import { type RoadEngine, type RoadVehicle, withVehicle } from "../road-engine.js";
import { parseRoadVehicle } from "../road-vehicle.js";
import { openTraffic } from "../traffic/open-traffic.js";
import { type TravelConfig, TravelConfigError } from "./config.js";
import { roadEngine } from "./engine.js";
import { LegCache } from "./leg-cache.js";
import { loadTables, saveTables } from "./leg-cache-file.js";
import { openExtract, osmEngine, streetMapOf } from "./osm.js";
import { osrm } from "./osrm.js";
import { readPlaces } from "./places-file.js";
import type { StreetMap } from "./street-map.js";
import { remoteValhalla } from "./valhalla.js";

/** Options for any number of requests, which share the engine's cache of legs. */
export interface OpenTravel extends Pick<TravelOptions, "roads" | "places"> {
  /** The table of `traffic`, and its zone. */
  readonly traffic?: TravelOptions["traffic"];
  /** The addresses and streets of `osm`. */
  readonly map?: StreetMap;
  /** Saves the legs, if the configuration names a file for them. */
  close(): Promise<void>;
}

/** Reads the places, and prepares the map if need be. A server is first contacted by a request. Throws `TravelConfigError`. */
export async function openTravel(
  config: TravelConfig,
  options: { onProgress?(message: string): void } = {},
): Promise<OpenTravel> {
  checkEngines(config);
  const usualVehicle = usualVehicleOf(config);
  const places = config.places === undefined ? undefined : await readPlaces(config.places);
  const { traffic, speedsFiles } = await openTraffic(config);
  const file = config.legCache;
  const loaded = file === undefined ? [] : await loadTables(file);
  const cache = new LegCache(loaded);
  const saved = new WeakSet(loaded);
  const map =
    config.osm === undefined ? undefined : await openExtract(config.osm, (line) => options.onProgress?.(line));
  const roads = map ? osmEngine(map, cache, speedsFiles) : remoteEngine(config, cache);
  return {
    places,
    traffic,
    roads: roads && usualVehicle ? withUsualVehicle(roads, usualVehicle) : roads,
    map: map && streetMapOf(map),
    async close() {
      if (file !== undefined && cache.tables.some((table) => !saved.has(table))) await saveTables(file, cache.tables);
    },
  };
}

function checkEngines({ osm, valhalla, osrm, legCache }: TravelConfig): void {
  const count = [osm, valhalla, osrm].filter((engine) => engine !== undefined).length;
  if (count > 1) throw new TravelConfigError("give only one road engine: osm, valhalla or osrm");
  if (count === 0 && legCache !== undefined) {
    throw new TravelConfigError("a leg cache needs a road engine: osm, valhalla or osrm");
  }
}

function usualVehicleOf({ roadVehicle, osm, valhalla }: TravelConfig): RoadVehicle | undefined {
  if (roadVehicle === undefined) return undefined;
  if (osm === undefined && valhalla === undefined) {
    throw new TravelConfigError("a road vehicle needs an engine that knows trucks and bicycles: osm or valhalla");
  }
  const vehicle = parseRoadVehicle(roadVehicle);
  if (typeof vehicle !== "string") return vehicle;
  throw new TravelConfigError(`the road vehicle ${JSON.stringify(roadVehicle)} ${vehicle}`);
}

function remoteEngine(config: TravelConfig, cache: LegCache): RoadEngine | undefined {
  if (config.valhalla !== undefined) return roadEngine(remoteValhalla(config.valhalla), cache);
  return config.osrm === undefined ? undefined : roadEngine(osrm(config.osrm), cache);
}

function withUsualVehicle(roads: RoadEngine, usual: RoadVehicle): RoadEngine {
  return {
    ...roads,
    nearestProfile: (wanted, signal) => roads.nearestProfile(withVehicle(wanted, wanted.vehicle ?? usual), signal),
  };
}
