import fc from "fast-check";
import { expect, test } from "vitest";
import { readRequest } from "../index.js";
import { layOut, layouts, writtenModels } from "../testing/matrix-text.js";
import { readErrorOf } from "../testing/read-error-of.js";
import { liftRows } from "./lifted-rows.js";

const encodings = fc.constantFrom<(text: string) => string | Uint8Array>(
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
);

test("a matrix reads as its JSON does, however it is written", () => {
  const property = fc.property(writtenModels, layouts, encodings, ({ tokens, json }, gaps, encode) => {
    expect(readRequest(encode(layOut(tokens, gaps)))).toEqual(readRequest(JSON.stringify(json)));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a fault in or after a matrix is reported at its line and column", () => {
  const property = fc.property(
    writtenModels,
    layouts,
    encodings,
    fc.noBias(fc.nat()),
    fc.constantFrom("x", "e", "..", "-1"),
    ({ tokens }, gaps, encode, choice, suffix) => {
      const at = choice % tokens.length;
      const isNumber = /^[\d.-]/.test(tokens[at]) && tokens[at] !== "0x10";
      const faulty = tokens.with(at, isNumber ? tokens[at] + suffix : "?");
      const before = layOut(faulty.slice(0, at + 1), gaps).slice(0, -faulty[at].length);
      const lines = before.split(/\r\n?|\n/);
      expect(readErrorOf(encode(layOut(faulty, gaps)))).toMatchObject({
        line: lines.length,
        column: lines[lines.length - 1].length + 1,
        message: expect.stringContaining(isNumber ? `cannot read ${faulty[at]}` : 'found "?"'),
      });
    },
  );
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test.each([
  ["durations { seconds: 1 seconds: 2 }", "durations[0].seconds: this field is given twice"],
  ["durations { nanos: 2147483648 }", "durations[0].nanos: cannot read 2147483648"],
  ["durations { seconds: 1.5 }", "durations[0].seconds: cannot read 1.5"],
  ["durations { seconds: 1 >", 'durations[0]: expected a field name or "}"'],
  ["meters: [1, 02]", "meters[1]: cannot read 02"],
  ["meters: [1,]", "meters[1]: expected a value"],
  ["meters: 1meters: 2", 'expected a field name or "}", but found ":"'],
  ["metersx: 1", 'unknown field "metersx"'],
])("a row with %s is refused", (fields, message) => {
  const error = readErrorOf(`durationDistanceMatrices { rows { meters: 1 }\n rows { ${fields} } }`);
  expect(error).toMatchObject({
    line: 2,
    message: expect.stringContaining(message),
    path: expect.stringContaining("rows[1]"),
  });
});

test("a comment in a row must be UTF-8 too", () => {
  const text = "durationDistanceMatrices { rows {\n meters: 1 } rows { # München\n } }";
  expect(readErrorOf(Buffer.from(text, "latin1"))).toMatchObject({ line: 2, column: 24 });
});

test("only a row with an unusual number is left to the general reader", () => {
  const text = `rows: [<durations:<seconds:5> meters:1.5e3>, { durations { seconds: 0x5 } }, { # ü\r\n meters: [1, 2] }]`;
  expect(liftRows(Buffer.from(text)).map((row) => row?.cells.meters)).toEqual([[1500], undefined, [1, 2]]);
});
