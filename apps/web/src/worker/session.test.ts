import { expect, test } from "vitest";
import { SMALL } from "../testing/requests.js";
import { keyed } from "../work/sheet-edits.js";
import { newWork } from "../work/work.js";
import { asText } from "./exports.js";
import { check } from "./job.js";
import { edit, price, solve } from "./session.js";

const revisions = new Map();
function jobOf(work, timeZone = "UTC") {
  if (!revisions.has(work.source)) revisions.set(work.source, revisions.size);
  return { work, revision: revisions.get(work.source), timeZone };
}
const workOf = (request) => newWork("a.json", { kind: "text", text: JSON.stringify(request) });
const solved = async (work) => ({ ...work, ...(await solve(jobOf(work), { seconds: 0 }, () => {})).shown.planned });
const edited = async (work, change) => ({ ...work, ...(await edit(jobOf(work), change)).planned });
const sheet = (kind, fields, ...rows) => keyed({ name: kind, kind, headings: fields, fields, rows }, true);
const sheetWork = (...sheets) => newWork("a.csv", { kind: "sheets", sheets, date: "2027-03-01" });

/** Twelve stops along a road, ten minutes apart, and vans that each take six. */
function road(vanCount, stopCount = 12) {
  const at = (step) => ({ latitude: 50 + step * 0.054, longitude: 4 });
  const van = (_, index) => ({
    label: `van ${index}`,
    startLocation: at(0),
    endLocation: at(0),
    costPerHour: 10,
    loadLimits: { kg: { maxLoad: 6 } },
  });
  const order = (_, index) => ({
    label: `stop ${index}`,
    loadDemands: { kg: { amount: 1 } },
    deliveries: [{ arrivalLocation: at(index + 1), duration: "600s" }],
  });
  return {
    useGeodesicDistances: true,
    geodesicMetersPerSecond: 10,
    model: { vehicles: Array.from({ length: vanCount }, van), shipments: Array.from({ length: stopCount }, order) },
  };
}

test("a lock that cannot be kept is an error, in the user's words", async () => {
  const overloaded = await edited(await solved(workOf(SMALL)), { kind: "move", shipment: 3, vehicle: 0 });
  await expect(solved(await edited(overloaded, { kind: "lock-route", vehicle: 0 }))).rejects.toThrow(
    'The route of "North van" is locked, but breaks a rule: "North van" is 129 kg over its load limit of 10 kg.',
  );
});

test("the plan outlasts an edit that shifts every index", async () => {
  const request = road(2);
  const work = await solved(workOf(request));
  const namesIn = async (each) =>
    (await price(jobOf(each))).plan.routes.map(({ visits }) => visits.map(({ name }) => name));
  const before = await namesIn(work);
  request.model.shipments.shift();
  expect(await namesIn({ ...work, source: workOf(request).source })).toEqual(
    before.map((names) => names.filter((name) => name !== "stop 0")),
  );
});

test("the vehicles of one row each keep their own route", async () => {
  const sheets = [
    sheet("shipments", ["lat", "lng", "demand"], ["50.1", "4", "1"], ["50.2", "4", "1"]),
    sheet("vehicles", ["label", "count", "lat", "lng", "capacity"], ["Van", "2", "50", "4", "1"]),
  ];
  const work = await solved(sheetWork(...sheets));
  const { plan } = await price(jobOf(structuredClone(work)));
  expect([plan.served, plan.brokenRules]).toEqual([2, []]);
});

const dayOf = (start) =>
  sheetWork(
    sheet("shipments", ["label", "lat", "lng", "phone"], ["Bakery", "50.1", "4", "555 0100"]),
    sheet("vehicles", ["lat", "lng", "startTime"], ["50", "4", start]),
  );

test.each([
  ["08:00", -3600],
  ["2027-03-01T08:00:00Z", 0],
])("with a shift from %s, another zone moves a lock by %i s", async (start, change) => {
  const work = await edited(await solved(dayOf(start)), { kind: "lock-stop", shipment: 0 });
  const { stopLocks, plan } = await price(jobOf(work, "Europe/Berlin"));
  expect(stopLocks[0].deliveryTime - work.lockedShipments[0].deliveryTime).toBe(change);
  expect(plan.routes[0].visits[0].start).toBe(stopLocks[0].deliveryTime);
});

test.each([
  ["2027-03-28", "Europe/Lisbon", "2027-03-28T08:00:00Z"],
  ["2027-10-31", "Europe/Lisbon", "2027-10-31T09:00:00Z"],
  ["2027-03-14", "America/New_York", "2027-03-14T13:00:00Z"],
])("a lock keeps its clock time on %s in %s, when the clocks change", async (date, zone, expected) => {
  const day = sheetWork(
    sheet("shipments", ["lat", "lng", "startTime", "endTime"], ["50.1", "4", "09:00", "12:00"]),
    sheet("vehicles", ["lat", "lng", "startTime"], ["50", "4", "00:30"]),
  );
  const work = await edited(await solved(day), { kind: "lock-stop", shipment: 0 });
  expect(work.lockedShipments[0].deliveryTime).toBe(Date.parse("2027-03-01T09:00:00Z") / 1000);
  const { stopLocks, plan } = await price(jobOf({ ...work, source: { ...work.source, date } }, zone));
  const time = Date.parse(expected) / 1000;
  expect([stopLocks[0].deliveryTime, plan.routes[0].visits[0].start, plan.brokenRules]).toEqual([time, time, []]);
});

test("a plan that runs through the hour that the clocks skip gets sound times", async () => {
  const day = sheetWork(
    sheet("shipments", ["lat", "lng", "duration"], ...[1, 2, 3, 4].map((step) => [`50.${step}`, "4", "15 min"])),
    sheet("vehicles", ["lat", "lng", "startTime", "costPerHour"], ["50", "4", "00:30", "10"]),
  );
  const work = await solved(day);
  const before = (await price(jobOf(work))).plan;
  const { plan } = await price(jobOf({ ...work, source: { ...work.source, date: "2027-03-28" } }, "Europe/Lisbon"));
  expect([plan.served, plan.brokenRules]).toEqual([4, []]);
  expect(plan.cost).toBeCloseTo(before.cost);
});

test("a phone is not handed on to another customer, and its loss is told", async () => {
  const work = await asText(jobOf(dayOf("08:00")));
  const text = work.source.text.replace("Bakery", "Florist").replace("50.1", "50.2");
  const replaced = await solved({ ...work, source: { ...work.source, text } });
  expect((await price(jobOf(replaced))).plan.routes[0].visits).toMatchObject([{ name: "Florist", phone: undefined }]);
  expect((await check(jobOf(replaced))).findings[0].message).toContain('labelled "Bakery"');
});
