// Work that is known to fit must be served, in models beyond the exhaustive search.
import { create } from "@bufbuild/protobuf";
import { seconds, timestamp } from "@tourwright/checker/internal";
import type { ShipmentModel } from "@tourwright/proto";
import { ModelExtensionsSchema } from "@tourwright/proto/tourwright/v1/extensions_pb";
import { forAll, type Planting, plantedRequest, plantingsOf } from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, optimizeTours } from "./index.js";

/** Halves every leg, and doubles it again for most of the day. So the planted plan still fits, and only just. */
function addRushHours(model: ShipmentModel) {
  for (const { durations } of model.durationDistanceMatrices[0].rows) for (const leg of durations) leg.seconds /= 2n;
  const periods = [2, 1.3, 2, 1, 2].map((durationMultiple, at) => ({
    startTime: timestamp(seconds(model.globalStartTime) + 2400 * at),
    durationMultiple,
  }));
  model.tourwright = create(ModelExtensionsSchema, { traffic: { periods } });
}

async function skippedOf(planting: Planting, bend?: (model: ShipmentModel) => void) {
  const { request, planted } = plantedRequest(planting);
  if (request.model) bend?.(request.model);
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

test("so is every shipment of one in traffic", () =>
  forAll(plantingsOf(10, 40), 25, async (planting) => {
    expect(await skippedOf(planting, addRushHours)).toEqual([]);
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
