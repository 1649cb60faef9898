import { rmSync } from "node:fs";
import { afterAll, beforeAll, beforeEach, vi } from "vitest";
import { startEngineServer } from "./engine-server.js";
import { deliveryAt, requestOf } from "./requests.js";
import { PLACES, writeTown } from "./town.js";

/** Builds the town and serves it, for the tests of one suite. */
export function useTown() {
  const town = {};
  beforeAll(async () => {
    Object.assign(town, writeTown());
    vi.stubEnv("TOURWRIGHT_CACHE_DIR", town.folder);
    town.server = await startEngineServer(town.extract);
  });
  beforeEach(() => {
    Object.assign(town.server, { calls: [], mostAtOnce: 0, intercept: undefined });
  });
  afterAll(() => {
    town.server.close();
    rmSync(town.folder, { recursive: true });
  });
  return town;
}

export const van = (place = PLACES.depot, fields = {}) => ({ startLocation: place, endLocation: place, ...fields });

export const deliveries = (points, vehicles = [van()], fields = {}) =>
  requestOf({ ...fields, model: { vehicles, shipments: points.map(deliveryAt) } });
