import type { JsonObject } from "@bufbuild/protobuf";
import { delivery, lineRequest, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { optimizeTours } from "./optimize-tours.js";

function twoDepots(objectives: JsonObject[], more: JsonObject = {}) {
  const vehicles = ["0", "5"].map((depot) => van({ costPerKilometer: 0, startTags: [depot], endTags: [depot] }));
  return lineRequest({ objectives, vehicles, shipments: [delivery(1), delivery(4)] }, more);
}

test("objectives steer the plan", async () => {
  const used = async (type: string) => (await optimizeTours(twoDepots([{ type }]))).metrics?.usedVehicleCount;
  expect([await used("MIN_DISTANCE"), await used("MIN_NUM_VEHICLES")]).toEqual([2, 1]);
});

test("the transformed request has weighted costs on top of the baseline, and solves alike", async () => {
  const objectives = [{ type: "MIN_TRAVEL_TIME", weight: 0.5 }, { type: "MIN_NUM_VEHICLES" }] as JsonObject[];
  const { processedRequest, routes } = await optimizeTours(
    twoDepots(objectives, { solvingMode: "TRANSFORM_AND_RETURN_REQUEST" }),
  );
  expect(routes).toEqual([]);
  expect(processedRequest?.model?.vehicles[1]).toMatchObject({
    fixedCost: 5000,
    costPerHour: 30,
    costPerTraveledHour: 315,
    costPerKilometer: 0.5,
  });
  expect(processedRequest && (await optimizeTours(processedRequest))).toEqual(
    await optimizeTours(twoDepots(objectives)),
  );
});

test("the baseline takes its own weight, and leaves out distance where there is none", async () => {
  const request = twoDepots([{ type: "DEFAULT", weight: 2 }], { solvingMode: "TRANSFORM_AND_RETURN_REQUEST" });
  for (const row of request.model?.durationDistanceMatrices[0].rows ?? []) row.meters = [];
  expect((await optimizeTours(request)).processedRequest?.model?.vehicles[0]).toMatchObject({
    costPerHour: 60,
    costPerKilometer: 0,
  });
});
