import { decode } from "@mapbox/polyline";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TravelRequestError } from "./index.js";
import { NOWHERE, resolveTravel } from "./internal.js";
import { deliveryAt, legHome, legOut, pathOfFinding, requestOf, routeOf } from "./testing/requests.js";

const east = (longitude) => ({ latitude: 0, longitude });
const METERS_PER_DEGREE = 111195.08;
const geodesic = { useGeodesicDistances: true, geodesicMetersPerSecond: 10 };

describe("matrices", () => {
  const model = {
    vehicles: [
      { startTags: ["slow", "depot"], endTags: ["yard"] },
      { startTags: ["depot", "fast"], endTags: ["unlisted"] },
    ],
    shipments: [{ pickups: [{ tags: ["other", "in", "out"] }] }],
    durationDistanceMatrixSrcTags: ["out", "depot"],
    durationDistanceMatrixDstTags: ["spare", "yard", "in"],
    durationDistanceMatrices: [
      { vehicleStartTag: "fast", rows: [{ durations: ["1s", "2s", "3s"] }, { durations: ["4s", "5s", "6.5s"] }] },
      {
        vehicleStartTag: "slow",
        rows: [
          { durations: ["10s", "20.4s", "30s"], meters: [1, 2, 3] },
          { durations: ["40s", "50s", "60s"], meters: [4, 5, 6] },
        ],
      },
    ],
  };

  test("each vehicle reads its own matrix, by source and target tag", async () => {
    const { travel, warnings } = await resolveTravel(requestOf({ model }));
    expect(legOut(travel, 0, 0)).toEqual({ seconds: 60, meters: 6 });
    expect(legHome(travel, 0, 0)).toEqual({ seconds: 20, meters: 2 });
    expect(legOut(travel, 1, 0)).toEqual({ seconds: 7, meters: 0 });
    expect(travel.vehicleEnd[1]).toBe(NOWHERE);
    expect(travel.profiles[0].seconds.buffer).toBeInstanceOf(SharedArrayBuffer);
    expect(warnings).toEqual([]);
  });

  test("a vehicle with no matrix is an error", async () => {
    const error = await resolveTravel(requestOf({ model: { ...model, vehicles: [{}] } })).catch((thrown) => thrown);
    expect(error.errors.map(pathOfFinding)).toEqual(["vehicles[0].start_tags"]);
  });

  test("polylines cannot be drawn, and a warning says so", async () => {
    const { warnings } = await resolveTravel(requestOf({ model, populatePolylines: true }));
    expect(warnings.map(pathOfFinding)).toEqual(["populate_polylines"]);
  });
});

