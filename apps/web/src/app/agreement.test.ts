import { forAll } from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeInBrowser } from "../testing/browser.js";
import { button, download } from "../testing/page.js";
import {
  planOnScreen,
  putOn,
  type Schedule,
  scheduleOnSheets,
  selectStop,
  solveExample,
  workbookOf,
} from "../testing/plan-page.js";
import { useServedApp } from "../testing/served.js";

const MILESTONES = { start: "Start", break: "Break", end: "End" };

/** From rows of a vehicle, a time in ISO 8601, a type and a name. */
function scheduleOf(rows): Schedule {
  const schedule = {};
  for (const [vehicle, time, type, name] of rows.filter(([vehicle]) => vehicle)) {
    schedule[vehicle] = [...(schedule[vehicle] ?? []), `${time.slice(11, 16)} ${MILESTONES[type] ?? name}`];
  }
  return schedule;
}

function filtered(schedule: Schedule, pattern: RegExp): Schedule {
  return Object.fromEntries(
    Object.entries(schedule).map(([van, lines]) => [van, lines.filter((line) => !pattern.test(line))]),
  );
}

/** Gives the plan on screen. A download waits for any edit, so the screen is read after them. */
async function expectAgreement(page) {
  const sheets = await scheduleOnSheets(page);
  const { Stops, Routes } = await workbookOf(page);
  const csv = (await download(page, "Stop list")).text.trim().split("\r\n").slice(1);
  const places = JSON.parse((await download(page, "GeoJSON")).text).features.map(({ properties }) => properties);
  const response = JSON.parse((await download(page, "Response")).text);
  const shown = await planOnScreen(page);
  const { schedule, cost } = shown;

  expect(sheets).toEqual(schedule);
  const toSecond = (date) => new Date(Math.round(date / 1000) * 1000).toISOString();
  expect(scheduleOf(Stops.map((row) => [row.Vehicle, toSecond(row.Start), row.Type, row.Order]))).toEqual(schedule);
  expect(scheduleOf(csv.map((line) => line.split(",")).map((row) => [row[0], row[5], row[2], row[3]]))).toEqual(
    schedule,
  );
  const points = places.filter(({ type }) => type !== "route");
  expect(scheduleOf(points.map((at) => [at.vehicle, at.start, at.type, at.shipment]))).toEqual(
    filtered(schedule, /Break/),
  );
  const visits = response.routes.flatMap(({ vehicleLabel, visits = [] }) =>
    visits.map((visit) => [vehicleLabel, visit.startTime, "", visit.shipmentLabel]),
  );
  expect(scheduleOf(visits)).toEqual(filtered(schedule, /Start|Break|End/));

  const sum = (amounts) => amounts.reduce((total, amount) => total + (amount ?? 0), 0);
  const totals = [
    response.metrics.totalCost ?? 0,
    sum(places.map((at) => at.cost)),
    sum(Routes.map((row) => row.Cost)),
  ];
  for (const total of totals) expect(Math.abs(total - Number(cost))).toBeLessThan(0.021);
  return shown;
}

async function clickIfEnabled(locator) {
  if ((await locator.count()) > 0 && (await locator.isEnabled())) await locator.click({ force: true });
}

/** Each is done with a stop selected, and gets a number that chooses. */
const ACTIONS = {
  async move(page, choice) {
    const list = page.getByLabel("Vehicle of this stop");
    const vans = await list.locator("option:not([disabled]):not(:checked)").allInnerTexts();
    if (await list.isEnabled()) await putOn(page, vans[choice % vans.length]);
  },
  shift: (page, choice) => clickIfEnabled(button(page, choice % 2 ? "Earlier" : "Later")),
  lockStop: (page) => page.getByRole("button", { name: /ock stop/ }).click(),
  lockRoute: (page) => page.getByRole("button", { name: /ock route/ }).click(),
  async takeOut(page) {
    if ((await page.locator(".timeline [role=option]").count()) > 1)
      await clickIfEnabled(button(page, "Take vehicle out"));
  },
  async undo(page, _choice, canUndo) {
    if (canUndo) await button(page, "Undo").click();
  },
  reload: (page) => page.reload(),
  async stop(page) {
    const where = page.getByLabel("Where to solve");
    await where.selectOption((await where.inputValue()) === "server" ? "browser" : "server");
    await page.getByLabel("Search time").selectOption("60");
    await clickIfEnabled(button(page, "Dismiss"));
    await button(page, "Solve").click();
    await page.getByText("Searching for").or(page.getByRole("alert")).waitFor();
    await clickIfEnabled(button(page, "Stop"));
    await button(page, "Solve").waitFor();
  },
};

describeInBrowser("the screen and every download", (open) => {
  const served = useServedApp();

  test("agree after any edits, locks, undos, reloads and stops, on the server or in the browser", async () => {
    const deck = [...Object.keys(ACTIONS), "move", "move", "shift", "reload", "stop"];
    const choices = fc.array(fc.nat(999), { minLength: deck.length, maxLength: deck.length });
    const games = fc.tuple(fc.shuffledSubarray(deck, { minLength: deck.length }), choices, choices);
    let changes = 0;
    await forAll(fc.noShrink(fc.noBias(games)), 1, async ([actions, stops, others]) => {
      const page = await open(served.url);
      await solveExample(page);
      let shown = await expectAgreement(page);
      let canUndo = false;
      const earlier = [];
      for (const [turn, action] of actions.entries()) {
        const names = Object.values(filtered(shown.schedule, /Start|Break|End/)).flat();
        await selectStop(page, names[stops[turn] % names.length].slice("00:00 ".length));
        await ACTIONS[action](page, others[turn], canUndo);
        const before = shown;
        shown = await expectAgreement(page);
        const hasChanged = JSON.stringify(shown) !== JSON.stringify(before);
        if (/reload|lock/.test(action)) expect(shown).toEqual(before);
        if (action === "undo" && hasChanged) expect(earlier).toContainEqual(shown);
        earlier.push(before);
        if (hasChanged) changes++;
        canUndo = !/reload|undo/.test(action) && (canUndo || hasChanged);
      }
      await page.close();
    });
    expect(changes).toBeGreaterThan(2);
  });
});
