import { breaks, loadLimit, s, vehicle } from "./requests.js";
import { type Trigger, under } from "./triggers.js";

const nan = Number.NaN;
const duration = (routeDurationLimit: object) => vehicle({ routeDurationLimit });
const distance = (routeDistanceLimit: object) => vehicle({ routeDistanceLimit });
const soft = { softMaxDuration: s(100), costPerHourAfterSoftMax: 1 };
const quadratic = { maxDuration: s(500), quadraticSoftMaxDuration: s(100), costPerSquareHourAfterQuadraticSoftMax: 1 };
const lunch = { earliestStartTime: s(1200), latestStartTime: s(1300), minDuration: s(200) };
const pause = (part: object) => breaks({ breakRequests: [{ ...lunch, ...part }] });
const frequency = (part: object) =>
  breaks({
    breakRequests: [lunch],
    frequencyConstraints: [{ minBreakDuration: s(10), maxInterBreakDuration: s(500), ...part }],
  });
const extra = (type: string, seconds: number) => vehicle({ extraVisitDurationForVisitType: { [type]: s(seconds) } });

export const VEHICLE_ERRORS: Trigger[] = [
  ...under("vehicles[0].", [
    ["VEHICLE_ERROR", "travel_mode", vehicle({ travelMode: 7 as number })],
    ["VEHICLE_ERROR", "unloading_policy", vehicle({ unloadingPolicy: 7 as number })],
    ["VEHICLE_ERROR", "end_location.longitude", vehicle({ endLocation: { longitude: 181 } })],
    ["VEHICLE_EMPTY_START_TAG", "start_tags[0]", vehicle({ startTags: [""] })],
    ["VEHICLE_DUPLICATE_START_TAG", "start_tags[1]", vehicle({ startTags: ["a", "a"] })],
    ["VEHICLE_EMPTY_END_TAG", "end_tags[0]", vehicle({ endTags: [""] })],
    ["VEHICLE_DUPLICATE_END_TAG", "end_tags[1]", vehicle({ endTags: ["a", "a"] })],
    [
      "VEHICLE_IGNORED_WITH_USED_IF_ROUTE_IS_EMPTY",
      "used_if_route_is_empty",
      vehicle({ ignore: true, usedIfRouteIsEmpty: true }),
    ],
    ["VEHICLE_INVALID_COST_PER_KILOMETER", "cost_per_kilometer", vehicle({ costPerKilometer: -1 })],
    ["VEHICLE_INVALID_COST_PER_HOUR", "cost_per_hour", vehicle({ costPerHour: nan })],
    ["VEHICLE_INVALID_COST_PER_TRAVELED_HOUR", "cost_per_traveled_hour", vehicle({ costPerTraveledHour: Infinity })],
    ["VEHICLE_INVALID_FIXED_COST", "fixed_cost", vehicle({ fixedCost: Number.MAX_VALUE })],
    ["VEHICLE_INVALID_TRAVEL_DURATION_MULTIPLE", "travel_duration_multiple", vehicle({ travelDurationMultiple: 0 })],
    [
      "TIME_WINDOW_OUTSIDE_GLOBAL_TIME_WINDOW",
      "end_time_windows[0].end_time",
      vehicle({ endTimeWindows: [{ endTime: s(2001) }] }),
    ],
    [
      "DURATION_LIMIT_MAX_DURATION_NEGATIVE_OR_NAN",
      "travel_duration_limit.max_duration",
      vehicle({ travelDurationLimit: { maxDuration: s(-1) } }),
    ],
  ]),
  ...under("vehicles[0].extra_visit_duration_for_visit_type", [
    ["VEHICLE_EXTRA_VISIT_DURATION_NEGATIVE_OR_NAN", '["a"]', extra("a", -1)],
    ["VEHICLE_EXTRA_VISIT_DURATION_EXCEEDS_GLOBAL_DURATION", '["a"]', extra("a", 1001)],
    ["VEHICLE_EXTRA_VISIT_DURATION_EMPTY_KEY", '[""]', extra("", 1)],
  ]),
  ...under('vehicles[0].load_limits["kg"].', [
    ["LOAD_LIMIT_ERROR", "cost_per_kilometer.load_threshold", loadLimit({ costPerKilometer: { loadThreshold: -1n } })],
    [
      "LOAD_LIMIT_ERROR",
      "cost_per_traveled_hour.cost_per_unit_above_threshold",
      loadLimit({ costPerTraveledHour: { costPerUnitAboveThreshold: nan } }),
    ],
    [
      "LOAD_LIMIT_INVALID_COST_ABOVE_SOFT_MAX",
      "cost_per_unit_above_soft_max",
      loadLimit({ softMaxLoad: 1n, costPerUnitAboveSoftMax: -1 }),
    ],
    ["LOAD_LIMIT_SOFT_MAX_WITHOUT_COST_ABOVE_SOFT_MAX", "soft_max_load", loadLimit({ softMaxLoad: 1n })],
    [
      "LOAD_LIMIT_COST_ABOVE_SOFT_MAX_WITHOUT_SOFT_MAX",
      "cost_per_unit_above_soft_max",
      loadLimit({ costPerUnitAboveSoftMax: 1 }),
    ],
    ["LOAD_LIMIT_NEGATIVE_SOFT_MAX", "soft_max_load", loadLimit({ softMaxLoad: -1n, costPerUnitAboveSoftMax: 1 })],
    ["LOAD_LIMIT_MAX_LOAD_NEGATIVE_VALUE", "max_load", loadLimit({ maxLoad: -1n })],
    [
      "LOAD_LIMIT_SOFT_MAX_ABOVE_MAX",
      "soft_max_load",
      loadLimit({ maxLoad: 1n, softMaxLoad: 2n, costPerUnitAboveSoftMax: 1 }),
    ],
    ["INTERVAL_MIN_EXCEEDS_MAX", "start_load_interval", loadLimit({ startLoadInterval: { min: 2n, max: 1n } })],
    ["INTERVAL_NEGATIVE_MIN", "end_load_interval.min", loadLimit({ endLoadInterval: { min: -1n } })],
    ["INTERVAL_NEGATIVE_MAX", "end_load_interval.max", loadLimit({ endLoadInterval: { max: -1n } })],
    [
      "INTERVAL_MIN_EXCEEDS_CAPACITY",
      "start_load_interval.min",
      loadLimit({ maxLoad: 1n, startLoadInterval: { min: 2n } }),
    ],
    [
      "INTERVAL_MAX_EXCEEDS_CAPACITY",
      "start_load_interval.max",
      loadLimit({ maxLoad: 1n, startLoadInterval: { max: 2n } }),
    ],
    ["AMOUNT_ERROR", "start_load_interval.min", loadLimit({ startLoadInterval: { min: 2n ** 60n } })],
  ]),
  ...under("vehicles[0].route_distance_limit.", [
    ["DISTANCE_LIMIT_ERROR", "cost_per_kilometer_below_soft_max", distance({ costPerKilometerBelowSoftMax: 1 })],
    [
      "DISTANCE_LIMIT_INVALID_COST_AFTER_SOFT_MAX",
      "cost_per_kilometer_above_soft_max",
      distance({ softMaxMeters: 1n, costPerKilometerAboveSoftMax: -1 }),
    ],
    ["DISTANCE_LIMIT_SOFT_MAX_WITHOUT_COST_AFTER_SOFT_MAX", "soft_max_meters", distance({ softMaxMeters: 1n })],
    [
      "DISTANCE_LIMIT_COST_AFTER_SOFT_MAX_WITHOUT_SOFT_MAX",
      "cost_per_kilometer_above_soft_max",
      distance({ costPerKilometerAboveSoftMax: 1 }),
    ],
    ["DISTANCE_LIMIT_NEGATIVE_MAX", "max_meters", distance({ maxMeters: -1n })],
    [
      "DISTANCE_LIMIT_NEGATIVE_SOFT_MAX",
      "soft_max_meters",
      distance({ softMaxMeters: -1n, costPerKilometerAboveSoftMax: 1 }),
    ],
    [
      "DISTANCE_LIMIT_SOFT_MAX_LARGER_THAN_MAX",
      "soft_max_meters",
      distance({ maxMeters: 1n, softMaxMeters: 2n, costPerKilometerAboveSoftMax: 1 }),
    ],
  ]),
  ...under("vehicles[0].route_duration_limit.", [
    [
      "DURATION_LIMIT_SOFT_MAX_DURATION_NEGATIVE_OR_NAN",
      "soft_max_duration",
      duration({ ...soft, softMaxDuration: s(-1) }),
    ],
    [
      "DURATION_LIMIT_INVALID_COST_PER_HOUR_AFTER_SOFT_MAX",
      "cost_per_hour_after_soft_max",
      duration({ ...soft, costPerHourAfterSoftMax: -1 }),
    ],
    ["DURATION_LIMIT_SOFT_MAX_WITHOUT_COST_AFTER_SOFT_MAX", "soft_max_duration", duration({ softMaxDuration: s(1) })],
    [
      "DURATION_LIMIT_COST_AFTER_SOFT_MAX_WITHOUT_SOFT_MAX",
      "cost_per_hour_after_soft_max",
      duration({ costPerHourAfterSoftMax: 1 }),
    ],
    ["DURATION_LIMIT_SOFT_MAX_LARGER_THAN_MAX", "soft_max_duration", duration({ ...soft, maxDuration: s(99) })],
    [
      "DURATION_LIMIT_QUADRATIC_SOFT_MAX_DURATION_NEGATIVE_OR_NAN",
      "quadratic_soft_max_duration",
      duration({ ...quadratic, quadraticSoftMaxDuration: s(-1) }),
    ],
    [
      "DURATION_LIMIT_INVALID_COST_AFTER_QUADRATIC_SOFT_MAX",
      "cost_per_square_hour_after_quadratic_soft_max",
      duration({ ...quadratic, costPerSquareHourAfterQuadraticSoftMax: nan }),
    ],
    [
      "DURATION_LIMIT_QUADRATIC_SOFT_MAX_WITHOUT_COST_PER_SQUARE_HOUR",
      "quadratic_soft_max_duration",
      duration({ ...quadratic, costPerSquareHourAfterQuadraticSoftMax: undefined }),
    ],
    [
      "DURATION_LIMIT_COST_PER_SQUARE_HOUR_WITHOUT_QUADRATIC_SOFT_MAX",
      "cost_per_square_hour_after_quadratic_soft_max",
      duration({ ...quadratic, quadraticSoftMaxDuration: undefined }),
    ],
    [
      "DURATION_LIMIT_QUADRATIC_SOFT_MAX_LARGER_THAN_MAX",
      "quadratic_soft_max_duration",
      duration({ ...quadratic, maxDuration: s(99) }),
    ],
    [
      "DURATION_LIMIT_DIFF_BETWEEN_MAX_AND_QUADRATIC_SOFT_MAX_TOO_LARGE",
      "quadratic_soft_max_duration",
      duration({ ...quadratic, maxDuration: s(86501) }),
    ],
  ]),
  ...under("vehicles[0].break_rule", [
    [
      "BREAK_RULE_EMPTY",
      "",
      breaks({ frequencyConstraints: [{ minBreakDuration: s(1), maxInterBreakDuration: s(1) }] }),
    ],
    [
      "BREAK_REQUEST_NON_SCHEDULABLE",
      ".break_requests[1].latest_start_time",
      breaks({ breakRequests: [lunch, lunch] }),
    ],
  ]),
  ...under("vehicles[0].break_rule.break_requests[0].", [
    ["BREAK_ERROR", "earliest_start_time", pause({ earliestStartTime: s(-1) })],
    ["BREAK_REQUEST_UNSPECIFIED_DURATION", "min_duration", pause({ minDuration: undefined })],
    ["BREAK_REQUEST_UNSPECIFIED_EARLIEST_START_TIME", "earliest_start_time", pause({ earliestStartTime: undefined })],
    ["BREAK_REQUEST_UNSPECIFIED_LATEST_START_TIME", "latest_start_time", pause({ latestStartTime: undefined })],
    ["BREAK_REQUEST_DURATION_NEGATIVE_OR_NAN", "min_duration", pause({ minDuration: s(0) })],
    ["BREAK_REQUEST_DURATION_EXCEEDS_GLOBAL_DURATION", "min_duration", pause({ minDuration: s(1001) })],
    [
      "BREAK_REQUEST_LATEST_START_TIME_BEFORE_EARLIEST_START_TIME",
      "latest_start_time",
      pause({ latestStartTime: s(1199) }),
    ],
    [
      "BREAK_REQUEST_EARLIEST_START_TIME_BEFORE_GLOBAL_START_TIME",
      "earliest_start_time",
      pause({ earliestStartTime: s(999) }),
    ],
    ["BREAK_REQUEST_LATEST_END_TIME_AFTER_GLOBAL_END_TIME", "latest_start_time", pause({ latestStartTime: s(1801) })],
  ]),
  ...under("vehicles[0].break_rule.frequency_constraints[0].", [
    [
      "BREAK_FREQUENCY_MAX_INTER_BREAK_DURATION_NEGATIVE_OR_NAN",
      "max_inter_break_duration",
      frequency({ maxInterBreakDuration: s(0) }),
    ],
    [
      "BREAK_FREQUENCY_MIN_BREAK_DURATION_NEGATIVE_OR_NAN",
      "min_break_duration",
      frequency({ minBreakDuration: s(-1) }),
    ],
    [
      "BREAK_FREQUENCY_MIN_BREAK_DURATION_EXCEEDS_GLOBAL_DURATION",
      "min_break_duration",
      frequency({ minBreakDuration: s(1001) }),
    ],
    [
      "BREAK_FREQUENCY_MISSING_MAX_INTER_BREAK_DURATION",
      "max_inter_break_duration",
      frequency({ maxInterBreakDuration: undefined }),
    ],
    ["BREAK_FREQUENCY_MISSING_MIN_BREAK_DURATION", "min_break_duration", frequency({ minBreakDuration: undefined })],
  ]),
];
