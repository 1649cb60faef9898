import { matrix, model, ROWS, s } from "./requests.js";
import { type Trigger, under } from "./triggers.js";

const DURATIONS = ROWS.map(({ durations }) => ({ durations }));
const RUSH = { startTime: s(1200), durationMultiple: 1.6 };

export const periods = (...list: object[]) => model({ tourwright: { traffic: { periods: list } } });
/** A model with a matrix for each of the `own` tags, and one period with a matrix for each of the `given`. */
export const periodMatrices = (own: string[], given: string[], rows: object[] = DURATIONS) =>
  matrix({
    vehicles: own.map((tag) => ({ startTags: ["a", tag].filter(Boolean), endTags: ["a"] })),
    durationDistanceMatrices: own.map((vehicleStartTag) => ({ rows: ROWS, vehicleStartTag })),
    tourwright: {
      traffic: {
        periods: [{ startTime: s(1200), matrices: given.map((vehicleStartTag) => ({ rows, vehicleStartTag })) }],
      },
    },
  });
const rows = (...list: object[]) => periodMatrices([""], [""], list);

export const TRAFFIC_ERRORS: Trigger[] = under("tourwright.traffic.", [
  ["SHIPMENT_MODEL_ERROR", "time_zone", model({ tourwright: { traffic: { timeZone: "Europe/Porto" } } })],
  ["SHIPMENT_MODEL_ERROR", "periods[1].start_time", periods(RUSH, {})],
  ["SHIPMENT_MODEL_ERROR", "periods[0].start_time", periods({ startTime: s(-1) })],
  ["SHIPMENT_MODEL_ERROR", "periods[1].start_time", periods(RUSH, RUSH)],
  ["SHIPMENT_MODEL_ERROR", "periods[1].start_time", periods(RUSH, { startTime: s(1199) })],
  ...[0, -1, 0.0009, 1001, Number.NaN, Infinity].map(
    (durationMultiple): Trigger => [
      "SHIPMENT_MODEL_ERROR",
      "periods[0].duration_multiple",
      periods({ ...RUSH, durationMultiple }),
    ],
  ),
  ...under("periods[0].matrices", [
    ["DURATION_SECONDS_MATRIX_ERROR", "", periods({ ...RUSH, matrices: [{ rows: DURATIONS }] })],
    ["DURATION_SECONDS_MATRIX_ERROR", "[0].rows", rows()],
    ["DURATION_SECONDS_MATRIX_ERROR", "[0].rows", rows(DURATIONS[0])],
    ["DURATION_SECONDS_MATRIX_ERROR", "[0].rows[1].durations", rows(DURATIONS[0], { durations: [s(1)] })],
    [
      "DURATION_SECONDS_MATRIX_DURATION_NEGATIVE_OR_NAN",
      "[0].rows[1].durations[0]",
      rows(DURATIONS[0], { durations: [s(-1), s(0)] }),
    ],
    ["TAG_ERROR", "[0].vehicle_start_tag", periodMatrices([""], ["van"])],
    ["TAG_ERROR", "[1].vehicle_start_tag", periodMatrices([""], ["", ""])],
    ["TAG_ERROR", "[1].vehicle_start_tag", periodMatrices(["van", "bike"], ["van", "van"])],
    ["TAG_ERROR", "[1].vehicle_start_tag", periodMatrices(["van", "bike"], ["van", ""])],
    ["TAG_ERROR", "", periodMatrices(["van", "bike"], ["van"])],
  ]),
]);

export const TRAFFIC_ADVICE: Trigger[] = under("tourwright.traffic.periods[0].", [
  ["WARNING_TRAFFIC_WITHOUT_EFFECT", "start_time", periods({ ...RUSH, startTime: s(2000) })],
  ["WARNING_TRAFFIC_WITHOUT_EFFECT", "start_time", periods({ ...RUSH, startTime: s(500) }, { startTime: s(1000) })],
  [
    "WARNING_TRAFFIC_WITHOUT_EFFECT",
    "start_time",
    periods({ ...RUSH, startTime: s(500) }, { startTime: s(600) }, { ...RUSH, startTime: s(3000) }),
  ],
  ["WARNING_TRAFFIC_WITHOUT_EFFECT", "matrices[0].rows[0].meters", rows(...ROWS)],
]);
