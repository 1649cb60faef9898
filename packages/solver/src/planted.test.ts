// Work that is known to fit must be served, in models beyond the exhaustive search.
import { forAll, mostlySmall, plantedRequest, plantingsOf } from "@tourwright/testing";
import { expect, test } from "vitest";
import { evaluate, optimizeTours } from "./index.js";

test("every shipment of a planted plan is served, under any mix of tight rules", () =>
  forAll(mostlySmall(plantingsOf(10, 30), plantingsOf(31, 200)), 80, async (planting) => {
    const { request, planted } = plantedRequest(planting);
    expect((await evaluate(request, planted)).violations).toEqual([]);
    // The cost is of no interest here, so the search stops as soon as all are served.
    const stop = new AbortController();
    const onProgress = ({ skippedMandatory }) => skippedMandatory === 0 && stop.abort();
    const response = await optimizeTours(request, { threads: 1, signal: stop.signal, onProgress });
    expect(response.skippedShipments).toEqual([]);
  }));
