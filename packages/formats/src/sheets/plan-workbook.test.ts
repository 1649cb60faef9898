import { strFromU8, unzipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { expect, test } from "vitest";
import { smallPlan } from "../testing/plan.js";
import { buildPlan } from "../view/build-plan.js";
import { workbookOf } from "./plan-workbook.js";
import { writeStopList } from "./stop-list.js";

/** By tab, each row as an object. */
async function tabsOf(bytes) {
  const tabs = await readWorkbook(bytes.slice().buffer, { trim: false });
  const rowsOf = ([headings, ...rows]) =>
    rows.map((row) => Object.fromEntries(headings.map((heading, at) => [heading, row[at]])));
  return Object.fromEntries(tabs.map(({ sheet, data }) => [sheet, rowsOf(data)]));
}

test("stops in local time with their contacts, routes, and what is not planned", async () => {
  const { request, response } = smallPlan();
  const contacts = [{ phone: "0555 0100", note: "Back door" }];
  const tabs = await tabsOf(await workbookOf(buildPlan({ request, response, contacts }), "Europe/Berlin"));
  expect(tabs.Stops.map(({ Type }) => Type)).toEqual(["start", "delivery", "break", "end"]);
  expect(tabs.Stops[1]).toMatchObject({ Order: "sofa", Phone: "0555 0100", Note: "Back door", "Load (kg)": 80 });
  expect(tabs.Stops[1].Start.getTime()).toBeCloseTo(Date.parse("2026-07-01T08:15Z"), -1);
  expect(tabs.Routes).toMatchObject([{ Vehicle: "van", Stops: 1, "Distance (km)": 24.68, Cost: 42 }]);
  expect(tabs["Not planned"]).toMatchObject([{ Type: "pickup", Order: "Shipment 1" }]);
});

test.each(["=1+1", "+44 555", "@SUM(A1)", "007", "1-2", '</t><f>A1</f> & "x"', "two\nlines", "_x0041_"])(
  "%j stays text",
  async (label) => {
    const { request, response } = smallPlan(label);
    const bytes = await workbookOf(buildPlan({ request, response }));
    expect((await tabsOf(bytes)).Stops[1].Order).toBe(label);
    expect(
      Object.values(unzipSync(bytes))
        .map((part) => strFromU8(part))
        .join(),
    ).not.toContain("<f>");
  },
);

test("a character that XML cannot hold does not spoil the file", async () => {
  const { request, response } = smallPlan("a\u0001b");
  const parts = Object.values(unzipSync(await workbookOf(buildPlan({ request, response }))));
  expect(parts.some((part) => part.includes(1))).toBe(false);
});

test("scaled loads are shown in the user's unit", async () => {
  const { request, response } = smallPlan();
  const [visit] = response.routes[0].visits;
  visit.loadDemands = { "0.01 t": visit.loadDemands.kg };
  expect((await tabsOf(await workbookOf(buildPlan({ request, response })))).Stops[1]["Load (t)"]).toBe(0.8);
  expect(writeStopList(request, response)).toContain("t: 0.8");
});

test("the loads follow the window, and other windows come last", async () => {
  const tabs = await tabsOf(await workbookOf(buildPlan(smallPlan())));
  for (const [row] of [tabs.Stops, tabs["Not planned"]]) {
    expect(Object.keys(row).join()).toMatch(/Window to,Load \(kg\),Phone,.*,Other windows$/);
  }
});
