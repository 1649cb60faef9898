import { expect, test } from "vitest";
import { readErrorOf } from "./testing/read-error-of.js";

test.each([
  ["an unknown field", [0x1a, 5, 0x12, 3, 0x98, 0x06, 1], "model.vehicles[0]: unknown field number 99"],
  ["a wrong wire type", [0x18, 1], "model: expected wire type 2, but found 0"],
  ["a length past the end", [0x1a, 9, 0x12, 0], "cut short"],
  [
    "a field that overruns its message",
    [0x1a, 2, 0x39, 0, 0, 0, 0, 0, 0, 0, 0],
    "model.global_duration_cost_per_hour: the binary data is cut short",
  ],
  ["a string that is not UTF-8", [0x8a, 0x01, 1, 0xff], "label: this string is not valid UTF-8"],
])("%s is refused", (_, bytes, cause) => {
  expect(readErrorOf(Uint8Array.from(bytes), { format: "binary" }).message).toContain(cause);
});
