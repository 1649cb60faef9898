import { fromJson, type JsonObject } from "@bufbuild/protobuf";
import { OptimizeToursValidationError_FieldReferenceSchema } from "@tourwright/proto";
import { describe, expect, test } from "vitest";
import { locateFields } from "./index.js";

const JSON_TEXT = `{
  "label": "day",
  "model": {
    "shipments": [{},
      {"loadDemands": {"m3": {},
        "k\\u0067": {
          "amount": 5}}}],
    "duration_distance_matrices": [{"rows": [{"meters": [1,
      2]}]}]
  }
}`;

const TEXTPROTO = `# The same request, with the same fields at the same places.
  label: "day"
  model {
    shipments {}
      shipments { loadDemands { key: "m3" }
        load_demands { value {
          amount: 5 } key: "k\\147" } }
    durationDistanceMatrices { rows { meters: [1,
      2] } }
}`;

function reference([[name, element], ...rest]: [string, (number | string)?][]): JsonObject {
  const subField = rest.length > 0 ? reference(rest) : null;
  return { name, [typeof element === "string" ? "key" : "index"]: element ?? null, subField };
}

function locate(text: string | Uint8Array, ...steps: [string, (number | string)?][]) {
  const place = locateFields(text)(fromJson(OptimizeToursValidationError_FieldReferenceSchema, reference(steps)));
  return place && `${place.line}:${place.column}`;
}

describe.each([
  ["JSON", JSON_TEXT],
  ["textproto", TEXTPROTO],
])("in %s", (_, text) => {
  test("fields, list items and map entries are found", () => {
    expect(locate(text, ["label"])).toBe("2:3");
    expect(locate(text, ["shipments"])).toBe("4:5");
    expect(locate(text, ["shipments", 1])).toBe("5:7");
    expect(locate(text, ["shipments", 1], ["load_demands", "kg"])).toBe("6:9");
    expect(locate(text, ["shipments", 1], ["load_demands", "kg"], ["amount"])).toBe("7:11");
    expect(locate(text, ["duration_distance_matrices", 0], ["rows", 0], ["meters", 1])).toBe("9:7");
  });

  test("a field that is left out gets the place of the closest one around it", () => {
    expect(locate(text, ["shipments", 1], ["pickups", 0], ["tags"])).toBe("5:7");
    expect(locate(text, ["global_end_time"])).toBe("3:3");
  });
});

test("places are found in a bare model of many lines, in any order", () => {
  const locateIn = locateFields("vehicles {}\n".repeat(5000));
  const lineOf = (index: number) =>
    locateIn(fromJson(OptimizeToursValidationError_FieldReferenceSchema, { name: "vehicles", index }))?.line;
  expect([4999, 0, 1023, 1024, 3000].map(lineOf)).toEqual([5000, 1, 1024, 1025, 3001]);
});

test("binary input has no places", () => {
  expect(locate(Uint8Array.of(0x1a, 2, 0x12, 0), ["vehicles", 0])).toBeUndefined();
});
