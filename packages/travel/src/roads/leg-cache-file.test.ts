import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { openTravel } from "../node.js";

test("a released leg cache of format 1 answers for all its legs", async () => {
  const folder = mkdtempSync(join(tmpdir(), "tourwright-"));
  const fetch = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("the cache should have answered"));
  onTestFinished(() => {
    fetch.mockRestore();
    rmSync(folder, { recursive: true });
  });
  const legCache = join(folder, "legs");
  copyFileSync(new URL("../../../../fixtures/leg-cache-1", import.meta.url), legCache);
  const { roads, close } = await openTravel({ osrm: "http://127.0.0.1:5000", legCache });
  const places = [48, 48.01, 48.02].map((latitude) => ({ latitude, longitude: 2 }));
  const driving = { walking: false, avoidTolls: false, avoidHighways: false, avoidFerries: false };
  const { seconds, meters } = await roads.legs(places, driving, new AbortController().signal);
  await close();
  expect([...seconds]).toEqual([0, 12, 13, 21, 0, 23, 31, 32, 0]);
  expect([...meters]).toEqual([0, 120, 130, 210, 0, 230, 310, 320, 0]);
  expect(fetch).not.toHaveBeenCalled();
});
