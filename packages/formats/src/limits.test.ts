import { readFileSync } from "node:fs";
import {
  OptimizeToursValidationError_FieldReferenceSchema as ReferenceSchema,
  ShipmentModel_DurationDistanceMatrix_RowSchema as RowSchema,
  ShipmentSchema,
} from "@tourwright/proto";
import { expect, test } from "vitest";
import { readMessage, readRequest } from "./index.js";
import { LIMITS } from "./limits.js";
import { readErrorOf } from "./testing/read-error-of.js";
import { Trail } from "./trail.js";

test("too many bytes are refused unread", () => {
  expect(readErrorOf(new Uint8Array(LIMITS.bytes + 1)).message).toContain("limit of 500,000,000 bytes");
});

test.each([
  ["JSON", (count: number) => `{"vehicles": [{}${",{}".repeat(count - 1)}]}`],
  ["textproto", (count: number) => "vehicles {}\n".repeat(count)],
  ["binary", (count: number) => Buffer.from(`\x12\x03\xa0\x01\x01`.repeat(count), "latin1")],
])("%s takes as many vehicles as the limit, and no more", (_, fleet) => {
  expect(readRequest(fleet(50_000)).model?.vehicles).toHaveLength(50_000);
  expect(readErrorOf(fleet(50_001)).message).toContain(
    "vehicles[50000]: the input is over the limit of 50,000 vehicles",
  );
});

test("too many shipments are refused before the rest is read", () => {
  expect(readErrorOf(`${"shipments {}".repeat(200_001)} ???`).message).toContain("limit of 200,000 shipments");
});

test.each(['{"subField":', "sub_field {"])("%s nested without end is refused", (opening) => {
  expect(() => readMessage(ReferenceSchema, opening.repeat(100_000))).toThrow("limit of 64 levels of nesting");
});

test("too many matrix cells are refused", () => {
  const row = `{"durations":[${'"1s",'.repeat(5000)}"1s"]},`;
  const text = `{"durationDistanceMatrices":[{"rows":[${row.repeat(5000)}{}]}]}`;
  expect(readErrorOf(text).message).toContain(
    "rows[4999].durations: the input is over the limit of 25,000,000 matrix cells",
  );
});

test("too many matrix cells in textproto are refused at the first too many", () => {
  const row = `rows { durations [${"{},".repeat(5000)}{}] }\n`;
  expect(readErrorOf(`duration_distance_matrices {\n${row.repeat(5000)}}`)).toMatchObject({
    line: 5001,
    message: expect.stringContaining("rows[4999].durations[1]: the input is over the limit of 25,000,000 matrix cells"),
  });
});

test.each([
  [ShipmentSchema.field.pickups, "messages"],
  [RowSchema.field.meters, "numbers and strings"],
] as const)("%s counts towards the limit on %s", (field, limit) => {
  const trail = new Trail("");
  trail.count(field, LIMITS[limit], 0);
  expect(() => trail.count(field, 1, 0)).toThrow(limit);
});

test("the manual states every limit", () => {
  const page = readFileSync(new URL("../../../docs/formats.md", import.meta.url), "utf8")
    .toLowerCase()
    .replace(/ +/g, " ");
  for (const [what, limit] of Object.entries(LIMITS))
    expect(page).toContain(`| ${what} | ${limit.toLocaleString("en")} |`);
});
