import { expect, test } from "vitest";
import { newWork } from "../work/work.js";
import { asText, download, requestFile } from "./exports.js";
import { check } from "./job.js";
import { edit, price, review, solve } from "./session.js";

const RUSH = { isOn: true, weekdays: [0], rushHours: [{ from: "08:00", to: "12:00", multiple: 2 }] };
const at = (time) => `2026-06-01T${time}:00Z`;
const unix = (time) => Date.parse(at(time)) / 1000;
const TAGS = ["depot", "a", "b"];

/** On a Monday, two vans leave at 06:00 UTC, which is 08:00 in Berlin. Every leg takes ten minutes. */
function request(model = {}, rest = {}) {
  const van = (label) => ({
    label,
    startTags: ["depot"],
    endTags: ["depot"],
    costPerHour: 60,
    startTimeWindows: [{ endTime: at("06:00") }],
  });
  return {
    model: {
      globalStartTime: at("06:00"),
      globalEndTime: at("18:00"),
      shipments: ["a", "b"].map((label) => ({ label, deliveries: [{ tags: [label] }] })),
      vehicles: [van("one"), van("two")],
      durationDistanceMatrixSrcTags: TAGS,
      durationDistanceMatrixDstTags: TAGS,
      durationDistanceMatrices: [{ rows: rowsOf("600s") }],
      ...model,
    },
    ...rest,
  };
}
function rowsOf(leg) {
  return TAGS.map((from) => ({ durations: TAGS.map((to) => (from === to ? "0s" : leg)) }));
}
const ownPeriod = (period) => ({ tourwright: { traffic: { periods: [{ startTime: at("06:00"), ...period }] } } });

let revision = 0;
const jobOf = (json, traffic) => ({
  work: { ...newWork("a.json", { kind: "text", text: JSON.stringify(json) }), traffic },
  revision: ++revision,
  timeZone: "Europe/Berlin",
});
const changed = (job, part) => ({ ...job, work: { ...job.work, ...part } });
const solved = async (job) => changed(job, (await solve(job, { seconds: 0 }, () => {})).shown.planned);
const costOf = async (job) => (await price(job)).plan.cost;

test("the switch, the hours and the zone each price the same plan anew", async () => {
  const job = await solved(jobOf(request()));
  expect((await price(job)).plan).toMatchObject({ cost: 30, traffic: undefined });
  const inRush = changed(job, { traffic: RUSH });
  const { plan } = await price(inRush);
  expect(plan).toMatchObject({ cost: 60, traffic: [{ start: unix("06:00"), end: unix("10:00"), multiple: 2 }] });
  expect(plan.routes[0].traffic).toEqual({ secondsInTraffic: 3600, addedSeconds: 1800 });
  expect(plan.routes[0].visits[0].traffic).toEqual({ secondsInTraffic: 1200, addedSeconds: 600 });
  const brief = { ...RUSH, rushHours: [{ from: "08:00", to: "08:10", multiple: 2 }] };
  const partly = (await price(changed(job, { traffic: brief }))).plan;
  expect(partly.cost).toBe(35);
  expect(partly.routes[0].visits.map(({ traffic }) => traffic?.addedSeconds)).toEqual([300, undefined]);
  expect(await costOf({ ...inRush, timeZone: "UTC" })).toBe(30);
  expect(await costOf(changed(job, { traffic: { ...RUSH, isOn: false } }))).toBe(30);
});

test.each([
  ["rush hours", () => jobOf(request(), RUSH)],
  ["a period's own matrix", () => jobOf(request(ownPeriod({ matrices: [{ rows: rowsOf("1200s") }] })))],
])("a moved stop, and a solve with locks, keep %s", async (_, newJob) => {
  const job = await solved(newJob());
  const [{ vehicle }] = job.work.routes;
  const other = vehicle === "one#1" ? "two#1" : "one#1";
  const moved = changed(
    job,
    (await edit(job, { kind: "move", shipment: 0, vehicle: Number(other === "two#1") })).planned,
  );
  expect(await costOf(moved)).toBe(80);
  expect(JSON.parse(new TextDecoder().decode((await download(moved, "response")).content)).metrics.totalCost).toBe(80);
  expect(await costOf(await solved(changed(moved, { lockedVehicles: [other] })))).toBe(80);
});

