import { create } from "@bufbuild/protobuf";
import { ShipmentRoute_EncodedPolylineSchema } from "@tourwright/proto";
import { expect, test } from "vitest";
import { smallPlan } from "../testing/plan.js";
import { toGeoJson } from "./index.js";

const DEPOT = [-122.3, 47.6];
const CUSTOMER = [-122.4, 47.7];

test("gives a line for each used vehicle and a point for each stop, longitude first", () => {
  const { request, response } = smallPlan();
  const { features } = toGeoJson(request, response);
  expect(features.map(({ properties, geometry }) => [properties.type, geometry?.coordinates ?? geometry])).toEqual([
    ["route", [DEPOT, CUSTOMER, DEPOT]],
    ["start", DEPOT],
    ["delivery", CUSTOMER],
    ["end", DEPOT],
    ["skipped pickup", null],
  ]);
  expect(features[0].properties).toMatchObject({ vehicle: "van", cost: 42, end: "2026-07-01T07:10:00Z" });
  expect(features[2].properties).toMatchObject({
    vehicle: "van",
    stop: 1,
    shipment: "sofa",
    start: "2026-07-01T06:15:00Z",
  });
});

test("follows a transition's polyline, and the route's before that", () => {
  const { request, response } = smallPlan();
  const points = create(ShipmentRoute_EncodedPolylineSchema, { points: "_ibE_seK_ibE_ibE" });
  const path = () => toGeoJson(request, response).features[0].geometry?.coordinates;
  const drawn = [
    [2, 1],
    [3, 2],
  ];
  response.routes[0].transitions[0].routePolyline = points;
  expect(path()).toEqual([...drawn, CUSTOMER, DEPOT]);
  response.routes[0].routePolyline = points;
  expect(path()).toEqual(drawn);
});

test("has labels for programs beside the names for people", () => {
  const { request, response } = smallPlan("A-17");
  [request.model.vehicles[0].displayName, request.model.shipments[0].displayName] = ["Ana", "Mill"];
  expect(toGeoJson(request, response).features[2].properties).toMatchObject({
    vehicle: "van",
    vehicleName: "Ana",
    shipment: "A-17",
    shipmentName: "Mill",
  });
});
