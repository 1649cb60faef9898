import { type PreviewServer, preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../testing/browser.js";
import { button, download, openFiles, region, solve, textOf } from "../testing/page.js";
import { MATRIX_ONLY, OVERLOADED, SMALL, spiral } from "../testing/requests.js";

describeInBrowser("as a static site", (open) => {
  let host: PreviewServer;
  let url: string;
  beforeAll(async () => {
    // Under a path of its own, as on a shared host.
    const site = { base: "/planner/", build: { outDir: "dist/site" }, preview: { host: "127.0.0.1", port: 0 } };
    host = await preview({ ...site, configFile: false, appType: "mpa" });
    url = host.resolvedUrls.local[0];
  });
  afterAll(() => host.close());

  test("solves a request in the browser, explains the skip and downloads the plan", async () => {
    const page = await open(url);
    await openFiles(page, { "monday.json": SMALL });
    await solve(page);
    expect(await page.getByLabel("Where to solve").count()).toBe(0);
    expect(await textOf(region(page, "Summary"))).toContain("Served 3 of 4 Vehicles 2 of 2");
    await page.getByRole("tab", { name: "Skipped" }).click();
    await expect.poll(() => textOf(page.getByLabel("Skipped shipments"))).toMatch(/Piano mandatory .*12\d kg/);

    const response = await download(page, "Response");
    expect(response.name).toBe("monday.response.json");
    const { routes, metrics } = JSON.parse(response.text);
    expect(routes[0].visits.map((visit) => visit.shipmentLabel)).toEqual(["Bakery", "Florist"]);
    expect(await textOf(region(page, "Summary"))).toContain(`Total cost ${metrics.totalCost.toFixed(2)}`);
    const { features } = JSON.parse((await download(page, "GeoJSON")).text);
    expect(features.filter((feature) => feature.geometry.type === "LineString")).toHaveLength(2);
    const stops = (await download(page, "Stop list")).text;
    expect(stops).toMatch(/North van.*Bakery/);
    expect(stops).not.toMatch(/(^|,)"?=/m);
    expect(await page.evaluate("window.hacked")).toBeUndefined();
  });

  test("plans around rush hours that are edited, and keeps them over a reload", async () => {
    const page = await open(url);
    await openFiles(page, { "monday.json": SMALL });
    await solve(page);
    const periods = page.getByLabel("Periods of traffic");
    expect(await periods.count()).toBe(0);
    await button(page, "Traffic: off").click();
    await page.getByText("not measured traffic").waitFor();
    await page.getByLabel("Plan around rush-hour traffic").check();
    await expect.poll(() => textOf(periods)).toBe("×1.5");
    const multiple = page.getByLabel("Multiple of rush hour 1");
    await multiple.fill("0");
    await page.getByText("a multiple from 0.1 to 10").waitFor();
    await multiple.fill("2");
    await multiple.blur();
    await expect.poll(() => textOf(periods)).toBe("×2");
    await page.keyboard.press("Escape");
    await page.getByLabel("Routes", { exact: true }).getByRole("button", { name: "North van" }).click();
    expect(await textOf(page.getByLabel("Stops"))).toMatch(/Bakery .*4 min slower in traffic/);
    await page.reload();
    await button(page, "Traffic: on").waitFor();
    await expect.poll(() => textOf(periods)).toBe("×2");
  });

  test("solves an example", async () => {
    const page = await open(url);
    await button(page, "Parcels").click();
    await solve(page);
    expect(await region(page, "Timeline").getByRole("option").count()).toBeGreaterThan(1);
  });

  test("shows better plans of 2,000 visits as it finds them, and keeps the best when stopped", async () => {
    const page = await open(url);
    await openFiles(page, { "large.json": spiral(2000) });
    await page.getByLabel("Search time").selectOption("300");
    await button(page, "Solve").click();
    const cost = async () => Number((await page.locator("dd").first().innerText()).replaceAll(",", ""));
    const first = await cost();
    await expect.poll(cost).toBeLessThan(first);
    await page.getByRole("img", { name: "Cost over time" }).waitFor();
    await button(page, "Stop").click();
    await page.getByText("Solved in").waitFor();
    expect(await cost()).toBeLessThan(first);
    expect(await textOf(region(page, "Summary"))).toContain("Served 2,000 of 2,000");
  });

  test("marks a finding at its line, and solves once it is mended", async () => {
    const page = await open(url);
    await openFiles(page, { "crate.txtpb": MATRIX_ONLY.replace("kilometer: 2", "kilometer: -2") });
    await button(page, "Solve").click();
    expect(await textOf(page.getByRole("alert"))).toContain("has errors");
    await region(page, "Findings").getByRole("button", { name: "Line 4" }).click();
    expect(await textOf(page.locator(".cm-activeLine .cm-lintRange-error").first())).toMatch(/cost_per_kilometer|-2/);
    await page.keyboard.press("End");
    for (const _ of "-2 }") await page.keyboard.press("Backspace");
    await page.keyboard.type("3 }");
    await page.getByText("Ready to solve").waitFor();

    await solve(page);
    expect(await textOf(region(page, "Summary"))).toContain("Total cost 27.00");
    expect(await region(page, "Map").count()).toBe(0);
    expect(await textOf(region(page, "Timeline"))).toContain("Truck");
    expect((await download(page, "Request")).text).toContain("cost_per_kilometer: 3 }");
  });

  test("asks before it drops edits", async () => {
    const page = await open(url);
    await openFiles(page, { "crate.txtpb": MATRIX_ONLY });
    await page.getByRole("textbox", { name: "Request" }).press("#");
    const asked = page.waitForEvent("dialog");
    await openFiles(page, { "monday.json": SMALL });
    await (await asked).dismiss();
    expect((await download(page, "Request")).text).toBe(`#${MATRIX_ONLY}`);
  });

  test("shows a given plan with the rules it breaks", async () => {
    const page = await open(url);
    await openFiles(page, { "b.json": OVERLOADED, "a.json": SMALL });
    await page.getByLabel("Broken rules").getByRole("button", { name: "max_load" }).first().click();
    expect(await textOf(region(page, "Details"))).toContain("peak 17 of 10");
  });

  test("takes sheets that are dropped one by one, with times in the chosen zone", async () => {
    const page = await open(url, { timezoneId: "Asia/Tokyo" });
    const drop = async (name, text) => {
      const dataTransfer = await page.evaluateHandle(
        (file) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([file.text], file.name));
          return transfer;
        },
        { name, text },
      );
      await page.dispatchEvent("body", "drop", { dataTransfer });
    };
    await drop("fleet.csv", 'label,startWaypoint,costPerKilometer\nVan,"50.0, 4.0",1\n');
    await button(page, "Continue").click();
    await drop("orders.csv", "Label;Lat;Lng;deliveryStartTime\nCafé;50,01;4,01;2026-06-01 14:30\n");
    await button(page, "Continue").click();
    await page.getByText("1 order").waitFor();
    await solve(page);
    const [visit] = JSON.parse((await download(page, "Response")).text).routes[0].visits;
    expect(visit).toMatchObject({ shipmentLabel: "Café", startTime: "2026-06-01T05:30:00Z" });
  });
});
