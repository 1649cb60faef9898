import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openFiles } from "../worker/open-files.js";
import { price } from "../worker/session.js";
import { readWork, writeWork } from "./work-file.js";

const fixture = (name) => readFileSync(new URL(`../../../../fixtures/${name}`, import.meta.url), "utf8");
const [SAVED, IN_TRAFFIC] = ["work-1.json", "work-2.json"].map(fixture);
const open = (text, encoding) => openFiles([{ name: "monday.json", bytes: Buffer.from(text, encoding) }], {});

test("work of version 1 opens whole, with its plan and its locks", async () => {
  const { saved } = await open(SAVED);
  expect(JSON.parse(writeWork(saved))).toMatchObject({ ...JSON.parse(SAVED), version: 2 });
  expect(saved.work.basis).toEqual({ isOnServer: false, timeZone: "Europe/Berlin", date: "2027-03-01" });
  const { plan } = await price({ ...saved, revision: 1 });
  expect(plan.routes.map(({ name, visits }) => [name, ...visits.map((visit) => visit.name)])).toEqual([
    ["Van 1", "Florist", "Bakery"],
  ]);
  expect(plan.routes[0].visits[0].start).toBe(saved.work.lockedShipments[0].deliveryTime);
  expect(plan.routes[0].loads).toMatchObject([{ type: "kg", amounts: [15.5, 12.5, 0] }]);
});

test("work of version 2 opens at its times, in its rush hours, and a damaged one is named", async () => {
  const { saved } = await open(IN_TRAFFIC);
  const text = writeWork(saved);
  expect(JSON.parse(text)).toEqual(JSON.parse(IN_TRAFFIC));
  const [route] = (await price({ ...saved, revision: 2 })).plan.routes;
  expect(route.traffic.addedSeconds).toBeGreaterThan(0);
  expect(route.visits.map(({ start }) => start)).toEqual(saved.work.routes[0].times.stops);
  expect(() => readWork("", text.replace(/"stops":\[\d+,/, '"stops":['))).toThrow("stops and times do not add up");
  expect(() => readWork("", text.replace("08:15", "25:15"))).toThrow("damaged at work.traffic.rushHours.0.to");
  expect(() => readWork("", text.replace(":1.7", ":0"))).toThrow("damaged at work.traffic.rushHours.0.multiple");
});

test("it opens alike after an editor has saved it as UTF-16", async () => {
  expect((await open(`\ufeff${SAVED.replaceAll("\n", "\r\n")}`, "utf16le")).saved).toEqual(readWork("", SAVED));
});

test.each([
  ["is cut short", SAVED.slice(0, 300), "monday.json is saved work, but it is damaged or cut short"],
  ["is newer", SAVED.replace('"version": 1', '"version": 3'), "of version 3"],
  [
    "has a wrong value",
    SAVED.replace('"isPickup": false', '"isPickup": 7'),
    "damaged at work.routes.0.stops.0.isPickup",
  ],
])("a file that %s says so", async (_fault, text, message) => {
  await expect(open(text)).rejects.toThrow(message);
});
