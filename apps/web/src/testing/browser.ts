import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";
import { BROWSERS } from "./browsers.js";

const executablePath = BROWSERS.Chromium;

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export type OpenPage = (url: string, options?: BrowserContextOptions) => Promise<Page>;

/** A suite in Chromium. Any uncaught error in a page, or request beyond loopback, fails its test. */
export function describeInBrowser(name: string, suite: (open: OpenPage) => void): void {
  describe.skipIf(!executablePath)(name, () => {
    let browser: Browser;
    const faults: string[] = [];
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: FLAGS });
    });
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(faults.splice(0)).toEqual([]);
    });
    afterAll(() => browser?.close());

    suite(async (url, options) => {
      const context = await browser.newContext({
        timezoneId: "UTC",
        viewport: { width: 1280, height: 800 },
        ...options,
      });
      context.setDefaultTimeout(60_000);
      await context.route(
        (target) => target.protocol.startsWith("http") && target.hostname !== "127.0.0.1",
        (route) => {
          faults.push(`request to ${route.request().url()}`);
          return route.abort();
        },
      );
      const page = await context.newPage();
      page.on("pageerror", (error) => faults.push(String(error.stack)));
      await page.goto(url);
      return page;
    });
  });
}
