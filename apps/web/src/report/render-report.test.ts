import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readRequest } from "@tourwright/formats";
import { explain, optimizeTours } from "@tourwright/solver";
import { renderReport } from "@tourwright/web/report";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser } from "../testing/browser.js";
import { button, region, textOf } from "../testing/page.js";
import { HOSTILE, SMALL } from "../testing/requests.js";

/** What each view holds to be selected. */
async function selected(page) {
  const texts = (selector) => page.locator(selector).allInnerTexts();
  return {
    timeline: await texts(".timeline [aria-selected=true] .name"),
    list: await texts(".side [aria-current=true] .name"),
    map: await texts(".map .pin.current"),
  };
}

const FLORIST = { timeline: ["North van"], list: ["Florist"], map: ["2"] };
const NOTHING = { timeline: [], list: [], map: [] };

describeInBrowser("a report", (open) => {
  let folder: string;
  let url: string;
  beforeAll(async () => {
    const request = readRequest(JSON.stringify(SMALL));
    const response = await optimizeTours(request);
    const { explanations } = await explain(request, response);
    folder = await mkdtemp(join(tmpdir(), "tourwright-"));
    url = pathToFileURL(join(folder, "plan.html")).href;
    await writeFile(new URL(url), await renderReport({ request, response, explanations }));
  });
  afterAll(() => rm(folder, { recursive: true }));

  test("opens offline, with labels as text", async () => {
    // The policy would hide a label that became markup, so it is lifted here.
    const page = await open(url, { offline: true, bypassCSP: true });
    expect(await page.title()).toBe(HOSTILE);
    await region(page, "Timeline").getByText(`=${HOSTILE}`).click();
    await page.locator(".map .pin:not(.small)").hover();
    expect(await page.locator(".leaflet-tooltip").innerText()).toContain(`=${HOSTILE}: ${HOSTILE} · delivery 09:00`);
    expect(await page.locator("img").count()).toBe(0);
    await page.getByRole("tab", { name: "Costs" }).click();
    expect(await textOf(page.getByLabel("Costs by kind"))).toMatch(/^Vehicles in use \d+% 100.00 Distance/);
  });

  test("selects in every view what is selected in one", async () => {
    const page = await open(url);
    await page.getByRole("button", { name: "North van" }).click();
    await page.getByRole("button", { name: "Florist" }).click();
    await expect.poll(() => selected(page)).toEqual(FLORIST);
    expect(await textOf(region(page, "Details"))).toMatch(/peak 9 of 10 .* Load after: kg 0 \(−3\)/);
    const bar = await page.locator(".current-visit").boundingBox();

    await page.locator(".map .pin:not(.small)", { hasText: "1" }).click();
    await expect.poll(() => selected(page)).toEqual({ timeline: ["North van"], list: ["Bakery"], map: ["1"] });

    await page.mouse.click(bar.x + bar.width / 2, bar.y + bar.height / 2);
    await expect.poll(() => selected(page)).toEqual(FLORIST);

    await page.getByRole("tab", { name: "Skipped" }).click();
    await page.getByRole("button", { name: "Piano" }).click();
    await expect.poll(() => selected(page)).toEqual({ timeline: [], list: ["Piano"], map: ["!"] });

    // With no selection the pin is gone, and the click lands on the canvas beneath it.
    const pin = await page.locator(".map .pin.current").boundingBox();
    await page.keyboard.press("Escape");
    await expect.poll(() => selected(page)).toEqual(NOTHING);
    await page.mouse.click(pin.x + pin.width / 2, pin.y + pin.height / 2);
    await expect.poll(async () => (await selected(page)).list).toEqual(["Piano"]);
  });

  test("works by keyboard", async () => {
    const page = await open(url);
    await page.getByRole("listbox").focus();
    for (const key of ["ArrowDown", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
    await expect.poll(() => selected(page)).toEqual(FLORIST);
    await button(page, "All routes").press("Enter");
    await expect.poll(() => selected(page)).toEqual(NOTHING);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect.poll(async () => (await selected(page)).timeline).toEqual([`=${HOSTILE}`]);
  });

  test("fits a phone, and shows times in the chosen zone", async () => {
    const page = await open(url, { viewport: { width: 360, height: 700 } });
    await page.getByRole("button", { name: "North van" }).click();
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
    await button(page, "Settings").click();
    await page.getByLabel("Time zone").selectOption("America/New_York");
    await expect.poll(() => textOf(page.getByLabel("Stops"))).toContain("05:00 1 Bakery Delivery · 05:00–05:00");
  });

  test("prints the whole map and the whole timeline within the paper's width", async () => {
    const page = await open(url, { viewport: { width: 1900, height: 1000 } });
    await page.locator(".map .pin.small").first().waitFor();
    await page.evaluate(() =>
      window.addEventListener("beforeprint", () => {
        const boxes = (selector) =>
          [...document.querySelectorAll(selector)].map((each) => each.getBoundingClientRect().toJSON());
        window.printed = {
          map: boxes(".map")[0],
          marks: boxes(".map :is(.pin, .depot)"),
          rows: boxes(".timeline-row > svg"),
        };
      }),
    );
    await page.pdf({ format: "A4" });
    const { map, marks, rows } = await page.evaluate("window.printed");
    const A4_PIXELS = 718;
    expect([marks.length, rows.length]).toEqual([4, 2]);
    for (const { right } of [map, ...rows]) expect(right).toBeLessThan(A4_PIXELS);
    for (const { left, right, top, bottom } of marks) {
      expect(Math.min(left - map.left, map.right - right, top - map.top, map.bottom - bottom)).toBeGreaterThan(0);
    }
    await expect.poll(async () => (await region(page, "Map").boundingBox()).width).toBeGreaterThan(1000);
  });

  test("loads tiles from the address in the settings", async () => {
    const asked = [];
    const tiles = createServer((request, response) => {
      asked.push(request.url);
      response.writeHead(404).end();
    });
    await new Promise((resolve) => tiles.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => tiles.close());
    const page = await open(url);
    await button(page, "Settings").click();
    await page.getByLabel("Credit for the tiles").fill("<b>Our maps</b>");
    await page.getByLabel("Map tiles").fill(`http://127.0.0.1:${tiles.address().port}/{z}/{x}/{y}.png`);
    await page.keyboard.press("Tab");
    await expect.poll(() => asked[0]).toMatch(/^\/\d+\/\d+\/\d+\.png$/);
    expect(await textOf(region(page, "Map"))).toContain("<b>Our maps</b>");
  });
});
