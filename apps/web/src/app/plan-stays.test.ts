import { expect, test } from "vitest";
import { describeInBrowser } from "../testing/browser.js";
import { button, download, figure, openFiles, solve, tab, textOf } from "../testing/page.js";
import {
  editCell,
  lockStop,
  planOnScreen,
  putOn,
  scheduleOnScreen,
  scheduleOnSheets,
  selectStop,
  solveExample,
  solveSheets,
} from "../testing/plan-page.js";
import { spiral } from "../testing/requests.js";
import { useServedApp } from "../testing/served.js";

/** No hour costs anything, so the stops and the lunch can be at many times for the same cost. */
const LOOSE_DAY = {
  "orders.csv": "Customer,Lat,Lng,Window,Service time (min)\nBakery,50.02,4,9:00-16:00,20\nFlorist,50.04,4.01,,20\n",
  "vans.csv":
    "Vehicle,Lat,Lng,Shift start,Shift end,Lunch from,Lunch to,Lunch (min),Cost per km\nVan,50,4,07:00,18:00,11:30,13:30,45,1\n",
};

describeInBrowser("a plan", (open) => {
  const served = useServedApp();
  async function example(where?: string, options?: object) {
    const page = await open(served.url, options);
    await solveExample(page, where);
    return page;
  }

  test("keeps its times and breaks over a reload, a file, a new name and a solve, though others cost the same", async () => {
    const page = await open(served.url, { timezoneId: "Europe/Lisbon" });
    await solveSheets(page, LOOSE_DAY);
    const solved = await planOnScreen(page);
    const plan = JSON.parse((await download(page, "Response")).text);
    const [route] = plan.routes;
    const at = (time) => `${route.vehicleStartTime.slice(0, 10)}T${time}:00Z`;
    [route.visits[0].startTime, route.visits[1].startTime] = [at("10:45"), at("13:10")];
    Object.assign(route, { vehicleStartTime: at("10:20"), vehicleEndTime: at("14:00"), transitions: [] });
    route.breaks[0].startTime = at("11:50");
    await openFiles(page, { "response.json": plan });
    await expect.poll(() => scheduleOnScreen(page)).not.toEqual(solved.schedule);
    const shown = await planOnScreen(page);
    expect([shown.cost, shown.schedule.Van[2]]).toEqual([solved.cost, expect.stringContaining("Break")]);

    const elsewhere = await open(served.url);
    await openFiles(elsewhere, { "saved.json": (await download(page, "Your work")).text });
    await page.reload();
    for (const each of [page, elsewhere]) expect(await planOnScreen(each)).toEqual(shown);
    await editCell(page, "Vehicles", "Vehicle, row 2", "Lorry");
    await expect.poll(() => scheduleOnScreen(page)).toEqual({ Lorry: shown.schedule.Van });
    await solve(page);
    expect(await scheduleOnScreen(page)).toEqual({ Lorry: shown.schedule.Van });
  });

  test("that was solved in the browser never goes to the server unasked", async () => {
    const page = await example("browser");
    const shown = await planOnScreen(page);
    const elsewhere = await open(served.url);
    await openFiles(elsewhere, { "saved.json": (await download(page, "Your work")).text });
    await page.reload();
    for (const each of [page, elsewhere]) {
      expect(await planOnScreen(each)).toEqual(shown);
      expect(await each.getByLabel("Where to solve").inputValue()).toBe("browser");
    }
    await page.getByLabel("Where to solve").selectOption("server");
    await selectStop(page, "Florist");
    await putOn(page, "No vehicle");
    await page.getByLabel("Skipped shipments").getByText("Serving it on").waitFor();
    await download(page, "Response");
    expect(served.calls).toEqual([]);
    await solve(page);
    expect(served.calls).toContain("Solve");
  });

  test("that stays, but is priced elsewhere than before, says so", async () => {
    const page = await open(served.url);
    await solveSheets(page, LOOSE_DAY, "browser");
    await page.getByLabel("Where to solve").selectOption("server");
    await button(page, "Solve").click();
    await expect.poll(() => textOf(page.locator(".notice"))).toMatch(/this one stays.*now priced on the server/);
  });

  test("and its locks keep their clock times in another zone and on another day", async () => {
    const page = await example();
    await lockStop(page, "Florist");
    const shown = await planOnScreen(page);
    const lockNote = async () => {
      await selectStop(page, "Florist");
      return page.getByText(/^Locked /).innerText();
    };
    const note = await lockNote();
    expect(note).toMatch(/^Locked for \d\d:\d\d$/);
    const startOf = async () => JSON.parse((await download(page, "Response")).text).metrics.earliestVehicleStartTime;
    const start = await startOf();

    await button(page, "Settings").click();
    await page.getByLabel("Time zone").selectOption("Asia/Tokyo");
    await page.keyboard.press("Escape");
    expect(Date.parse(start) - Date.parse(await startOf())).toBe(9 * 3_600_000);
    expect([await planOnScreen(page), await lockNote()]).toEqual([shown, note]);
    await editCell(page, "Orders", "Day", "2031-05-06");
    expect(await startOf()).toMatch(/^2031-05-0[56]/);
    expect([await planOnScreen(page), await lockNote()]).toEqual([shown, note]);

    await editCell(page, "Orders", "Window from, row 9", "16:20");
    await expect.poll(lockNote).toContain("but not to a time");
  });

  test("is not changed by a click on the map that slips", async () => {
    const page = await example();
    // Out of their best places, to which a drop would take them.
    await page.locator(".timeline [role=option] .timeline-label").first().click();
    await page.locator(".stops button.stop").first().click();
    for (const _ of [1, 2]) await button(page, "Later").click();
    await download(page, "Stop list");
    const shown = await planOnScreen(page);
    await page.keyboard.press("Escape");
    await page.locator(".map .pin.small").first().waitFor();
    const boxes = await Promise.all((await page.locator(".map .pin.small").all()).map((pin) => pin.boundingBox()));
    for (const [index, { x, y }] of boxes.entries()) {
      await page.mouse.move(x + 8, y + 8);
      await page.mouse.down();
      await page.mouse.move(x + 8 + (index % 2 ? 6 : -13), y + 8, { steps: 2 });
      await page.mouse.up();
    }
    await download(page, "Stop list");
    expect(await planOnScreen(page)).toEqual(shown);
  });

  test("with a lock and too few vans is kept at its best when the search is stopped", async () => {
    const page = await example();
    const van = await lockStop(page, "Bakery");
    const other = Object.keys(await scheduleOnScreen(page)).find((name) => name !== van);
    await page.locator(".timeline-label", { hasText: other }).click();
    await button(page, "Take vehicle out").click();
    await expect.poll(() => figure(page, "Served")).not.toBe("14 of 14");
    const before = Number.parseInt(await figure(page, "Served"), 10);
    await page.getByLabel("Search time").selectOption("60");
    await button(page, "Solve").click();
    await expect.poll(async () => Number.parseInt(await figure(page, "Served"), 10)).toBeGreaterThan(before);
    const best = Number.parseInt(await figure(page, "Served"), 10);
    await button(page, "Stop").click();
    await page.getByText("Solved in").waitFor();
    expect(Number.parseInt(await figure(page, "Served"), 10)).toSatisfy((count) => count >= best && count < 14);
    expect(await page.getByRole("alert").count()).toBe(0);
    expect((await scheduleOnScreen(page))[van].join()).toContain("Bakery");
  });

  test("is not replaced by a worse one on Stop, nor lost with the connection", async () => {
    const page = await open(served.url);
    await openFiles(page, { "large.json": spiral(150) });
    await page.getByLabel("Search time").selectOption("300");
    await button(page, "Solve").click();
    const cost = async () => Number((await figure(page, "Total cost")).replaceAll(",", ""));
    const seen = await cost();
    served.cut();
    expect(await textOf(page.getByRole("alert"))).toMatch(
      /connection to the server is lost.*try again.*best plan so far is kept/,
    );
    const kept = await cost();
    expect(kept).toBeLessThanOrEqual(seen);
    served.mend();
    await page.reload();
    expect(await cost()).toBe(kept);

    await solve(page);
    const good = await cost();
    await page.getByLabel("Search time").selectOption("300");
    await button(page, "Solve").click();
    await page.getByText("Searching for").waitFor();
    expect(await cost()).toBeLessThanOrEqual(good);
    await button(page, "Stop").click();
    await page.getByText("Solved in").waitFor();
    expect(await cost()).toBeLessThanOrEqual(good);
  });

  test("is the same on screen and on the sheets while the server is away", async () => {
    const page = await example();
    const shown = await planOnScreen(page);
    const van = await selectStop(page, "Florist");
    served.cut();
    await putOn(page, van === "Van 3" ? "Van 1" : "Van 3");
    expect(await textOf(page.getByRole("alert"))).toMatch(/connection to the server is lost.*The plan is unchanged/);
    expect([await planOnScreen(page), await scheduleOnSheets(page)]).toEqual([shown, shown.schedule]);

    await editCell(page, "Orders", "Service time (min), row 9", "6");
    await page.getByText("The plan could not be worked out").waitFor();
    served.mend();
    await button(page, "Try again").click();
    expect(await figure(page, "Served")).toBe("14 of 14");
  });

  test("in a newer tab outlasts an older one, and a cell that is being typed in outlasts a reload", async () => {
    const older = await example();
    await editCell(older, "Orders", "Customer, row 2", "Old bakery");
    await older.getByText("Old bakery").first().waitFor();
    async function newTab() {
      const page = await older.context().newPage();
      await page.goto(served.url);
      await tab(page, "Orders").click();
      return page;
    }
    const newer = await newTab();
    const cell = (page) => page.getByLabel("Customer, row 2", { exact: true });
    await cell(newer).fill("New bakery");
    await newer.reload();
    await tab(newer, "Orders").click();
    expect(await cell(newer).inputValue()).toBe("New bakery");

    await download(older, "Your work");
    await button(older, "Close").click();
    await button(older, "Deliveries (spreadsheet)").waitFor();
    expect(await cell(await newTab()).inputValue()).toBe("New bakery");

    await button(older, "Parcels").click();
    await older.getByText("Ready to solve").waitFor();
    await newer.reload();
    await tab(newer, "Orders").click();
    expect(await cell(newer).inputValue()).toBe("New bakery");
  });
});
