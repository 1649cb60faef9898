import { at, delivery, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { isAllowed } from "../compile/lookups.js";
import { many, stagesFor } from "../testing/tiny-stage.js";

const DAY = 86_400;
const on = (day: number, opens: number, closes: number) => ({
  startTime: at(day * DAY + opens),
  endTime: at(day * DAY + closes),
});
const shift = (day: number, opens = 1000) =>
  van({ startTimeWindows: [on(day, opens, 9000)], endTimeWindows: [on(day, opens, 9000)] });
const open = (...timeWindows) => delivery(1, {}, { timeWindows });
const daily = many(16, (index) => open(...[0, 1, 2].map((day) => on(day, 2000 + index, 3000))));
const simplest = async (change = {}) => {
  const vehicles = [shift(0), shift(1), shift(2)];
  return (await stagesFor({ shipments: daily, vehicles, globalEndTime: at(3 * DAY), ...change }))[0].problem;
};

test("a week with the same hours each day is searched as one day, with one type of vehicle", async () => {
  const { uses, nodes, fleet } = await simplest();
  expect([uses.severalWindows, nodes.opens[3], nodes.closes[3]]).toEqual([false, 2003, 3000]);
  expect([...fleet.typeOf]).toEqual([0, 0, 0]);
});

test("shifts may begin at other hours on other days", async () => {
  const { uses, nodes, fleet } = await simplest({ vehicles: [shift(0), shift(1, 500), shift(2)] });
  expect(uses.severalWindows).toBe(false);
  expect(fleet.types.map((type) => nodes.opens[type.start])).toEqual([1000, 500]);
});

test("a customer is barred from the vehicles of the days on which it is closed", async () => {
  const { uses, fleet } = await simplest({ shipments: [open(on(0, 4000, 5000), on(2, 4000, 5000)), ...daily] });
  expect(uses.severalWindows).toBe(false);
  expect([...fleet.typeOf].map((type) => isAllowed(fleet, 0, type))).toEqual([true, false, true]);
});

test.each([
  ["hours that differ by day", { shipments: [open(on(0, 4000, 5000), on(1, 4000, 5001)), ...daily] }],
  ["a vehicle that works on several days", { vehicles: [shift(0), shift(1), van()] }],
  ["a price on the whole plan's duration", { globalDurationCostPerHour: 1 }],
])("the days stay apart with %s", async (_, change) => {
  expect((await simplest(change)).uses.severalWindows).toBe(true);
});
