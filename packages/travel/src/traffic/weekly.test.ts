import fc from "fast-check";
import { expect, test } from "vitest";
import { TYPICAL_WEEK, weeklyPeriods } from "./weekly.js";

const at = (time: string) => Date.parse(time) / 1000;
const shown = (periods: { start: number; multiple: number }[]) =>
  periods.map(({ start, multiple }) => `${new Date(start * 1000).toISOString().slice(5, 16)} ${multiple}`);

test("the rush hours keep their local time when the clocks go forward, and spare the weekend", () => {
  const span = { start: at("2027-03-26T17:00Z"), end: at("2027-03-29T12:00Z") };
  expect(shown(weeklyPeriods(TYPICAL_WEEK, "Europe/Lisbon", span))).toEqual([
    "03-26T17:00 1.5",
    "03-26T19:00 1",
    "03-29T06:30 1.5",
    "03-29T08:30 1",
  ]);
});

test("a row holds exactly when the local clock shows its hours", () => {
  const changes = [
    ["Europe/Berlin", "2027-03-28T01:00Z"],
    ["Europe/Berlin", "2027-10-31T01:00Z"],
    ["America/St_Johns", "2027-11-07T04:30Z"],
    ["Australia/Lord_Howe", "2027-04-03T15:00Z"],
  ];
  const quarter = fc.integer({ min: 0, max: 16 }).map((count) => count * 900);
  let cutByTheChange = 0;
  fc.assert(
    fc.property(fc.constantFrom(...changes), quarter, quarter, ([timeZone, change], from, to) => {
      const span = { start: at(change) - 43_200, end: at(change) + 108_000 };
      const periods = weeklyPeriods([{ weekdays: [6], from, to, multiple: 2 }], timeZone, span);
      if (periods.some(({ start }) => start === at(change))) cutByTheChange++;
      const clock = new Intl.DateTimeFormat("en-GB", {
        timeZone,
        weekday: "short",
        hour: "2-digit",
        minute: "2-digit",
      });
      for (let now = span.start; now < span.end; now += 900) {
        const [day, hours, minutes] = clock.format(now * 1000).split(/\W+/);
        const time = Number(hours) * 3600 + Number(minutes) * 60;
        const holds =
          day === "Sun" ? time >= from && (time < to || to <= from) : day === "Mon" && to <= from && time < to;
        expect(periods.filter(({ start }) => start <= now).at(-1)?.multiple ?? 1).toBe(holds ? 2 : 1);
      }
    }),
    { seed: 1, numRuns: 100 },
  );
  expect(cutByTheChange).toBeGreaterThan(10);
});
