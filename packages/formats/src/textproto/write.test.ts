import { OptimizeToursRequestSchema } from "@tourwright/proto";
import { expect, test } from "vitest";
import { readRequest } from "../index.js";
import { writeTextproto } from "./write.js";

test("matrix rows are written as lists, and a label that looks like one is left alone", () => {
  const text = `model: {
  duration_distance_matrices: {
    rows: {
      durations: [{ seconds: 0 }, { seconds: 1 nanos: 5 }]
      meters: [1e+21, -infinity, nan]
    }
    rows: {
    }
  }
}
label: "\\n    rows: {}"
`;
  expect(writeTextproto(OptimizeToursRequestSchema, readRequest(text))).toBe(text);
});
