// Work that is known to fit must be served, in models beyond the exhaustive search.
import { forAll, type Planting, plantedRequest, plantingsOf } from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, optimizeTours } from "./index.js";

async function skippedOf(planting: Planting) {
  const { request, planted } = plantedRequest(planting);
  expect((await evaluate(request, planted)).violations).toEqual([]);
  // The cost is of no interest here, so the search stops as soon as all are served.
  const stop = new AbortController();
  const onProgress = ({ skippedMandatory }) => skippedMandatory === 0 && stop.abort();
  return (await optimizeTours(request, { threads: 1, signal: stop.signal, onProgress })).skippedShipments;
}

test("every shipment of a planted plan is served, under any mix of tight rules", () =>
  forAll(plantingsOf(10, 40), 80, async (planting) => {
    expect(await skippedOf(planting)).toEqual([]);
  }));

// The search does not always serve all of a large one; docs/performance.md says how often.
test("nearly every shipment of a large planted plan is served", async () => {
  let [shipments, skipped] = [0, 0];
  await forAll(fc.noShrink(plantingsOf(41, 200)), 6, async (planting) => {
    const { length } = await skippedOf(planting);
    if (length > 0) process.stdout.write(`${length} skipped of ${JSON.stringify(planting)}\n`);
    [shipments, skipped] = [shipments + planting.shipments, skipped + length];
  });
  expect(skipped / shipments).toBeLessThan(0.02);
});
