import { toJson } from "@bufbuild/protobuf";
import { fromText } from "@bufbuild/protobuf/txtpb";
import { OptimizeToursRequestSchema, ShipmentModelSchema } from "@tourwright/proto";
import { expect, test } from "vitest";
import { readRequest } from "../index.js";
import { readErrorOf } from "../testing/read-error-of.js";

test("reads both spellings of names, and leaves strings and comments alone", () => {
  const text = `# startTags { "
    model {
      vehicles { startTags: "endTags" end_tags: ['a#b', "c" "d"]; travelMode: WALKING, fixedCost: 1e2 }
      shipments: [{ pickups < avoidUTurns: true duration { seconds: 0x10 } > }, {}]
      shipments { loadDemands { key: "weightKg" value { amount: 9007199254740993 } } penaltyCost: -inf }
    }  # no newline`;
  expect(toJson(OptimizeToursRequestSchema, readRequest(text))).toEqual({
    model: {
      vehicles: [{ startTags: ["endTags"], endTags: ["a#b", "cd"], travelMode: "WALKING", fixedCost: 100 }],
      shipments: [
        { pickups: [{ avoidUTurns: true, duration: "16s" }] },
        {},
        { loadDemands: { weightKg: { amount: "9007199254740993" } }, penaltyCost: "-Infinity" },
      ],
    },
  });
});

test.each([
  [
    "startTags: 'a' startTag: 'b'",
    18,
    'vehicles[1].startTag: unknown field "startTag" in Vehicle; the nearest known name is "startTags"',
  ],
  ["startTags: 'a' fixedCost: cheap", 29, "vehicles[1].fixedCost: cannot read cheap"],
  ["travelMode: FLYING", 15, "use one of TRAVEL_MODE_UNSPECIFIED, DRIVING, WALKING"],
  ["label: van", 10, "expected a string"],
  ["label 'van'", 9, 'expected ":" after label'],
  ["label: 'van", 10, "never closed"],
  ["label: 'a' label: 'b'", 14, "given twice"],
  ["loadLimits { key: 'kg' value { maxLoad: 1.5 } }", 43, 'loadLimits["kg"].maxLoad: cannot read 1.5'],
  ["loadLimits { key: 'kg' value { maxLoad: 9223372036854775808 } }", 43, "out of range"],
  ["loadLimits { key: kg }", 21, "cannot read kg"],
  ["loadLimits { kg { } }", 16, 'only "key" and "value"'],
  ["routeDurationLimit { maxDuration: '1s' }", 37, "a time such as { seconds: 300 }"],
  ["// note", 3, "comments start with #"],
])("%s is refused at column %i", (fields, column, cause) => {
  const error = readErrorOf(`vehicles {}\nvehicles {\n  ${fields}\n}`);
  expect(error).toMatchObject({ line: 3, column, message: expect.stringContaining(cause) });
});

test("a missing brace is reported with the message that stays open", () => {
  expect(readErrorOf("model { vehicles { label: 'a' }").message).toBe(
    'model: expected a field name or "}", but found the end of the input',
  );
});

test.each([
  "vehicles { fixed_cost: - 1.f cost_per_hour: .5 ignore: t used_if_route_is_empty: false travel_mode: 2 }",
  String.raw`vehicles { label: "\303\274\n" display_name: "🚚" load_limits { value { max_load: 010 } key: 'k' "g" } }`,
  'vehicles { load_limits [{ key: "kg" value { max_load: 1 } }, { key: "kg" }, {}] start_waypoint { place_id: "" } }',
  "vehicles { start_waypoint { place_id: 'a' } } shipments { allowed_vehicle_indices: [0x1, 2147483647, -0] }",
])("%s means what it does to the library", (text) => {
  expect(readRequest(text).model).toEqual(fromText(ShipmentModelSchema, text));
});
