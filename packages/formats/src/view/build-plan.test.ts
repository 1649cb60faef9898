import { OptimizeToursResponseSchema } from "@tourwright/proto";
import { expect, test } from "vitest";
import { readMessage, readRequest } from "../index.js";
import { buildPlan } from "./build-plan.js";

const request = readRequest(`
  shipments {
    pickups {
      arrival_waypoint { location { lat_lng { latitude: 1 longitude: 1 } } }
      departure_location { latitude: 2 longitude: 2 }
    }
  }
  shipments { penalty_cost: 5 }
  vehicles {}
  vehicles { start_location { latitude: 0.5 longitude: 0 } }`);

function planOf(routeFields) {
  const text = `routes {} routes { vehicle_index: 1 visits { is_pickup: true } ${routeFields} }
    skipped_shipments { index: 1 reasons { code: DEMAND_EXCEEDS_VEHICLE_CAPACITY example_exceeded_capacity_type: "kg" } }`;
  return buildPlan({ request, response: readMessage(OptimizeToursResponseSchema, text) });
}

// 38.5, -120.2 and then 40.7, -120.95.
const POLYLINE = 'route_polyline { points: "_p~iF~ps|U_ulLnnqC" }';

test.each([
  ["straight, through the departure location", "transitions {} transitions {}", "0.5,0 1,1 2,2"],
  ["along the route's polyline", `transitions {} transitions {} ${POLYLINE}`, "38.5,-120.2 40.7,-120.95"],
  ["along a leg's polyline", `transitions { ${POLYLINE} } transitions {}`, "38.5,-120.2 40.7,-120.95 2,2"],
])("a route is drawn %s", (_, fields, path) => {
  expect(planOf(fields).routes.map((route) => route.path.join(" "))).toEqual([path]);
});

test("without an explanation, a skipped shipment shows the response's reasons", () => {
  expect(planOf("").skipped).toMatchObject([
    { name: "Shipment 1", penalty: 5, summary: "demand exceeds vehicle capacity (kg)" },
  ]);
});
