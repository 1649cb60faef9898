import type { JsonObject } from "@bufbuild/protobuf";
import { at, between, delivery, kg, lineRequest, pickup, plan, ride, route, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { evaluate } from "./evaluate.js";

const ONE_STOP = "0 d0@200 400";
const NESTED = "0 p0@100 p1@200 d1@300 d0@400 800";
const CROSSED = "0 p0@100 p1@200 d0@400 d1@500 800";
const rides = (first: JsonObject = {}, second: JsonObject = {}) => [ride(1, 4, first), ride(2, 3, second)];
const typed = rides({ shipmentType: "a" }, { shipmentType: "b" });
const onVan = (more: JsonObject, shipment = delivery(2, kg(5))) => ({ vehicles: [van(more)], shipments: [shipment] });
const lunch = { earliestStartTime: at(100), latestStartTime: at(300), minDuration: "50s" };
const withLunch = onVan({ breakRule: { breakRequests: [lunch] } }, delivery(2, {}, { duration: "100s" }));
const resting = (start: number, duration: number) =>
  route("0 d0@260 700", { breaks: [{ startTime: at(start), duration: `${duration}s` }] });
const needs = (dependent: string, required: string, requirementMode: string) => ({
  shipments: typed,
  shipmentTypeRequirements: [
    { dependentShipmentTypes: [dependent], requiredShipmentTypeAlternatives: [required], requirementMode },
  ],
});
const apart = (incompatibilityMode: string) => ({
  shipments: typed,
  shipmentTypeIncompatibilities: [{ types: ["a", "b"], incompatibilityMode }],
});
const twoVans = { vehicles: [van(), van()], shipments: [delivery(2), delivery(2)] };

test.each<[string, number | undefined, JsonObject, ...(string | JsonObject)[]]>([
  [
    "shipments.deliveries.time_windows.end_time",
    50,
    { shipments: [delivery(2, {}, { timeWindows: [between(0, 150), between(900, 950)] })] },
    ONE_STOP,
  ],
  [
    "shipments.deliveries.time_windows.start_time",
    10,
    { shipments: [delivery(2, {}, { timeWindows: [between(0, 150), between(210, 950)] })] },
    ONE_STOP,
  ],
  ["vehicles.start_time_windows.start_time", 7, onVan({ startTimeWindows: [between(7, 9)] }), ONE_STOP],
  ["vehicles.end_time_windows.end_time", 1, onVan({ endTimeWindows: [between(0, 399)] }), ONE_STOP],
  ["global_start_time", 5, { ...onVan({}), globalStartTime: at(5) }, ONE_STOP],
  ["global_end_time", 1, onVan({}), "0 d0@200 10001"],
  ["routes.transitions.total_duration", 1, onVan({}), "0 d0@199 400"],
  ["vehicles.load_limits.max_load", 2, onVan({ loadLimits: { kg: { maxLoad: 3 } } }), ONE_STOP],
  [
    "vehicles.load_limits.start_load_interval.max",
    1,
    onVan({ loadLimits: { kg: { startLoadInterval: { max: 4 } } } }),
    ONE_STOP,
  ],
  [
    "vehicles.load_limits.end_load_interval.max",
    2,
    onVan({ loadLimits: { kg: { startLoadInterval: { min: 8 }, endLoadInterval: { max: 1 } } } }),
    ONE_STOP,
  ],
  [
    "vehicles.route_duration_limit.max_duration",
    100,
    onVan({ routeDurationLimit: { maxDuration: "400s" } }),
    "0 d0@200 500",
  ],
  [
    "vehicles.travel_duration_limit.max_duration",
    30,
    onVan({ travelDurationLimit: { maxDuration: "370s" } }),
    "0 d0@200 500",
  ],
  ["vehicles.route_distance_limit.max_meters", 1, onVan({ routeDistanceLimit: { maxMeters: 3999 } }), ONE_STOP],
  [
    "transition_attributes.distance_limit.max_meters",
    500,
    { ...onVan({}), transitionAttributes: [{ srcTag: "2", excludedDstTag: "2", distanceLimit: { maxMeters: 1500 } }] },
    ONE_STOP,
  ],
  ["vehicles.ignore", undefined, onVan({ ignore: true }), ONE_STOP],
  ["shipments.ignore", undefined, onVan({}, delivery(2, { ignore: true })), ONE_STOP],
  [
    "shipments.allowed_vehicle_indices",
    undefined,
    { ...twoVans, shipments: [delivery(2, { allowedVehicleIndices: [1] })] },
    ONE_STOP,
  ],
  ["shipments.pickups", undefined, { shipments: [ride(1, 2)] }, ONE_STOP],
  ["shipments.deliveries", undefined, { shipments: [ride(1, 2)] }, "0 d0@200 p0@300 400"],
  ["shipments.deliveries", undefined, onVan({}), "0 d0@200 d0@200 400"],
  ["shipments", undefined, twoVans, ONE_STOP, ONE_STOP],
  ["shipments.pickup_to_delivery_time_limit", 20, { shipments: rides({ pickupToDeliveryTimeLimit: "280s" }) }, NESTED],
  [
    "shipments.pickup_to_delivery_absolute_detour_limit",
    150,
    { shipments: rides({}, { pickupToDeliveryAbsoluteDetourLimit: "50s" }) },
    CROSSED,
  ],
  [
    "shipments.pickup_to_delivery_relative_detour_limit",
    1.5,
    { shipments: rides({}, { pickupToDeliveryRelativeDetourLimit: 0.5 }) },
    CROSSED,
  ],
  [
    "vehicles.unloading_policy",
    undefined,
    { vehicles: [van({ unloadingPolicy: "LAST_IN_FIRST_OUT" })], shipments: rides() },
    CROSSED,
  ],
  [
    "vehicles.unloading_policy",
    undefined,
    { vehicles: [van({ unloadingPolicy: "FIRST_IN_FIRST_OUT" })], shipments: rides() },
    NESTED,
  ],
  ["shipment_type_incompatibilities", undefined, apart("NOT_IN_SAME_VEHICLE_SIMULTANEOUSLY"), NESTED],
  [
    "shipment_type_incompatibilities",
    undefined,
    apart("NOT_PERFORMED_BY_SAME_VEHICLE"),
    "0 p1@200 d1@300 p0@500 d0@800 1200",
  ],
  ["shipment_type_requirements", undefined, needs("b", "a", "PERFORMED_BY_SAME_VEHICLE"), "0 p1@200 d1@300 600"],
  ["shipment_type_requirements", undefined, needs("a", "b", "IN_SAME_VEHICLE_AT_PICKUP_TIME"), CROSSED],
  ["shipment_type_requirements", undefined, needs("b", "a", "IN_SAME_VEHICLE_AT_DELIVERY_TIME"), CROSSED],
  ["vehicles.break_rule.break_requests", undefined, withLunch, "0 d0@260 700"],
  ["vehicles.break_rule.break_requests", undefined, withLunch, resting(250, 50)],
  ["vehicles.break_rule.break_requests.earliest_start_time", 10, withLunch, resting(90, 50)],
  ["vehicles.break_rule.break_requests.latest_start_time", 100, withLunch, resting(400, 50)],
  ["vehicles.break_rule.break_requests.min_duration", 5, withLunch, resting(100, 45)],
  [
    "vehicles.break_rule.frequency_constraints.max_inter_break_duration",
    50,
    onVan({
      breakRule: {
        breakRequests: [lunch],
        frequencyConstraints: [{ minBreakDuration: "50s", maxInterBreakDuration: "500s" }],
      },
    }),
    resting(100, 50),
  ],
  ["max_active_vehicles", 1, { ...twoVans, maxActiveVehicles: 1 }, ONE_STOP, "0 d1@200 400"],
  [
    "precedence_rules.offset_duration",
    40,
    {
      ...twoVans,
      precedenceRules: [
        { firstIndex: 0, firstIsDelivery: true, secondIndex: 1, secondIsDelivery: true, offsetDuration: "60s" },
      ],
    },
    ONE_STOP,
    "0 d1@220 420",
  ],
])("finds %s broken by %s, and nothing else", async (rule, excess, model, ...routes) => {
  const { violations } = await evaluate(lineRequest(model), plan(...routes));
  expect(violations.map((one) => [one.rule.replace("model.", ""), one.excess])).toEqual([[rule, excess]]);
});

test.each<[string, JsonObject, string | JsonObject]>([
  ["a break on the way", withLunch, resting(100, 50)],
  [
    "a break before the start",
    withLunch,
    route("150 d0@350 650", { breaks: [{ startTime: at(100), duration: "50s" }] }),
  ],
  ["incompatible types in turn", apart("NOT_IN_SAME_VEHICLE_SIMULTANEOUSLY"), "0 p1@200 d1@300 p0@500 d0@800 1200"],
  ["a required type aboard", needs("b", "a", "IN_SAME_VEHICLE_AT_DELIVERY_TIME"), NESTED],
  [
    "limits met exactly",
    onVan({ loadLimits: { kg: { maxLoad: 5 } }, routeDistanceLimit: { maxMeters: 4000 } }),
    ONE_STOP,
  ],
])("accepts %s", async (_, model, given) => {
  expect((await evaluate(lineRequest(model), plan(given))).violations).toEqual([]);
});

test("a return can feed a later delivery, unless the two are kept apart", async () => {
  const request = lineRequest({
    ...onVan({ loadLimits: { kg: { maxLoad: 6 } } }),
    shipments: [pickup(1, kg(5)), delivery(2, kg(5))],
  });
  const given = plan("0 p0@100 d1@200 400");
  expect((await evaluate(request, given)).violations).toEqual([]);
  const { violations } = await evaluate(request, given, { keepDeliveriesAndReturnsApart: true });
  expect(violations.map((one) => one.message)).toEqual(["vehicle 0 is 4 kg over its load limit of 6"]);
});

test.each([
  ["0 d0@210 d1@310 610", "the delivery of shipment 0 is 10 s off its frozen time"],
  ["0 d1@300 d0@400 600", "the delivery of shipment 0 is frozen as visit 0 of vehicle 0"],
  ["0 d0@200 d1@300 d2@400 600", "shipment 2 has to stay skipped"],
])("holds %s against the injected constraint", async (given, message) => {
  const injectedSolutionConstraint = {
    routes: [route("0 d0@200 d1@300 600")],
    skippedShipments: [{ index: 2 }],
    constraintRelaxations: [{ relaxations: [{ level: "RELAX_ALL_AFTER_THRESHOLD", thresholdVisitCount: 2 }] }],
  };
  const request = lineRequest({ shipments: [delivery(2), delivery(3), delivery(2)] }, { injectedSolutionConstraint });
  expect((await evaluate(request, plan(given))).violations.map((one) => one.message)).toEqual([message]);
});