test.each([
  ["has periods of traffic of its own", request(ownPeriod({ durationMultiple: 3 })), RUSH],
  ["consider_road_traffic", request({}, { considerRoadTraffic: true }), RUSH],
  ["has no date", request({ globalStartTime: undefined, globalEndTime: undefined, vehicles: [] }), RUSH],
  ["None of them falls", request(), { ...RUSH, weekdays: [5] }],
])("the request is left as it is, with the warning: %s", async (reason, json, traffic) => {
  const job = jobOf(json, traffic);
  expect((await check(job)).findings[0]).toMatchObject({
    severity: "warning",
    message: expect.stringContaining(reason),
  });
  expect(await requestFile(job)).toEqual(await requestFile(changed(job, { traffic: undefined })));
});

test("more periods than a request may have are an error", async () => {
  const rushHours = ["01", "02", "03"].map((hour) => ({ from: `${hour}:00`, to: `${hour}:30`, multiple: 2 }));
  const daily = { isOn: true, weekdays: [0, 1, 2, 3, 4, 5, 6], rushHours };
  const { findings } = await check(jobOf(request({ globalEndTime: "2027-06-01T00:00:00Z" }), daily));
  expect(findings[0]).toMatchObject({ severity: "error", message: expect.stringContaining("2,000 periods") });
});

test("a downloaded request has the periods, and one to edit leaves them to the switch", async () => {
  const job = jobOf(request(), RUSH);
  expect(JSON.parse((await requestFile(job)).text).model.tourwright.traffic.periods).toEqual([
    { startTime: at("06:00"), durationMultiple: 2 },
    { startTime: at("10:00") },
  ]);
  const { source, traffic } = await asText(job);
  expect([JSON.parse(source.text).model.tourwright, traffic]).toEqual([undefined, RUSH]);
});

test("a plan whose traffic was added afterwards shows the leg that does not fit", async () => {
  const place = { latitude: 50, longitude: 4 };
  const model = {
    globalStartTime: at("06:00"),
    globalEndTime: at("18:00"),
    shipments: [{ deliveries: [{ arrivalLocation: place }] }],
    vehicles: [{ label: "van", startLocation: { ...place, latitude: 50.1 } }],
  };
  const route = {
    hasTrafficInfeasibilities: true,
    vehicleStartTime: at("06:00"),
    vehicleEndTime: at("06:10"),
    visits: [{ startTime: at("06:10") }],
    transitions: [
      { startTime: at("06:00"), travelDuration: "900s", waitDuration: "-300s", totalDuration: "600s" },
      { startTime: at("06:10"), totalDuration: "0s" },
    ],
  };
  const job = jobOf({ model, considerRoadTraffic: true });
  const { shown } = await review(job, { name: "plan.json", bytes: Buffer.from(JSON.stringify({ routes: [route] })) });
  expect(shown.plan.routes[0].visits[0]).toMatchObject({ travelSeconds: 900, waitSeconds: -300 });
  expect(shown.plan.routes[0].activities).toEqual([{ kind: "travel", start: unix("06:00"), end: unix("06:10") }]);
  expect(shown.plan.brokenRules).toMatchObject([{ vehicle: 0, visit: 0 }]);
  expect(shown.plan.warnings).toContainEqual(expect.stringMatching(/^van: traffic was added after/));
  const { content } = await download(changed(job, shown.planned), "response");
  expect(JSON.parse(new TextDecoder().decode(content)).routes[0].hasTrafficInfeasibilities).toBe(true);
  const reloaded = await price({ ...changed(job, shown.planned), revision: ++revision });
  expect(reloaded.plan.routes[0].visits).toEqual(shown.plan.routes[0].visits);
});

test("the traffic that the request only asks for is shown too", async () => {
  const asking = request({ tourwright: { traffic: { timeZone: "Europe/Berlin" } } }, { considerRoadTraffic: true });
  const { plan } = (await solve(jobOf(asking), { seconds: 0 }, () => {})).shown;
  expect(plan.traffic).toEqual([{ start: unix("06:00"), end: unix("07:30"), multiple: 1.5, hasMatrices: false }]);
  expect(plan.routes[0].traffic.addedSeconds).toBe(900);
});
