import { availableParallelism } from "node:os";
import { TravelUnavailableError } from "../errors.js";
import type { Backend } from "./backend.js";
import { VALHALLA, type ValhallaCall, valhallaTables, valhallaTrace } from "./valhalla.js";
import { type MatrixAlgorithm, routerConfig } from "./valhalla-config.js";
import { type Actor, loadValhalla, type ValhallaPackage } from "./valhalla-package.js";
import { tileBytes, tilesFor } from "./valhalla-tiles.js";

/** Calls run on Node's pool of four threads, and files need one of those. */
const MAX_CONCURRENCY = 3;
/** Up to about a city, flooding the whole map once a row is many times quicker than searching from both ends. */
const SMALL_MAP_BYTES = 32 * 2 ** 20;
/** A call cannot be interrupted, so each is kept to a second or two. */
const TILES = { timedistancematrix: { sources: 25, targets: 2000 }, costmatrix: { sources: 100, targets: 100 } };

/** Kept for good: the bindings know an actor by its address, so a new one there would route on the old one's map. */
const actors = new Map<string, Actor>();

export async function embeddedValhalla(extract: string, report: (message: string) => void): Promise<Backend> {
  const valhalla = loadValhalla();
  const tiles = await tilesFor(extract, valhalla, report);
  // Flooding misses some legs out of dead ends, which the other algorithm then finds.
  const algorithms: MatrixAlgorithm[] =
    (await tileBytes(tiles)) <= SMALL_MAP_BYTES ? ["timedistancematrix", "costmatrix"] : ["costmatrix"];
  const callWith = (algorithm: MatrixAlgorithm): ValhallaCall => actorCall(actorFor(valhalla, tiles, algorithm));
  return {
    name: VALHALLA,
    identity: tiles,
    concurrency: Math.min(availableParallelism(), MAX_CONCURRENCY),
    nearestProfile: async (wanted) => wanted,
    tableServices: (profile) =>
      algorithms.map((algorithm) => valhallaTables(callWith(algorithm), profile, TILES[algorithm])),
    trace: (from, to, profile, signal) => valhallaTrace(callWith("costmatrix"), from, to, profile, signal),
  };
}

function actorFor(valhalla: ValhallaPackage, tiles: string, algorithm: MatrixAlgorithm): Actor {
  const key = `${algorithm} ${tiles}`;
  const actor = actors.get(key) ?? new valhalla.Actor(routerConfig(tiles, algorithm));
  actors.set(key, actor);
  return actor;
}

/** Answers as a server would. */
export function actorCall(actor: Actor): ValhallaCall {
  return async (action, query) => {
    try {
      return { status: 200, body: await actor[action === "sources_to_targets" ? "matrix" : action](query) };
    } catch (error) {
      const { code, httpCode, message } = error as Error & { code?: number; httpCode?: number };
      if (httpCode === undefined) throw new TravelUnavailableError(`${VALHALLA} failed: ${message}`);
      return { status: httpCode, body: { error_code: code, error: message } };
    }
  };
}
