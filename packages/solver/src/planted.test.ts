// Work that is known to fit must be served, in models beyond the exhaustive search.
import { forAll, plantedRequest, plantings } from "@tourwright/testing";
import { expect, test } from "vitest";
import { evaluate, optimizeTours } from "./index.js";

test("every shipment of a planted plan is served, under any mix of tight rules", () =>
  forAll(plantings, 25, async (planting) => {
    const { request, planted } = plantedRequest(planting);
    expect((await evaluate(request, planted)).violations).toEqual([]);
    const response = await optimizeTours(request, { threads: 1 });
    expect(response.skippedShipments).toEqual([]);
  }));
