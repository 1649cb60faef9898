import { fromJson } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema } from "@tourwright/proto";
import { Traffic_Matrix_RowSchema } from "@tourwright/proto/tourwright/v1/extensions_pb";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readRequest, writeMessage } from "./index.js";
import { LIMITS } from "./limits.js";
import { readErrorOf } from "./testing/read-error-of.js";
import { Trail } from "./trail.js";

const FORMATS = ["json", "textproto", "binary"] as const;
const few = (item) => fc.array(item, { maxLength: 3 });
const row = fc.record({ durations: few(fc.nat(9000).map((count) => `${count}s`)), meters: few(fc.nat(9000)) });
const matrices = few(fc.record({ rows: few(row), vehicleStartTag: fc.constantFrom("", "van", "\n  rows: {}") }));
const period = fc.record(
  { startTime: fc.constant("2027-03-01T07:30:00Z"), durationMultiple: fc.constantFrom(0, 1.6), matrices },
  { requiredKeys: [] },
);
const inPeriod = (rows) => ({ model: { tourwright: { traffic: { periods: [{ matrices: [{ rows }] }] } } } });
const written = (json, format) =>
  writeMessage(OptimizeToursRequestSchema, fromJson(OptimizeToursRequestSchema, json), format);

test.each(FORMATS)("traffic passes whole through %s, beside the model's own matrices", (format) => {
  fc.assert(
    fc.property(matrices, few(period), (durationDistanceMatrices, periods) => {
      const json = { model: { durationDistanceMatrices, tourwright: { traffic: { periods, timeZone: "UTC" } } } };
      expect(readRequest(written(json, format), { format })).toEqual(fromJson(OptimizeToursRequestSchema, json));
    }),
    { seed: 25 },
  );
});

test("a period's rows may come before the model's, in a bare model", () => {
  const { model } = readRequest(`
    tourwright { traffic { periods { matrices { rows { durations { seconds: 9 } } } } } }
    duration_distance_matrices { rows { durations { seconds: 5 } } }`);
  expect(model.tourwright.traffic.periods[0].matrices[0].rows[0].durations).toMatchObject([{ seconds: 9n }]);
  expect(model.durationDistanceMatrices[0].rows[0].durations).toMatchObject([{ seconds: 5n }]);
});

test.each(["json", "textproto"])("in %s, equal cells of a period share one message", (format) => {
  const { model } = readRequest(written(inPeriod([{ durations: ["7s", "7s"] }]), format), { format });
  const { durations } = model.tourwright.traffic.periods[0].matrices[0].rows[0];
  expect(durations[0]).toBe(durations[1]);
});

test("textproto has a period's row on one line", () => {
  const text = new TextDecoder().decode(written(inPeriod([{ durations: ["7s", "8s"] }]), "textproto"));
  expect(text).toContain("durations: [{ seconds: 7 }, { seconds: 8 }]");
});

test.each([
  `{"tourwright": {"traffic": {"periods": [{"matrices": [{"rows": [
    {"durations": ["0s", "5s"]},
    {"durations": ["5s", "soon"]}]}]}]}}}`,
  `tourwright { traffic { periods { matrices {
    rows { durations: [{}, { seconds: 5 }] }
    rows { durations: [{ seconds: 5 }, { seconds: soon }] } } } } }`,
])("a bad cell in a period is named with its line", (text) => {
  expect(readErrorOf(text)).toMatchObject({
    line: 3,
    message: expect.stringContaining("tourwright.traffic.periods[0].matrices[0].rows[1].durations[1]"),
  });
});

test("a period's cells count as matrix cells, and not as messages", () => {
  const trail = new Trail("");
  trail.count(Traffic_Matrix_RowSchema.field.durations, LIMITS["matrix cells"], 0);
  expect(() => trail.count(Traffic_Matrix_RowSchema.field.durations, 1, 0)).toThrow("matrix cells");
});