describe("locations", () => {
  test("geodesic legs agree with the haversine formula", async () => {
    const degrees = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
    const point = fc.record({ latitude: degrees(80), longitude: degrees(180) }, { noNullPrototype: true });
    const haversine = (angle) => Math.sin((angle * Math.PI) / 360) ** 2;
    const cosine = (angle) => Math.cos((angle * Math.PI) / 180);
    const property = fc.asyncProperty(point, point, async (a, b) => {
      const model = { vehicles: [{ startLocation: a }], shipments: [deliveryAt(b)] };
      const { travel } = await resolveTravel(requestOf({ ...geodesic, model }));
      const h =
        haversine(a.latitude - b.latitude) +
        cosine(a.latitude) * cosine(b.latitude) * haversine(a.longitude - b.longitude);
      const { meters, seconds } = legOut(travel, 0, 0);
      expect(meters).toBeCloseTo(2 * 6371008.8 * Math.asin(Math.min(1, Math.sqrt(h))), 0);
      expect(seconds).toBe(Math.round(meters / 10));
    });
    await fc.assert(property, { seed: 1 });
  });

  test("the estimate depends on the travel mode, and warns", async () => {
    const vehicles = [{ startLocation: east(0), travelMode: "WALKING" }, { startLocation: east(0) }];
    const { travel, warnings } = await resolveTravel(
      requestOf({ model: { vehicles, shipments: [deliveryAt(east(1))] } }),
    );
    const meters = 1.3 * METERS_PER_DEGREE;
    expect(legOut(travel, 0, 0).meters).toBeCloseTo(meters, 1);
    expect(legOut(travel, 0, 0).seconds).toBe(Math.round((meters / 5000) * 3600));
    expect(legOut(travel, 1, 0).seconds).toBe(Math.round((meters / 40000) * 3600));
    expect(warnings.map((warning) => warning.errorMessage)).toEqual([expect.stringContaining("estimate")]);
  });

  test("equal places share an index, and a visit may depart from elsewhere", async () => {
    const shipments = [
      {
        deliveries: [{ arrivalLocation: east(1), departureWaypoint: { location: { latLng: east(2) } } }],
        pickups: [{ arrivalWaypoint: { location: { latLng: east(0) } } }, {}],
      },
    ];
    const { travel } = await resolveTravel(requestOf({ model: { vehicles: [{ startLocation: east(0) }], shipments } }));
    expect([...travel.vehicleStart, ...travel.vehicleEnd]).toEqual([0, NOWHERE]);
    expect([...travel.visitArrival]).toEqual([0, NOWHERE, 1]);
    expect([...travel.visitDeparture]).toEqual([0, NOWHERE, 2]);
  });

  test("a placeId needs a lookup", async () => {
    const shipments = [{ pickups: [{ arrivalWaypoint: { placeId: "bakery" } }] }];
    const request = requestOf({ ...geodesic, model: { vehicles: [{ startLocation: east(0) }], shipments } });
    for (const places of [undefined, new Map([["mill", east(2)]])]) {
      const error = await resolveTravel(request, { places }).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(TravelRequestError);
      expect(error.errors.map(pathOfFinding)).toEqual(["shipments[0].pickups[0].arrival_waypoint.place_id"]);
    }
    const { travel } = await resolveTravel(request, { places: new Map([["bakery", east(1)]]) });
    expect(legOut(travel, 0, 0).meters).toBeCloseTo(METERS_PER_DEGREE, 1);
  });

  test("each kind of field that has no effect gets one warning", async () => {
    const startWaypoint = { location: { latLng: east(0), heading: 0 }, sideOfRoad: true, vehicleStopover: true };
    const vehicle = { startWaypoint, travelMode: "WALKING", routeModifiers: { avoidTolls: true } };
    const shipments = [{ deliveries: [{ arrivalLocation: east(1), avoidUTurns: true }] }];
    const request = requestOf({
      ...geodesic,
      model: { vehicles: [vehicle, vehicle], shipments },
    });
    const { warnings } = await resolveTravel(request);
    expect(warnings.map(pathOfFinding)).toEqual([
      "vehicles[0].travel_mode",
      "vehicles[0].route_modifiers.avoid_tolls",
      "shipments[0].deliveries[0].avoid_u_turns",
      "vehicles[0].start_waypoint.location.heading",
      "vehicles[0].start_waypoint.side_of_road",
      "vehicles[0].start_waypoint.vehicle_stopover",
    ]);
    expect(warnings[1].errorMessage).toBe("avoid_tolls has no effect with geodesic distances. It is set 2 times.");
  });
});

describe("straight polylines", () => {
  const model = {
    vehicles: [{ startLocation: east(0) }, { startLocation: east(0) }],
    shipments: [deliveryAt(east(1)), { deliveries: [{ arrivalLocation: east(2), departureLocation: east(3.123456) }] }],
  };
  const longitudes = (owner) => owner.routePolyline && decode(owner.routePolyline.points, 5).map((point) => point[1]);

  async function draw(flags) {
    const routes = [routeOf(0, 1, 0), routeOf(1)];
    await (await resolveTravel(requestOf({ ...geodesic, ...flags, model }))).addPolylines(routes);
    return routes;
  }

  test("for routes", async () => {
    const [used, unused] = await draw({ populatePolylines: true });
    expect(longitudes(used)).toEqual([0, 2, 3.12346, 1]);
    expect(used.transitions).toEqual([]);
    expect(unused).toEqual(routeOf(1));
  });

  test("for transitions", async () => {
    const [used] = await draw({ populateTransitionPolylines: true });
    expect(used.transitions.map(longitudes)).toEqual([[0, 2], [3.12346, 1], [1]]);
    expect(used.routePolyline).toBeUndefined();
  });
});
