import { expect, test } from "vitest";
import { phoneParts } from "./phone-numbers.js";

test.each([
  ["555-0101", ["5550101"]],
  ["030/555 0100-12", ["030555010012"]],
  ["+49 (0)30 555 0100 (back door)", ["+49305550100"]],
  ["0049 30 5550 1000", ["00493055501000"]],
  ["555 0101/555 0102", ["5550101", "5550102"]],
  ["555 0101 - 555 0102", ["5550101", "5550102"]],
  ["0171/5550101 / 030/5550102", ["01715550101", "0305550102"]],
  ["912 345 678 913 456 789", ["912345678", "913456789"]],
  ["(030) 555 0101, +44 20 5550 0102 or 5550103", ["0305550101", "+442055500102", "5550103"]],
  ["5550101\n5550102", ["5550101", "5550102"]],
  ["+351 912 345 678 913 456 789", []],
  ["ask at the desk", []],
])("%j dials %j, and loses no digit or letter", (cell, numbers) => {
  const parts = phoneParts(cell);
  expect(parts.flatMap(({ digits }) => digits ?? [])).toEqual(numbers);
  expect(
    parts
      .map(({ text }) => text)
      .join("")
      .replace(/\W/g, ""),
  ).toBe(cell.replace(/\W/g, ""));
});
