import { decode } from "@mapbox/polyline";
import { describe, expect, test } from "vitest";
import { resolveTravel } from "./internal.js";
import { openTravel } from "./node.js";
import { deliveryAt, legHome, legOut, pathOfFinding, requestOf, routeOf } from "./testing/requests.js";
import { at, metersOf, PLACES } from "./testing/town.js";
import { deliveries, useTown, van } from "./testing/town-fixture.js";

const about = (meters) => expect.closeTo(meters, -1.5);

describe("on roads", () => {
  const town = useTown();

  describe.each(["osm", "valhalla", "osrm"])("through %s", (engine) => {
    const resolve = async (request, options = {}) => {
      const { roads } = await openTravel({ [engine]: engine === "osm" ? town.extract : town.server.url });
      return resolveTravel(request, { roads, ...options });
    };

    test("a one-way street makes legs asymmetric", async () => {
      const { travel, warnings } = await resolve(deliveries([at(700, 0)], [van(at(500, 0))]));
      expect(legOut(travel, 0, 0).meters).toEqual(about(200));
      expect(legHome(travel, 0, 0).meters).toEqual(about(1000));
      expect(legHome(travel, 0, 0).seconds).toBeGreaterThan(3 * legOut(travel, 0, 0).seconds);
      expect(warnings).toEqual([]);
    });

    test("a walker takes the footpath, slowly, or a warning says that it drives", async () => {
      const start = at(400, 400);
      const fleet = [van(start), van(start, { travelMode: "WALKING" }), van(start, { travelMode: "DRIVING" })];
      const { travel, warnings } = await resolve(deliveries([at(600, 600)], fleet));
      expect(legOut(travel, 0, 0).meters).toEqual(about(400));
      expect([...travel.vehicleProfile]).toEqual(engine === "osrm" ? [0, 0, 0] : [0, 1, 0]);
      expect(warnings.map(pathOfFinding)).toEqual(engine === "osrm" ? ["vehicles[1].travel_mode"] : []);
      if (engine === "osrm") return;
      expect(legOut(travel, 1, 0).meters).toEqual(about(283));
      expect(legOut(travel, 1, 0).seconds).toBeGreaterThan(2 * legOut(travel, 0, 0).seconds);
    });

    test("a two-wheeler takes a lane that is closed to cars, or a warning says that it drives", async () => {
      const fleet = ["DRIVING", "TWO_WHEELER"].map((travelMode) => van(at(1000, 1000), { travelMode }));
      const { travel, warnings } = await resolve(deliveries([at(1200, 1200)], fleet));
      const meters = [0, 1].map((vehicle) => legOut(travel, vehicle, 0).meters);
      expect(meters).toEqual([400, engine === "osrm" ? 400 : 283].map(about));
      expect(warnings.map(pathOfFinding)).toEqual(engine === "osrm" ? ["vehicles[1].travel_mode"] : []);
    });

    test.each([
      ["avoidTolls", at(1400, 1400), PLACES.beyondToll, 2100, 2928],
      ["avoidHighways", at(0, 1400), PLACES.beyondMotorway, 3100, 3500],
      ["avoidFerries", at(0, 600), PLACES.beyondFerry, 1600, 13_385],
    ])("%s takes the long way round", async (modifier, start, village, direct, roundabout) => {
      const fleet = [van(start), van(start, { routeModifiers: { [modifier]: true } })];
      const { travel, warnings } = await resolve(deliveries([village], fleet));
      expect([0, 1].map((vehicle) => legOut(travel, vehicle, 0).meters)).toEqual([about(direct), about(roundabout)]);
      expect(warnings).toEqual([]);
    });

    test("a heading and a side of the road decide the way in", async () => {
      const latLng = at(900, 785);
      const waypoints = [
        { location: { latLng } },
        { location: { latLng, heading: 90 } },
        { location: { latLng, heading: 270 } },
        { location: { latLng }, sideOfRoad: true },
        { location: { latLng: at(900, 815) }, sideOfRoad: true },
      ];
      const shipments = waypoints.map((arrivalWaypoint) => ({ deliveries: [{ arrivalWaypoint }] }));
      const { travel, warnings } = await resolve(requestOf({ model: { vehicles: [van()], shipments } }));
      const meters = waypoints.map((_, visit) => legOut(travel, 0, visit).meters);
      expect(meters).toEqual([200, 200, 800, 200, 800].map(about));
      expect(warnings).toEqual([]);
    });

    test("a tag makes a vehicle a truck or a bicycle, or a warning says that it is a car", async () => {
      const tagged = (...startTags) => van(at(1400, 1400), { startTags });
      const tags = [
        "tourwright:truck height=3.8",
        "Tourwright:Truck height = 3,2m, weight=7.5 t",
        "tourwright:bicycle",
        "tourwright:car",
      ];
      const { travel, warnings } = await resolve(
        deliveries(
          [PLACES.beyondToll],
          tags.map((tag) => tagged("cold", tag)),
        ),
      );
      const legs = tags.map((_, vehicle) => legOut(travel, vehicle, 0));
      expect(warnings.map(pathOfFinding)).toEqual(engine === "osrm" ? ["vehicles[0].start_tags[1]"] : []);
      expect(legs.map(({ meters }) => meters)).toEqual([engine === "osrm" ? 2100 : 2928, 2100, 2100, 2100].map(about));
      expect(legs[2].seconds > 2 * legs[3].seconds).toBe(engine !== "osrm");
    });

    test("avoidUTurns sends a vehicle on round the block, or gets a warning", async () => {
      const shipments = [false, true].map((avoidUTurns) => ({
        deliveries: [{ arrivalLocation: at(900, 790), avoidUTurns }],
      }));
      const { travel, warnings } = await resolve(requestOf({ model: { vehicles: [van()], shipments } }));
      expect([0, 1].map((visit) => legHome(travel, 0, visit).meters)).toEqual(
        [200, engine === "osm" ? 800 : 200].map(about),
      );
      expect(warnings.map(pathOfFinding)).toEqual(engine === "osm" ? [] : ["shipments[1].deliveries[0].avoid_u_turns"]);
    });

    test("a visit may depart from another place", async () => {
      const shipments = [{ deliveries: [{ arrivalLocation: at(900, 800), departureLocation: at(1300, 800) }] }];
      const { travel } = await resolve(requestOf({ model: { vehicles: [van()], shipments } }));
      expect([legOut(travel, 0, 0).meters, legHome(travel, 0, 0).meters]).toEqual([about(200), about(600)]);
    });

    test("islands and points far from a road are named, and cost the others nothing", async () => {
      const lost = [PLACES.island, PLACES.farIsland, PLACES.sea, PLACES.offTheMap];
      const request = deliveries([at(900, 800), ...lost, at(700, -300)]);
      request.model.shipments[1].label = "lighthouse";
      const { travel, warnings, unreachableShipments } = await resolve(request);
      expect([...unreachableShipments]).toEqual([1, 2, 3, 4]);
      expect(warnings.map(pathOfFinding)).toEqual(
        [1, 2, 3, 4].map((n) => `shipments[${n}].deliveries[0].arrival_location`),
      );
      expect(warnings[0].errorMessage).toContain('shipment 1 ("lighthouse") is skipped');
      expect(warnings[2].errorMessage).toContain("more than 500 m from any road");
      for (const visit of unreachableShipments) {
        const noLeg = { seconds: Number.POSITIVE_INFINITY, meters: Number.POSITIVE_INFINITY };
        expect([legOut(travel, 0, visit), legHome(travel, 0, visit)]).toEqual([noLeg, noLeg]);
      }
      expect([legOut(travel, 0, 0).meters, legOut(travel, 0, 5).meters]).toEqual([about(200), about(1000)]);
    });

    test("the sea is no free leg for a vehicle with no start and no end", async () => {
      const { unreachableShipments } = await resolve(deliveries([PLACES.sea, PLACES.depot], [{}]));
      expect([...unreachableShipments]).toEqual([0]);
    });

    test("a depot at sea loses its vehicle, and an alternative at sea loses only itself", async () => {
      const shipments = [{ deliveries: [PLACES.sea, at(900, 800)].flatMap((point) => deliveryAt(point).deliveries) }];
      const resolved = await resolve(requestOf({ model: { vehicles: [van(PLACES.sea), van()], shipments } }));
      expect(resolved.unreachableShipments.size).toBe(0);
      expect(resolved.warnings.map((warning) => warning.errorMessage)).toEqual([
        expect.stringContaining("vehicle 0 stays unused"),
        expect.stringContaining("shipment 0 cannot be served there"),
      ]);
    });

    test("polylines follow the streets at precision 5, with each vehicle's profile", async () => {
      const flags = { populatePolylines: true, populateTransitionPolylines: true };
      const fleet = [van(at(500, 0)), { startLocation: at(1400, 1400), routeModifiers: { avoidTolls: true } }];
      const resolved = await resolve(deliveries([at(700, 0), PLACES.beyondToll], fleet, flags), {
        polylinesOnly: true,
      });
      const routes = [routeOf(0, 0), routeOf(1, 1)];
      expect(await resolved.addPolylines(routes)).toEqual([]);
      const corners = ({ routePolyline }) =>
        decode(routePolyline.points, 5)
          .map((point) => metersOf(point).map((meters) => Math.round(meters / 10) * 10))
          .join(" ");
      const [out, home] = ["500,0 600,0 700,0", "800,0 800,200 600,200 400,200 400,0 500,0"];
      expect(routes[0].transitions.map(corners)).toEqual([out, `700,0 ${home}`]);
      expect(corners(routes[0])).toBe(`${out} ${home}`);
      expect(corners(routes[1])).toBe("1400,1400 2400,2400 3400,1400 3500,1400");
      expect(town.server.pairsAsked()).toBe(0);
    });

    test("a leg with no road is drawn straight, with a warning", async () => {
      const resolved = await resolve(deliveries([PLACES.island], [van()], { populatePolylines: true }));
      const routes = [routeOf(0, 0)];
      expect((await resolved.addPolylines(routes))[0].errorMessage).toContain("2 of the legs");
      expect(decode(routes[0].routePolyline.points, 5)).toHaveLength(3);
    });

    test("geodesic distances win over an engine", async () => {
      const geodesic = { useGeodesicDistances: true, geodesicMetersPerSecond: 1 };
      const { travel } = await resolve(deliveries([PLACES.sea], [van()], geodesic));
      expect(legOut(travel, 0, 0).meters).toEqual(about(1600));
    });
  });

  const onMap = async (request, config) => resolveTravel(request, await openTravel({ osm: town.extract, ...config }));

  test("the usual vehicle is that of all who have no tag and no other travel mode", async () => {
    const fleet = [{}, { startTags: ["tourwright:car"] }, { travelMode: "WALKING" }, { travelMode: 5 }].map((fields) =>
      van(at(1400, 1400), fields),
    );
    const { travel, warnings } = await onMap(deliveries([PLACES.beyondToll], fleet), { roadVehicle: "truck" });
    expect(fleet.map((_, vehicle) => legOut(travel, vehicle, 0).meters)).toEqual([2928, 2100, 2100, 2100].map(about));
    expect(warnings).toEqual([]);
  });

  test.each([
    [{ startTags: ["tourwright:lorry"] }, "names no kind of vehicle"],
    [{ startTags: ["tourwright:truck axles=3"] }, 'sets "axles"'],
    [{ startTags: ["tourwright:truck weight=7500"] }, "weight in tonnes"],
    [{ startTags: ["tourwright:truck height=12ft"] }, "height in metres"],
    [{ startTags: ["tourwright:bicycle width=1"] }, "only a truck has"],
    [{ startTags: ["tourwright:truck", "tourwright:bicycle"] }, "Keep one"],
    [{ startTags: ["tourwright:truck"], travelMode: "WALKING" }, "WALKING"],
    [{ startTags: ["tourwright:bicycle"], travelMode: "TWO_WHEELER" }, "TWO_WHEELER"],
  ])("%j is refused", async (fields, message) => {
    const { errors } = await onMap(deliveries([PLACES.depot], [van(), van(PLACES.depot, fields)])).catch(
      (thrown) => thrown,
    );
    expect(errors.map(pathOfFinding)).toEqual(["vehicles[1].start_tags[0]"]);
    expect(errors[0].errorMessage).toContain(message);
  });

  test("a heading that no road follows gets a warning", async () => {
    const shipments = [90, 0].map((heading) => ({
      deliveries: [{ arrivalWaypoint: { location: { latLng: at(900, 800), heading } } }],
    }));
    const { warnings } = await onMap(requestOf({ model: { vehicles: [van()], shipments } }));
    expect(warnings.map(pathOfFinding)).toEqual(["shipments[1].deliveries[0].arrival_waypoint.location.heading"]);
  });
});
