import { expect, test } from "vitest";
import { describeInBrowser } from "../testing/browser.js";
import { button, download, figure, openFiles, region, solve, tab, textOf } from "../testing/page.js";
import {
  editCell,
  putOn,
  routeRow,
  scheduleOnScreen,
  scheduleOnSheets,
  selectStop,
  solveExample,
  solveSheets,
  workbookOf,
} from "../testing/plan-page.js";
import { useServedApp } from "../testing/served.js";

const VANS = `Vehicle,Depot address,Lat,Lng,Capacity (kg),Shift start,Shift end,Lunch from,Lunch to,Lunch (min),Cost per hour
Van,1 Yard Lane,50,4,50,06:00,20:00,07:00,08:00,30,30
`;
const AFTERNOON = {
  "orders.csv": `Customer,Lat,Lng,Window,Weight (kg),Service time (min)
Bakery,50.02,4,14:00-14:05,20,10
Florist,50.04,4,"9:00-9:01, 14:10-14:30",20,10
`,
  "vans.csv": VANS,
};
const PARCEL = {
  "orders.csv": `Order,Pickup lat,Pickup lng,Lat,Lng,Sender phone,Recipient phone,Note
Parcel,50.01,4,50.02,4,555 0100,555 0111 / 555 0122,Ring twice
`,
  "vans.csv": VANS,
};

