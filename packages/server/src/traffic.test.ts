import { fromJson } from "@bufbuild/protobuf";
import { anyUnpack } from "@bufbuild/protobuf/wkt";
import { OptimizeToursRequestSchema, OptimizeToursResponseSchema } from "@tourwright/proto";
import { expect, test } from "vitest";
import { serverForFile } from "./testing/server.js";

const server = serverForFile();
const rows = (out, back) => [{ durations: ["0s", out] }, { durations: [back, "0s"] }];
const periods = [{ startTime: "1970-01-01T00:00:00Z", durationMultiple: 2, matrices: [{ rows: rows("90s", "95s") }] }];
const JSON_REQUEST = {
  parent: "projects/p",
  model: {
    shipments: [{ pickups: [{ tags: ["shop"] }] }],
    vehicles: [{ startTags: ["depot"], endTags: ["depot"] }],
    durationDistanceMatrixSrcTags: ["depot", "shop"],
    durationDistanceMatrixDstTags: ["depot", "shop"],
    durationDistanceMatrices: [{ rows: rows("70s", "80s") }],
    tourwright: { traffic: { periods } },
  },
};
const REQUEST = fromJson(OptimizeToursRequestSchema, JSON_REQUEST);
const legsOf = ({ routes }) => routes[0].transitions.map(({ travelDuration }) => Number(travelDuration.seconds));

test.each(["/v1/projects/p:optimizeTours", "/google.maps.routeoptimization.v1.RouteOptimization/OptimizeTours"])(
  "JSON sent to %s is planned in its traffic",
  async (path) => {
    const answer = await fetch(server.url + path, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(JSON_REQUEST),
    });
    expect(legsOf(fromJson(OptimizeToursResponseSchema, await answer.json()))).toEqual([180, 190]);
  },
);

test("a call and a stored operation are planned in their traffic", async () => {
  expect(legsOf(await server.routes.optimizeTours(REQUEST))).toEqual([180, 190]);
  const { name } = await server.routes.optimizeToursLongRunning(REQUEST);
  const { result } = await server.operations.waitOperation({ name });
  expect(legsOf(anyUnpack(result.value, OptimizeToursResponseSchema))).toEqual([180, 190]);
});

test("the OpenAPI document describes the field", async () => {
  const { schemas } = (await (await fetch(`${server.url}/openapi.json`)).json()).components;
  expect(schemas["google.maps.routeoptimization.v1.ShipmentModel"].properties.tourwright).toEqual({
    $ref: "#/components/schemas/tourwright.v1.ModelExtensions",
  });
  expect(schemas["tourwright.v1.Traffic.Period"].properties).toHaveProperty("durationMultiple");
});
