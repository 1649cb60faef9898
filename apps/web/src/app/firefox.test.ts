import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { BROWSERS } from "../testing/browsers.js";
import { useServedApp } from "../testing/served.js";

const EXAMPLE = fileURLToPath(new URL("../../../../examples/deliveries.xlsx", import.meta.url));

/** Beyond what Puppeteer switches off. With no names looked up, only loopback's address can be reached. */
const QUIET = {
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "toolkit.telemetry.enabled": false,
  "toolkit.telemetry.unified": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "app.normandy.enabled": false,
  "dom.push.enabled": false,
};

describe.skipIf(!BROWSERS.Firefox)("in Firefox", () => {
  const served = useServedApp();

  test("a workbook is solved in both places, changed by hand, reloaded and handed to the drivers", async () => {
    const browser = await launch({
      browser: "firefox",
      executablePath: BROWSERS.Firefox,
      timeout: 90_000,
      defaultViewport: { width: 1280, height: 800 },
      extraPrefsFirefox: {
        ...QUIET,
        "browser.download.folderList": 2,
        "browser.download.dir": served.folder,
        "browser.download.alwaysOpenPanel": false,
      },
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    const press = (name) => page.locator(`::-p-xpath(//button[.="${name}"][not(@disabled)])`).click();
    const textsOf = (selector) => page.$$eval(selector, (all) => all.map((element) => element.textContent));
    const summary = async () => (await textsOf(".summary")).join();

    await page.goto(served.url);
    await page.waitForSelector("::-p-text(Parcels)");
    await (await page.$("input[type=file]")).uploadFile(EXAMPLE);
    await press("Continue");
    await page.locator('[aria-label="Where to solve"]').fill("browser");
    await press("Solve");
    await expect.poll(summary).toMatch(/Served14 of 14.*Solved in/);

    await page.locator(".timeline [role=option] .timeline-label").click();
    await page.locator(".stops button.stop").click();
    await page.locator('[aria-label="Vehicle of this stop"]').fill("");
    await expect.poll(summary).toContain("Served13 of 14");
    await page.locator('[aria-label="Where to solve"]').fill("server");
    await press("Solve");
    await expect.poll(summary).toMatch(/Served14 of 14.*Solved in/);
    expect(served.calls).toContain("Solve");

    const stopsShown = async () => {
      await page.locator(".timeline [role=option] .timeline-label").click();
      await page.waitForSelector(".stops");
      return textsOf(".stops time");
    };
    const times = await stopsShown();
    await page.reload();
    expect(await stopsShown()).toEqual(times);

    await press("Drivers' sheets");
    const file = join(served.folder, "deliveries.drivers.html");
    await expect.poll(() => readFile(file, "utf8").catch(() => "")).toContain("</html>");
    await page.goto(pathToFileURL(file).href);
    expect(await textsOf("section:first-of-type .when")).toEqual(times);
    expect(await textsOf('a[href^="tel:"]')).toHaveLength(14);
    expect(faults).toEqual([]);
  });
});
