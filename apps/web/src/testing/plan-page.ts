// What a dispatcher does on the plan's page, and what that page and its downloads then say.
import type { Locator, Page } from "playwright-core";
import readWorkbook from "read-excel-file/universal";
import { button, download, figure, openFiles, solve, tab } from "./page.js";

/** By vehicle, such as "08:15 Bakery", from its start to its end. */
export type Schedule = Record<string, string[]>;

export async function solveSheets(page: Page, sheets: Record<string, string>, where: string = "server"): Promise<void> {
  await openFiles(page, sheets);
  await button(page, "Continue").click();
  await page.getByLabel("Where to solve").selectOption(where);
  await solve(page);
}

export async function solveExample(page: Page, where: string = "server"): Promise<void> {
  await button(page, "Deliveries (spreadsheet)").click();
  await button(page, "Continue").click();
  await page.getByLabel("Where to solve").selectOption(where);
  await solve(page);
}

export function routeRow(page: Page, name: string): Locator {
  return page.locator(".timeline-row", { hasText: name });
}

export async function scheduleOnScreen(page: Page): Promise<Schedule> {
  await page.locator(".timeline").waitFor();
  return page.evaluate(async () => {
    const schedule: Record<string, string[]> = {};
    for (const label of document.querySelectorAll<HTMLElement>(".timeline [role=option] .timeline-label")) {
      label.click();
      await new Promise((resolve) => setTimeout(resolve));
      schedule[label.querySelector(".name")?.textContent ?? ""] = [...document.querySelectorAll(".stops .stop")].map(
        (stop) => {
          const name = stop.querySelector("span.name")?.textContent ?? /Start|Break|End/.exec(stop.textContent ?? "");
          return `${stop.querySelector("time")?.textContent} ${name}`;
        },
      );
    }
    return schedule;
  });
}

export async function planOnScreen(page: Page): Promise<{ schedule: Schedule; cost: string }> {
  return { schedule: await scheduleOnScreen(page), cost: await figure(page, "Total cost") };
}

/** Selects the stop, and gives its vehicle. */
export async function selectStop(page: Page, name: string): Promise<string> {
  const schedule = await scheduleOnScreen(page);
  const vehicle = Object.keys(schedule).find((each) => schedule[each].some((line) => line.includes(name))) ?? "";
  await routeRow(page, vehicle).locator(".timeline-label").click();
  await page.getByLabel("Stops").getByRole("button", { name }).click();
  return vehicle;
}

export async function lockStop(page: Page, name: string): Promise<string> {
  const vehicle = await selectStop(page, name);
  await button(page, "Lock stop").click();
  await button(page, "Unlock stop").waitFor();
  return vehicle;
}

/** Through the list under the selected stop. */
export async function putOn(page: Page, vehicle: string): Promise<void> {
  await page.getByLabel("Vehicle of this stop").selectOption({ label: vehicle });
}

export async function editCell(page: Page, view: string, cell: string, text: string): Promise<void> {
  await tab(page, view).click();
  await page.getByLabel(cell, { exact: true }).fill(text);
  await tab(page, "Plan").click();
}

/** By tab, each row as an object. */
export async function workbookOf(page: Page): Promise<Record<string, Record<string, unknown>[]>> {
  const tabs = await readWorkbook(new Uint8Array((await download(page, "Excel")).bytes).buffer);
  return Object.fromEntries(
    tabs.map(({ sheet, data: [headings, ...rows] }) => [
      sheet,
      rows.map((row) => Object.fromEntries(headings.map((heading, at) => [heading, row[at]]))),
    ]),
  );
}

export async function scheduleOnSheets(page: Page): Promise<Schedule> {
  const { text } = await download(page, "Sheets for the drivers");
  const sheets = text.split("<section").slice(1);
  return Object.fromEntries(
    sheets.map((sheet) => [
      /<h2>(.*?)</.exec(sheet)?.[1],
      [...sheet.matchAll(/"when">(.*?)<.*?<h3>(?:\d+\. )?([^,<]*)/g)].map(([, time, name]) => `${time} ${name}`),
    ]),
  );
}
