// How soon the web app shows a moved stop's cost, in Chromium:
// node apps/bench/dist/adjusting.js PLACES.tsv [--osm FILE.osm.pbf] [--orders COUNT] [--chromium PATH]
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { chromium, type Locator, type Page } from "playwright-core";
import { startServer } from "./server/server-process.js";

const MOVES = 20;
const ORDERS_IN_A_VAN = 40;
/** About what a dispatcher takes to look at the result, and long enough for the machine to fall quiet. */
const PAUSE_MILLISECONDS = 1000;

const { values: flags, positionals } = parseArgs({
  options: {
    osm: { type: "string" },
    orders: { type: "string", default: "1000" },
    chromium: { type: "string", default: "/usr/bin/chromium" },
  },
  allowPositionals: true,
});
if (positionals.length !== 1) {
  console.error("usage: adjusting.js PLACES.tsv [--osm FILE.osm.pbf] [--orders COUNT] [--chromium PATH]");
  process.exit(2);
}
const lines = readFileSync(positionals[0], "utf8").trim().split("\n");
const [depot, ...places] = lines.slice(1, Number(flags.orders) + 2).map((line) => line.trim().split(/\s+/).join());
const windowOf = (index: number): string => (index % 3 === 0 ? `${8 + (index % 6)}:00,${12 + (index % 6)}:00` : ",");
const sheets = {
  "orders.csv": [
    "Customer,Latitude,Longitude,Weight (kg),Service time (min),TW from,TW to",
    ...places.map((place, index) => `Order ${index},${place},10,3,${windowOf(index)}`),
  ],
  "vans.csv": [
    "Vehicle,Latitude,Longitude,Capacity (kg),Shift start,Shift end,Cost per km,Cost per hour",
    ...Array.from(
      { length: Math.ceil(places.length / 30) },
      (_, index) => `Van ${index},${depot},${10 * ORDERS_IN_A_VAN},07:00,19:00,0.3,20`,
    ),
  ],
};

/** From letting go of the stop to the frame after the new total is in the page. NaN if the total stays as it is. */
async function millisecondsToReprice(page: Page, from: Locator, to: Locator): Promise<number> {
  const [start, end] = [await from.boundingBox(), await to.boundingBox()];
  if (!start || !end) throw new Error("the timeline is not in view");
  await page.mouse.move(start.x + start.width / 2, start.y + start.height / 2);
  await page.mouse.down();
  await page.mouse.move(end.x + end.width / 2, end.y + end.height / 2, { steps: 3 });
  const watch = await page.evaluateHandle(() => ({
    elapsed: new Promise<number>((resolve) => {
      let released = 0;
      setTimeout(() => resolve(Number.NaN), 10_000);
      window.addEventListener(
        "pointerup",
        (event) => {
          released = event.timeStamp;
        },
        { capture: true, once: true },
      );
      const afterFrame = (): void =>
        void requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - released)));
      const total = document.querySelector(".summary dd") as Element;
      new MutationObserver(afterFrame).observe(total, { subtree: true, childList: true, characterData: true });
    }),
  }));
  await page.waitForTimeout(PAUSE_MILLISECONDS);
  await page.mouse.up();
  return watch.evaluate(({ elapsed }) => elapsed);
}

async function measure(page: Page, where: string): Promise<Record<string, number>> {
  const files = Object.entries(sheets).map(([name, rows]) => ({
    name,
    mimeType: "text/csv",
    buffer: Buffer.from(rows.join("\n")),
  }));
  await page.locator("input[type=file]").setInputFiles(files);
  await page.getByRole("button", { name: "Continue" }).click();
  await page.getByLabel("Where to solve").selectOption(where);
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  await page.getByText("Solved in").waitFor();
  const rows = page.locator(".timeline [role=option]");
  const times: number[] = [];
  for (let move = 0; move < MOVES; move++) {
    await rows
      .nth(move % 2)
      .locator(".timeline-label")
      .click();
    await page.locator(".stops button.stop").nth(move).click();
    times.push(
      await millisecondsToReprice(
        page,
        page.locator(".current-visit"),
        rows
          .nth(1 - (move % 2))
          .locator("svg")
          .last(),
      ),
    );
  }
  const sorted = times
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
    .map(Math.round);
  return {
    moves: sorted.length,
    "first ms": Math.round(times[0]),
    "median ms": sorted[sorted.length >> 1],
    "slowest ms": sorted[sorted.length - 1],
  };
}

const server = await startServer(flags.osm ? ["--osm", flags.osm] : []);
const browser = await chromium.launch({ executablePath: flags.chromium, args: ["--disable-background-networking"] });
try {
  const table: Record<string, Record<string, number>> = {};
  for (const where of ["server", "browser"]) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 1000 } });
    page.setDefaultTimeout(120_000);
    await page.goto(server.url);
    table[`${places.length} orders, priced by the ${where}`] = await measure(page, where);
    await page.close();
  }
  console.table(table);
} finally {
  await browser.close();
  await server.stop();
}
