import fc from "fast-check";
import { expect, test } from "vitest";
import { Calendar } from "./calendar.js";
import { parseCondition } from "./condition.js";

const BERLIN = { latitude: 52.5, longitude: 13.4, timeZone: "Europe/Berlin" };
const UTC = { ...BERLIN, timeZone: "UTC" };
const TRUCK = { mode: "truck", size: { height: 4, width: 2.5, length: 12, weight: 18, axleLoad: 10 } };
const instant = (text) => Date.parse(`${text}Z`) / 1000;

function holdsAt(text, start, site = UTC) {
  const condition = parseCondition(text);
  const [{ holding }] = new Calendar(site, { start, end: start + 1 }).phasesOf(condition.schedules);
  return condition.holdsIn({ ...TRUCK, hasStopHere: false, holding });
}

// 11 January 2027 is a Monday.
test.each([
  ["Mo-Fr 07:00-09:00,16:00-18:00", ["01-11T07:00", "01-15T17:59"], ["01-11T09:00", "01-16T08:00"]],
  ["(Fr-Mo)", ["01-10T12:00", "01-11T23:59"], ["01-12T00:00"]],
  ["Sa 22:00-6:00", ["01-09T23:00", "01-10T05:00"], ["01-09T05:00", "01-10T23:00"]],
  ["Mo-Sa 08:00-18:00; We 10:00-12:00", ["01-12T09:00", "01-13T11:00"], ["01-13T09:00"]],
  ["Mo-Sa 08:00-12:00, We 14:00-16:00", ["01-13T09:00", "01-13T15:00"], ["01-12T15:00"]],
  ["24/7; Su off; 12:00-13:00 off", ["01-11T11:00"], ["01-10T11:00", "01-11T12:30"]],
  ["Mo-Fr 07:00-18:00; PH off", ["01-11T08:00"], ["01-10T08:00"]],
  ["Su,PH 00:00-23:59", ["01-10T23:59"], ["01-11T12:00"]],
  ["Nov-Apr", ["01-11T12:00", "04-30T23:00", "11-01T00:00"], ["05-01T00:00", "10-31T12:00"]],
  ["Nov 15-Mar 15: Sa,Su 08:00-10:00", ["01-09T09:00"], ["01-11T09:00", "03-20T09:00"]],
  ["15 November - 7 Feb", ["02-07T12:00"], ["02-08T12:00"]],
  ["Dec 24-26,Jan 01", ["12-25T12:00", "01-01T12:00"], ["12-27T12:00"]],
  ["Dec 01-Feb 29", ["02-28T12:00"], ["03-01T12:00"]],
  ["2026 Jan 01-2027 Mar 31", ["03-31T23:00"], ["04-01T00:00"]],
  ["2026 Nov 01-Feb 15", ["01-11T12:00"], ["11-11T12:00"]],
  ["2026-12-01 - 2027-01-11", ["01-11T12:00"], ["01-12T12:00"]],
  ["2025 Jan-2026 Dec", [], ["01-11T12:00"]],
  ["2027 Mar 01+", ["12-01T12:00"], ["02-28T12:00"]],
  ["2026-2028 Jun", ["06-01T12:00"], ["07-01T12:00"]],
  ["week 02-10/2", ["01-11T12:00", "01-25T12:00"], ["01-10T12:00", "01-18T12:00"]],
  ["Su[1,-1]", ["01-03T12:00", "01-31T12:00"], ["01-10T12:00"]],
  ["Mar Su[-1]-Oct Su[-1]", ["03-28T12:00", "10-31T12:00"], ["03-27T12:00"]],
  ["easter -2 days-easter +1 day", ["03-26T12:00", "03-29T12:00"], ["03-25T12:00", "03-30T12:00"]],
  ["winter", ["01-11T12:00", "12-01T12:00"], ["03-01T12:00"]],
  ["sunset-sunrise", ["01-11T16:00", "01-11T06:30"], ["06-11T16:00", "01-11T08:00"]],
  ["(sunrise+02:00)-(sunset-02:00)", ["01-11T11:00"], ["01-11T08:30", "01-11T14:00"]],
  ["(weight>7.5 AND (22:00-06:00))", ["01-11T23:00"], ["01-11T12:00"]],
  ["(Sa) and (weightrating >= 18 t)", ["01-09T12:00"], ["01-11T12:00"]],
  ["length>12 OR axleload>10 OR wet OR occupants>1", [], ["01-11T12:00"]],
  [`(destination; height > 12'6")`, ["01-11T12:00"], []],
])("%s holds at %j of 2027, and not at %j", (text, within, outside) => {
  expect([...within, ...outside].filter((time) => holdsAt(text, instant(`2027-${time}`)))).toEqual(within);
});

