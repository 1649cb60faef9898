import { matrix, PARIS, s, shipment, VISIT, visit, windows } from "./requests.js";
import { type Trigger, under } from "./triggers.js";

const nan = Number.NaN;
const early = { softStartTime: s(1200), costPerHourBeforeSoftStartTime: 1 };
const late = { softEndTime: s(1200), costPerHourAfterSoftEndTime: 1 };

export const SHIPMENT_ERRORS: Trigger[] = [
  ...under("shipments[0]", [
    ["SHIPMENT_NO_PICKUP_NO_DELIVERY", "", shipment({ pickups: [], deliveries: [] })],
    ["SHIPMENT_INVALID_PENALTY_COST", ".penalty_cost", shipment({ penaltyCost: -1 })],
    ["SHIPMENT_INVALID_PENALTY_COST", ".penalty_cost", shipment({ penaltyCost: Infinity })],
    [
      "SHIPMENT_ALLOWED_VEHICLE_INDEX_OUT_OF_BOUNDS",
      ".allowed_vehicle_indices[1]",
      shipment({ allowedVehicleIndices: [0, 1] }),
    ],
    [
      "SHIPMENT_DUPLICATE_ALLOWED_VEHICLE_INDEX",
      ".allowed_vehicle_indices[1]",
      shipment({ allowedVehicleIndices: [0, 0] }),
    ],
    [
      "SHIPMENT_INCONSISTENT_COST_FOR_VEHICLE_SIZE_WITHOUT_INDEX",
      ".costs_per_vehicle",
      shipment({ costsPerVehicle: [1, 2] }),
    ],
    [
      "SHIPMENT_INCONSISTENT_COST_FOR_VEHICLE_SIZE_WITH_INDEX",
      ".costs_per_vehicle",
      shipment({ costsPerVehicleIndices: [0] }),
    ],
    ["SHIPMENT_INVALID_COST_FOR_VEHICLE", ".costs_per_vehicle[0]", shipment({ costsPerVehicle: [nan] })],
    [
      "SHIPMENT_COST_FOR_VEHICLE_INDEX_OUT_OF_BOUNDS",
      ".costs_per_vehicle_indices[0]",
      shipment({ costsPerVehicle: [1], costsPerVehicleIndices: [-1] }),
    ],
    [
      "SHIPMENT_DUPLICATE_COST_FOR_VEHICLE_INDEX",
      ".costs_per_vehicle_indices[1]",
      shipment({ costsPerVehicle: [1, 1], costsPerVehicleIndices: [0, 0] }),
    ],
    ["AMOUNT_NEGATIVE_VALUE", '.load_demands["kg"].amount', shipment({ loadDemands: { kg: { amount: -1n } } })],
    ["AMOUNT_ERROR", '.load_demands["kg"].amount', shipment({ loadDemands: { kg: { amount: 2n ** 53n } } })],
  ]),
  ...under("shipments[0].pickup_to_delivery_", [
    [
      "SHIPMENT_PD_LIMIT_WITHOUT_PICKUP_AND_DELIVERY",
      "time_limit",
      shipment({ pickups: [], pickupToDeliveryTimeLimit: s(1) }),
    ],
    ["SHIPMENT_PD_TIME_LIMIT_DURATION_NEGATIVE_OR_NAN", "time_limit", shipment({ pickupToDeliveryTimeLimit: s(-1) })],
    [
      "SHIPMENT_PD_ABSOLUTE_DETOUR_LIMIT_DURATION_NEGATIVE_OR_NAN",
      "absolute_detour_limit",
      shipment({ pickupToDeliveryAbsoluteDetourLimit: s(0, -1) }),
    ],
    [
      "SHIPMENT_PD_RELATIVE_DETOUR_LIMIT_INVALID",
      "relative_detour_limit",
      shipment({ pickupToDeliveryRelativeDetourLimit: -0.5 }),
    ],
  ]),
  ...under("shipments[0].pickups[0]", [
    ["VISIT_REQUEST_EMPTY_TAG", ".tags[0]", visit({ tags: [""] })],
    ["VISIT_REQUEST_DUPLICATE_TAG", ".tags[2]", visit({ tags: ["a", "b", "a"] })],
    ["VISIT_REQUEST_DURATION_NEGATIVE_OR_NAN", ".duration", visit({ duration: s(-1) })],
    ["VISIT_REQUEST_DURATION_NEGATIVE_OR_NAN", ".duration", visit({ duration: s(1, 1e9) })],
    ["VISIT_REQUEST_DURATION_EXCEEDS_GLOBAL_DURATION", ".duration", visit({ duration: s(1001) })],
    ["VISIT_REQUEST_ERROR", ".cost", visit({ cost: -1 })],
    ["VISIT_REQUEST_ERROR", ".visit_types[1]", visit({ visitTypes: ["a", "a"] })],
    ["VISIT_REQUEST_ERROR", ".arrival_location.latitude", visit({ arrivalLocation: { latitude: 91 } })],
    ["VISIT_REQUEST_ERROR", ".arrival_location.longitude", visit({ arrivalLocation: { longitude: nan } })],
    ["VISIT_REQUEST_ERROR", ".arrival_location", visit({ arrivalWaypoint: {} })],
    ["VISIT_REQUEST_ERROR", ".departure_waypoint", visit({ departureWaypoint: {} })],
    [
      "VISIT_REQUEST_ERROR",
      ".departure_waypoint.location.lat_lng",
      visit({ departureWaypoint: { locationType: { case: "location", value: {} } } }),
    ],
    [
      "VISIT_REQUEST_ERROR",
      ".departure_waypoint.location.heading",
      visit({ departureWaypoint: { locationType: { case: "location", value: { latLng: PARIS, heading: 361 } } } }),
    ],
    ["VISIT_REQUEST_ERROR", "", visit({ arrivalLocation: undefined, departureLocation: PARIS })],
    ["VISIT_REQUEST_ERROR", ".arrival_location", matrix({ shipments: [{ pickups: [{ ...VISIT, tags: ["b"] }] }] })],
  ]),
  ...under("shipments[0].pickups[0].time_windows", [
    ["TIME_WINDOW_INVALID_START_TIME", "[0].start_time", windows({ startTime: s(-1) })],
    ["TIME_WINDOW_INVALID_END_TIME", "[0].end_time", windows({ endTime: s(1.7e12) })],
    ["TIME_WINDOW_INVALID_SOFT_START_TIME", "[0].soft_start_time", windows({ ...early, softStartTime: s(1200, -1) })],
    ["TIME_WINDOW_INVALID_SOFT_END_TIME", "[0].soft_end_time", windows({ ...late, softEndTime: s(-1) })],
    ["TIME_WINDOW_OUTSIDE_GLOBAL_TIME_WINDOW", "[0].start_time", windows({ startTime: s(999) })],
    ["TIME_WINDOW_OUTSIDE_GLOBAL_TIME_WINDOW", "[0].soft_end_time", windows({ ...late, softEndTime: s(2001) })],
    ["TIME_WINDOW_START_TIME_AFTER_END_TIME", "[0]", windows({ startTime: s(1501), endTime: s(1500) })],
    [
      "TIME_WINDOW_INVALID_COST_PER_HOUR_BEFORE_SOFT_START_TIME",
      "[0].cost_per_hour_before_soft_start_time",
      windows({ ...early, costPerHourBeforeSoftStartTime: -1 }),
    ],
    [
      "TIME_WINDOW_INVALID_COST_PER_HOUR_AFTER_SOFT_END_TIME",
      "[0].cost_per_hour_after_soft_end_time",
      windows({ ...late, costPerHourAfterSoftEndTime: nan }),
    ],
    [
      "TIME_WINDOW_COST_BEFORE_SOFT_START_TIME_WITHOUT_SOFT_START_TIME",
      "[0].cost_per_hour_before_soft_start_time",
      windows({ costPerHourBeforeSoftStartTime: 1 }),
    ],
    [
      "TIME_WINDOW_COST_AFTER_SOFT_END_TIME_WITHOUT_SOFT_END_TIME",
      "[0].cost_per_hour_after_soft_end_time",
      windows({ costPerHourAfterSoftEndTime: 1 }),
    ],
    [
      "TIME_WINDOW_SOFT_START_TIME_WITHOUT_COST_BEFORE_SOFT_START_TIME",
      "[0].soft_start_time",
      windows({ softStartTime: s(1200) }),
    ],
    [
      "TIME_WINDOW_SOFT_END_TIME_WITHOUT_COST_AFTER_SOFT_END_TIME",
      "[0].soft_end_time",
      windows({ softEndTime: s(1200) }),
    ],
    [
      "TIME_WINDOW_OVERLAPPING_ADJACENT_OR_EARLIER_THAN_PREVIOUS",
      "[1]",
      windows({ endTime: s(1500) }, { startTime: s(1500) }),
    ],
    [
      "TIME_WINDOW_OVERLAPPING_ADJACENT_OR_EARLIER_THAN_PREVIOUS",
      "[1]",
      windows({ startTime: s(1500) }, { endTime: s(1100) }),
    ],
    ["TIME_WINDOW_START_TIME_AFTER_SOFT_START_TIME", "[0].soft_start_time", windows({ ...early, startTime: s(1201) })],
    ["TIME_WINDOW_SOFT_END_TIME_AFTER_END_TIME", "[0].soft_end_time", windows({ ...late, endTime: s(1199) })],
    [
      "TIME_WINDOW_COST_BEFORE_SOFT_START_TIME_SET_AND_MULTIPLE_WINDOWS",
      "[0].cost_per_hour_before_soft_start_time",
      windows({ ...early, endTime: s(1300) }, { startTime: s(1400) }),
    ],
    [
      "TIME_WINDOW_COST_AFTER_SOFT_END_TIME_SET_AND_MULTIPLE_WINDOWS",
      "[0].cost_per_hour_after_soft_end_time",
      windows({ ...late, endTime: s(1300) }, { startTime: s(1400) }),
    ],
  ]),
];
