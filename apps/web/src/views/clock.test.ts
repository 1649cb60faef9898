import { expect, test } from "vitest";
import { Clock } from "./clock.js";

const at = (text) => Date.parse(text) / 1000;
const tickTimes = (clock, from, to, count) =>
  clock.ticks({ start: at(from), end: at(to) }, count).map((tick) => clock.time(tick));

test("a span names its last day only if that is another day in the zone", () => {
  const span = { start: at("2026-06-01T20:00Z"), end: at("2026-06-01T23:00Z") };
  expect(new Clock("UTC").span(span)).toBe("20:00–23:00");
  expect(new Clock("Europe/Berlin").span(span)).toMatch(/^22:00–Tue,? 2 Jun 01:00$/);
});

test("ticks are round on the local clock", () => {
  const times = tickTimes(new Clock("Asia/Kathmandu"), "2026-06-01T03:00:20Z", "2026-06-01T06:00Z", 4);
  expect(times).toEqual(["09:00", "10:00", "11:00"]);
});

test("ticks stay round when the clocks change", () => {
  const clock = new Clock("Europe/Berlin");
  expect(tickTimes(clock, "2026-03-28T22:30Z", "2026-03-29T17:00Z", 4)).toEqual(["00:00", "06:00", "12:00", "18:00"]);
  expect(tickTimes(clock, "2026-10-23T12:00Z", "2026-10-27T12:00Z", 4)).toEqual(Array(4).fill("00:00"));
});

test("ticks are round for a plan that starts at the epoch, whose margin lies before it", () => {
  expect(tickTimes(new Clock("UTC"), "1969-12-31T23:59:15Z", "1970-01-01T00:09Z", 3)).toEqual(["00:00", "00:05"]);
});