test.each(["", "market days", '"when lit"', "Mo-", "25:70-26:00", "weight>heavy", "Mo AND events", "Jan 40"])(
  "%j cannot be read",
  (text) => {
    expect(parseCondition(text)).toBeUndefined();
  },
);

test("hours follow the local clock, seasons the hemisphere, and the sun the latitude", () => {
  const [january, july] = [instant("2027-01-11T06:30"), instant("2027-07-12T06:30")];
  expect([january, july].map((time) => holdsAt("07:00-08:00", time, BERLIN))).toEqual([true, false]);
  expect([january, july].map((time) => holdsAt("winter", time, { ...UTC, latitude: -34 }))).toEqual([false, true]);
  const arctic = { ...UTC, latitude: 78 };
  expect([january, july].map((time) => holdsAt("sunset-sunrise", time, arctic))).toEqual([true, false]);
});

test("weekly hours hold just when a wall clock says so, also where it is changed within the span", () => {
  const DAYS = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"];
  const below = (count) => fc.noBias(fc.nat(count - 1));
  const zones = fc.constantFrom("Europe/Berlin", "America/St_Johns", "Australia/Lord_Howe", "Asia/Kathmandu");
  const starts = fc.constantFrom("2027-03-11", "2027-03-25", "2027-04-01", "2027-10-28", "2027-11-04");
  let held = 0;
  function agrees(timeZone, date, weekday, from, length) {
    const text = `${DAYS[weekday]} ${from}:00-${(from + length + 1) % 24}:00`;
    const start = instant(`${date}T00:00`);
    const phases = new Calendar({ ...BERLIN, timeZone }, { start, end: start + 7 * 86_400 }).phasesOf(
      parseCondition(text).schedules,
    );
    const clock = new Intl.DateTimeFormat("en", { timeZone, weekday: "short", hour: "numeric", hourCycle: "h23" });
    for (let time = start; time < start + 7 * 86_400; time += 2700) {
      const shown = clock.format(1000 * time);
      const hourOfWeek = 24 * DAYS.findIndex((day) => shown.includes(day)) + Number(/\d+/.exec(shown)[0]);
      const holds = phases.findLast((phase) => phase.start <= time).holding.length > 0;
      expect(holds).toBe((hourOfWeek - 24 * weekday - from + 168) % 168 <= length);
      held += Number(holds);
    }
  }
  fc.assert(fc.property(zones, starts, below(7), below(24), below(23), agrees), { seed: 1, numRuns: 100 });
  expect(held).toBeGreaterThan(1000);
});

test("any text is refused, or gives phases in order within the span", () => {
  const words = "Mo Su[-1] PH Jan 2027 31 easter week 08:00-10:00 sunset off AND weight>3 - , ; ( ) + : ||".split(" ");
  const span = { start: instant("2027-01-01T00:00"), end: instant("2027-02-01T00:00") };
  let read = 0;
  function isSound(chosen) {
    const condition = parseCondition(chosen.join(" "));
    if (!condition) return;
    const starts = new Calendar(BERLIN, span).phasesOf(condition.schedules).map(({ start }) => start);
    expect(starts[0]).toBe(span.start);
    expect(starts.every((start, at) => start < (starts[at + 1] ?? span.end))).toBe(true);
    read++;
  }
  fc.assert(fc.property(fc.array(fc.constantFrom(...words), { maxLength: 5 }), isSound), { seed: 1, numRuns: 2000 });
  expect(read).toBeGreaterThan(150);
});
