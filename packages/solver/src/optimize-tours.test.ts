import { clone, create } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema, OptimizeToursRequest_SolvingMode as SolvingMode } from "@tourwright/proto";
import { delivery, lineRequest, randomRequest, van, written } from "@tourwright/testing";
import { expect, test } from "vitest";
import { InvalidRequestError, optimizeTours, type Progress } from "./index.js";

const medium = () =>
  randomRequest({
    seed: 5,
    shipments: 30,
    vehicles: 4,
    tick: 60,
    traits: ["geodesic", "pairs", "capacity", "costPerKilometer"],
  });

test("an empty request has an empty answer", async () => {
  const response = await optimizeTours(create(OptimizeToursRequestSchema, { label: "nothing" }));
  expect(response).toMatchObject({ routes: [], requestLabel: "nothing", metrics: { totalCost: 0 } });
});

test("a model with no costs still gets short and early routes", async () => {
  const vehicles = [van({ costPerKilometer: 0, endTags: ["5"] })];
  const response = await optimizeTours(lineRequest({ vehicles, shipments: [delivery(4), delivery(1), delivery(3)] }));
  expect(written(response)).toEqual(["0 d1@100 d2@300 d0@400 500"]);
  expect(response.metrics).toMatchObject({ totalCost: 0, costs: {} });
});

test("an invalid request is thrown, or listed under VALIDATE_ONLY", async () => {
  const request = lineRequest({ shipments: [{}] });
  await expect(optimizeTours(request)).rejects.toThrow(InvalidRequestError);
  const response = await optimizeTours({ ...request, solvingMode: SolvingMode.VALIDATE_ONLY });
  expect(response).toMatchObject({ routes: [], validationErrors: [{ displayName: "SHIPMENT_NO_PICKUP_NO_DELIVERY" }] });
});

test("a place ID that no lookup holds is refused, by a solve and under VALIDATE_ONLY alike", async () => {
  const arrivalWaypoint = { locationType: { case: "placeId" as const, value: "somewhere" } };
  const request = create(OptimizeToursRequestSchema, {
    model: { vehicles: [{}], shipments: [{ pickups: [{ arrivalWaypoint }] }] },
  });
  const validating = { ...request, solvingMode: SolvingMode.VALIDATE_ONLY };
  const { validationErrors } = await optimizeTours(validating);
  expect(validationErrors).toMatchObject([{ offendingValues: '"somewhere"' }]);
  await expect(optimizeTours(request)).rejects.toMatchObject({ errors: validationErrors });
  const places = new Map([["somewhere", { latitude: 48, longitude: 2 }]]);
  expect((await optimizeTours(validating, { places })).validationErrors).toEqual([]);
});

test("one request gives one answer, and is left as it was", async () => {
  const request = { ...medium(), populatePolylines: true };
  const before = clone(OptimizeToursRequestSchema, request);
  const first = await optimizeTours(request, { iterations: 500 });
  expect(await optimizeTours(request, { iterations: 500 })).toEqual(first);
  expect(request).toEqual(before);
  expect(first.routes.find(({ visits }) => visits.length > 0)?.routePolyline?.points).toMatch(/.{10}/);
});

test("an abort returns the best plan so far", async () => {
  const stop = new AbortController();
  const seen: [Progress, number | undefined][] = [];
  const response = await optimizeTours(medium(), {
    iterations: Number.MAX_SAFE_INTEGER,
    threads: 1,
    signal: stop.signal,
    onProgress: (progress) => {
      seen.push([progress, progress.response().metrics?.totalCost]);
      if (seen.length === 2) stop.abort();
    },
  });
  for (const [{ cost }, reported] of seen) expect(reported).toBeCloseTo(cost, 2);
  expect(response.metrics?.totalCost).toBeCloseTo(seen.at(-1)?.[0].cost ?? 0, 2);
});

test("a timeout that has run out already still gets an answer", async () => {
  const request = lineRequest(
    { shipments: [delivery(1)] },
    { timeout: "1s", searchMode: "CONSUME_ALL_AVAILABLE_TIME" },
  );
  const { metrics, skippedShipments } = await optimizeTours(request, { startedAt: Date.now() - 5000 });
  expect((metrics?.aggregatedRouteMetrics?.performedShipmentCount ?? 0) + skippedShipments.length).toBe(1);
});