describeInBrowser("by hand", (open) => {
  const served = useServedApp();
  const cost = async (page) => Number(await figure(page, "Total cost"));
  async function solved(sheets, options?: object) {
    const page = await open(served.url, options);
    await solveSheets(page, sheets);
    return page;
  }

  test("a stop that is a little late does not send its van out early, and an overload is marked", async () => {
    const page = await solved(AFTERNOON);
    const before = await cost(page);
    await editCell(page, "Orders", "Service time (min), row 2", "30");
    await expect.poll(() => figure(page, "Broken rules")).toBe("1");
    expect(await cost(page)).toBeCloseTo(before + 10, 1);
    expect((await scheduleOnSheets(page)).Van[0]).toMatch(/^13:5\d Start/);

    await editCell(page, "Orders", "Weight (kg), row 2", "37");
    await tab(page, "Routes").click();
    await expect.poll(() => page.locator(".routes td.bad").allInnerTexts()).toEqual(["114%\noverloaded"]);
  });

  test("an order goes where it was offered, at that price", async () => {
    const page = await open(served.url);
    await solveExample(page);
    for (const name of ["Museum shop", "Fish restaurant"]) {
      await selectStop(page, name);
      await putOn(page, "No vehicle");
      const offer = await page.getByText(/^Serving it on/).innerText();
      const [, van, price] = /on "(.*)" would cost ([\d.]*\d)/.exec(offer);
      const before = await cost(page);
      await putOn(page, van);
      await expect.poll(() => figure(page, "Served")).toBe("14 of 14");
      expect(Math.abs((await cost(page)) - before - Number(price))).toBeLessThan(0.02);
      expect(await textOf(region(page, "Summary"))).not.toContain("Broken");
    }
  });

  test("a locked van is not advised, and can be unlocked once it is empty", async () => {
    const page = await solved(AFTERNOON);
    await selectStop(page, "Florist");
    await putOn(page, "No vehicle");
    await page.getByText('Serving it on "Van"').waitFor();
    await routeRow(page, "Van").locator(".timeline-label").click();
    await button(page, "Lock route").click();
    await button(page, "Unlock route").waitFor();
    await tab(page, "Skipped").click();
    await page.getByText("No vehicle is available").waitFor();

    await tab(page, "Orders").click();
    await button(page, "Remove row 2").click();
    await tab(page, "Plan").click();
    await expect.poll(() => figure(page, "Served")).toBe("0 of 1");
    await tab(page, "Routes").click();
    await button(page, "Unlock Van").click();
    await page.getByText("not needed").waitFor();
    await solve(page);
    expect(await figure(page, "Served")).toBe("1 of 1");
  });

  test("each end of an order rings its own phones, also once it is renamed in the text", async () => {
    const page = await solved(PARCEL);
    const stopsOnSheet = async () => {
      const { text } = await download(page, "Sheets for the drivers");
      expect(text).toMatch(/Start<\/h3><p>1 Yard Lane/);
      return text
        .split('"step stop"')
        .slice(1)
        .map((stop) => stop.match(/tel:\d+|Ring twice|Parcel|Crate/g));
    };
    const expected = (name) => [
      [name, "Ring twice", "tel:5550100"],
      [name, "Ring twice", "tel:5550111", "tel:5550122"],
    ];
    expect(await stopsOnSheet()).toEqual(expected("Parcel"));
    await tab(page, "Orders").click();
    await button(page, "Edit as text").click();
    await page.locator(".cm-line", { hasText: '"Parcel"' }).getByText("Parcel").dblclick();
    await page.keyboard.type("Crate");
    expect(await stopsOnSheet()).toEqual(expected("Crate"));
  });

  test("the files have the customer's windows, the depot, the screen's names and only the route's breaks", async () => {
    const page = await solved(AFTERNOON);
    await selectStop(page, "Florist");
    await button(page, "Lock stop").click();
    await button(page, "Unlock stop").waitFor();
    const windows = "09:00–09:01 or 14:10–14:30";
    expect(await textOf(page.getByLabel("Stops"))).toMatch(new RegExp(`Start 1 Yard Lane.*${windows}`));
    expect((await download(page, "Sheets for the drivers")).text).toContain(windows);
    expect((await download(page, "Stop list")).text).toMatch(
      /start,,1 Yard Lane.*Florist.*14:10:00,\S+ 14:30:00.*09:00:00 to \S+ 09:01:00/s,
    );
    expect((await download(page, "GeoJSON")).text).toContain("1 Yard Lane");
    const { Stops } = await workbookOf(page);
    expect(Stops.map(({ Type, Address }) => [Type, Address])).toEqual([
      ["start", "1 Yard Lane"],
      ["delivery", null],
      ["delivery", null],
      ["end", "1 Yard Lane"],
    ]);
    expect(Stops[2]["Other windows"]).toMatch(/09:00:00 to .* 09:01:00/);

    const request = JSON.parse((await download(page, "Request")).text);
    request.model.vehicles[0].displayName = "Ana's van";
    page.once("dialog", (dialog) => dialog.accept());
    await openFiles(page, { "named.json": request });
    await tab(page, "Request").waitFor();
    await solve(page);
    expect(Object.keys(await scheduleOnScreen(page))).toEqual(["Ana's van"]);
    expect((await workbookOf(page)).Routes).toMatchObject([{ Vehicle: "Ana's van" }]);
  });

  test("the map shows the order and the way, and a finger drags a stop on the timeline", async () => {
    const page = await solved(AFTERNOON, { hasTouch: true, viewport: { width: 800, height: 700 } });
    const heightOf = async (number) => (await page.locator(".map .pin.small", { hasText: number }).boundingBox()).y;
    expect(await heightOf("2")).toBeLessThan(await heightOf("1"));
    // The route runs north and then south, and the first arrowhead's tip is above its base.
    const arrows = await page.locator(".map .direction").getAttribute("d");
    const [, base, , tip] = arrows.match(/-?\d+/g).map(Number);
    expect(tip).toBeLessThan(base);

    await selectStop(page, "Bakery");
    await page.locator(".current-visit").scrollIntoViewIfNeeded();
    const [stop, row] = [await page.locator(".current-visit").boundingBox(), await routeRow(page, "Van").boundingBox()];
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...xs) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints: xs.map((x) => ({ x, y: stop.y + 10 })) });
    await touch("touchStart", stop.x + 10);
    for (let x = stop.x + 50; x < row.x + row.width - 20; x += 40) await touch("touchMove", x);
    await touch("touchEnd");
    await expect
      .poll(() => page.locator(".stops button.stop span.name").allInnerTexts())
      .toEqual(["Florist", "Bakery"]);
  });
});
