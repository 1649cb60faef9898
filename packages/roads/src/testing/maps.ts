import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { RoadMap } from "../road-map.js";
import { extractOf, pointOf, spotOf, way } from "./sketch.js";

export const CAR = { mode: "car" };
export const BICYCLE = { mode: "bicycle" };
export const FOOT = { mode: "foot" };
export const truck = (size = {}) => ({
  mode: "truck",
  size: { height: 4, width: 2.5, length: 12, weight: 18, ...size },
});
export const STREET = { highway: "residential" };

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tourwright-roads-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function openSketch(elements, options) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "sketch.osm.pbf"), extractOf(elements, options));
  return RoadMap.open(join(folder, "sketch.osm.pbf"), { folder });
}

/** A stop is a spot, or `{ spot }` with a heading or the like. */
export async function routesOn(elements, options) {
  const map = await openSketch(elements, options);
  const stopOf = (stop) => (stop.spot ? { ...pointOf(stop.spot, options?.origin), ...stop } : stopOf({ spot: stop }));
  async function table(stops, profile = CAR) {
    const legs = { seconds: new Float64Array(stops.length ** 2), meters: new Float64Array(stops.length ** 2) };
    await (await map.router(profile)).fillLegs(stops.map(stopOf), legs);
    return legs;
  }
  const tens = (meters) => Math.round(meters / 10) * 10 + 0;
  return {
    map,
    stopOf,
    table,
    seconds: async (from, to, profile) => (await table([from, to], profile)).seconds[1],
    /** To the nearest ten. */
    meters: async (from, to, profile) => tens((await table([from, to], profile)).meters[1]),
    async path(from, to, profile = CAR) {
      const points = (await map.router(profile)).trace(stopOf(from), stopOf(to));
      return points?.map((point) =>
        spotOf(point, options?.origin)
          .map(Math.round)
          .map((meters) => meters + 0),
      );
    },
  };
}

export const [WEST, EAST] = [
  [-100, 0],
  [1100, 0],
];
export const [DIRECT, DETOUR] = [1200, 21_200];

/** A short way under test between two streets, and a very long way round. */
export function shortcut(tags, ...extras) {
  return routesOn([
    way(STREET, [-200, 0], [0, 0]),
    way(tags, [0, 0], [500, 0], [1000, 0]),
    way(STREET, [1000, 0], [1200, 0]),
    way(STREET, [0, 0], [0, 10_000], [1000, 10_000], [1000, 0]),
    ...extras,
  ]);
}
