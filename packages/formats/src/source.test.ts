import { describe, expect, test } from "vitest";
import { formatOfFileName, readRequest } from "./index.js";
import { readErrorOf } from "./testing/read-error-of.js";

const ENCODINGS = {
  "UTF-8": (text: string) => Buffer.from(text),
  "UTF-16LE": (text: string) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text: string) => Buffer.from(text, "utf16le").swap16(),
  "a string": (text: string) => text,
};

describe.each([
  ['\n{\n"label": "Zoë 🚚"\n}\n', '{\n\n  "lable": 1}'],
  ['# a comment\nlabel: "Zoë 🚚"\n', "# a comment\n\n  lable: 1"],
])("%j", (good, bad) => {
  test.each(Object.entries(ENCODINGS))("is read from %s, with or without a mark, with any line ends", (_, encode) => {
    for (const mark of ["", "\ufeff"]) {
      for (const lineEnd of ["\n", "\r\n", "\r"]) {
        const saved = (text: string) => encode(mark + text.replaceAll("\n", lineEnd));
        expect(readRequest(saved(good), { fileName: "request.txt" }).label).toBe("Zoë 🚚");
        expect(readErrorOf(saved(bad))).toMatchObject({ line: 3, column: 3 });
      }
    }
  });
});

test("a legacy code page is refused at its first letter", () => {
  const error = readErrorOf(Buffer.from('{\n"label": "Zoë"}', "latin1"));
  expect(error).toMatchObject({ line: 2, column: 13, message: expect.stringContaining("save it as UTF-8") });
});

test.each([
  [[], "empty"],
  [[0x20, 0x0a], "empty"],
  [[0x1f, 0x8b, 8, 0], "gzip"],
  [[0x50, 0x4b, 3, 4], "workbook"],
  [[0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0], "UTF-32"],
])("the bytes %j are refused as %s", (bytes, cause) => {
  expect(readErrorOf(Uint8Array.from(bytes), { fileName: "request.txtpb" }).message).toContain(cause);
});

test("the extension names the format, in any case", () => {
  const names = ["a.JSON", "a.txtpb", "a.b.textproto", "a.binpb", "json", "a.json/b", "a.constructor"];
  expect(names.map(formatOfFileName)).toEqual([
    "json",
    "textproto",
    "textproto",
    "binary",
    undefined,
    undefined,
    undefined,
  ]);
});
