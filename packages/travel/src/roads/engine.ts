import pLimit from "p-limit";
import { type LegTable, type Place, placeKey, profileKey, type RoadEngine } from "../road-engine.js";
import { sharedFloats } from "../shared-arrays.js";
import type { Backend, TableService } from "./backend.js";
import type { LegCache } from "./leg-cache.js";
import { askAgain } from "./second-opinion.js";
import { type Block, coverUnknown, halvesOf, tilesOf } from "./tiling.js";

/** Puts tiling, the cache and a bound on concurrency in front of an engine. */
export function roadEngine(backend: Backend, cache: LegCache): RoadEngine {
  const allCalls = pLimit(backend.concurrency);
  // Each request has a queue of its own in front of the common one, so that a large one does not starve the rest.
  const queues = new WeakMap<AbortSignal, ReturnType<typeof pLimit>>();
  function inTurn<T>(signal: AbortSignal, call: () => Promise<T>): Promise<T> {
    const queue = queues.get(signal) ?? pLimit(backend.concurrency);
    queues.set(signal, queue);
    return queue(allCalls, () => (signal.aborted ? Promise.reject(signal.reason) : call())) as Promise<T>;
  }

  /** A leg that the service does not find is left unknown for the next one, unless there is none. */
  async function fetchInto(job: Job, service: TableService, block: Block, isLast: boolean): Promise<void> {
    const { places, legs, signal } = job;
    const [sources, targets] = [block.rows, block.columns].map((indices) => indices.map((index) => places[index]));
    const tile = await inTurn(signal, () => service.table(sources, targets, signal));
    if (!tile) {
      await Promise.all(halvesOf(block).map((half) => fetchInto(job, service, half, isLast)));
      return;
    }
    let tileCell = 0;
    for (const row of block.rows) {
      for (const column of block.columns) {
        const cell = row * places.length + column;
        if (Number.isNaN(legs.seconds[cell]) && (isLast || Number.isFinite(tile.seconds[tileCell]))) {
          legs.seconds[cell] = tile.seconds[tileCell];
          legs.meters[cell] = tile.meters[tileCell];
        }
        tileCell++;
      }
    }
    job.learned = true;
  }

  return {
    name: backend.name,
    takesDeparture: backend.takesDeparture,
    nearestProfile: (wanted, signal) => inTurn(signal, () => backend.nearestProfile(wanted, signal)),
    trace: (from, to, profile, signal) => inTurn(signal, () => backend.trace(from, to, profile, signal)),
    async legs(places, profile, signal) {
      const cells = places.length ** 2;
      const legs = { seconds: sharedFloats(cells).fill(Number.NaN), meters: sharedFloats(cells) };
      const scope = `${backend.identity} ${profileKey(profile)}${profile.departure ? ` at ${profile.departure}` : ""}`;
      const keys = places.map(placeKey);
      cache.recall(scope, keys, legs);
      // Neighbours share a tile, so that a region which the engine refuses is soon split off.
      const westToEast = places.map((_, index) => index).sort((a, b) => places[a].longitude - places[b].longitude);
      const job = { places, legs, signal, learned: false };
      const services = backend.tableServices(profile);
      try {
        for (const service of services) {
          const tiles = coverUnknown(legs.seconds, westToEast).flatMap((block) => tilesOf(block, service.tile));
          await Promise.all(tiles.map((tile) => fetchInto(job, service, tile, service === services.at(-1))));
        }
        await askAgain(places, legs, (from, to) =>
          inTurn(signal, async () => backend.leg?.(from, to, profile, signal)),
        );
      } finally {
        // Also after a failure, so that a second try goes on from here.
        if (job.learned) cache.remember(scope, keys, legs);
      }
      return legs;
    },
  };
}

interface Job {
  readonly places: readonly Place[];
  readonly legs: LegTable;
  readonly signal: AbortSignal;
  learned: boolean;
}
