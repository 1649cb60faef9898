import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { openSheets } from "@tourwright/formats/internal";
import { describe, expect, test } from "vitest";
import { scratchFolder, tourwright } from "./testing/run.js";

const ORDERS = "label;lat;lng;demand;startTime;endTime\n=Bakery;52,51;13,37;4;2.3.2026 8:00;2.3.2026 8:00\n";
const FLEET = "label,lat,lng,capacity,startTime\nVan,52.52,13.40,9,2026-03-02 07:00\n";

function sheets(orders = ORDERS) {
  const folder = scratchFolder();
  const path = (name: string) => join(folder, name);
  writeFileSync(path("orders.csv"), orders);
  writeFileSync(path("fleet.csv"), FLEET);
  return { path, flags: ["--vehicles", path("fleet.csv"), "--timezone", "Europe/Berlin"] };
}

const costOf = (input: string) => JSON.parse(tourwright(["solve", "-"], input).stdout).metrics.totalCost;

describe("spreadsheets", () => {
  test("are solved into a stop list in local time", () => {
    const { path, flags } = sheets();
    expect(tourwright(["solve", path("orders.csv"), ...flags, "-o", path("stops.csv")]).status).toBe(0);
    expect(readFileSync(path("stops.csv"), "utf8")).toContain("Van,1,delivery,'=Bakery,,2026-03-02 08:00:00,");
  });

  test("convert to a request, whose response converts to a map", () => {
    const { path, flags } = sheets();
    tourwright(["convert", path("orders.csv"), ...flags, "-o", path("request.txtpb")]);
    const response = tourwright(["solve", path("request.txtpb")]).stdout;
    const { stdout } = tourwright(["convert", "-", "--request", path("request.txtpb"), "--to", "geojson"], response);
    expect(JSON.parse(stdout).features[2]).toMatchObject({
      geometry: { coordinates: [13.37, 52.51] },
      properties: { shipment: "=Bakery", start: "2026-03-02T07:00:00Z" },
    });
  });

  test("the validator's findings name their row", () => {
    const { path, flags } = sheets(`${ORDERS}\nLate;52,5;13,3;1;2.3.2026 11:00;2.3.2026 9:00`);
    const { status, stderr } = tourwright(["validate", path("orders.csv"), ...flags]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("orders.csv, row 4, column F (endTime): error")]);
    expect(tourwright(["solve", path("orders.csv"), ...flags]).stderr).toContain(
      "row 4, column F (endTime): The window",
    );
  });

  test("say how their columns were read, which flags override", () => {
    const { path, flags } = sheets("Kunde;Y;X;Von\nBäckerei;52,51;13,37;8:00");
    const columns = ["--column", "Y=lat", "--column", "X=lng", "--column", "Von="];
    const { stdout, stderr } = tourwright(["convert", path("orders.csv"), ...flags, ...columns]);
    expect(stderr).toContain('reading "Kunde" as label, "Y" as lat, "X" as lng\n');
    expect(JSON.parse(stdout).model.shipments[0].deliveries).toEqual([
      { arrivalLocation: { latitude: 52.51, longitude: 13.37 } },
    ]);
  });

  test("a workbook is solved into a workbook, and so is a response converted", async () => {
    const { path } = sheets();
    const example = fileURLToPath(new URL("../../../examples/deliveries.xlsx", import.meta.url));
    const flags = ["--timezone", "Europe/Lisbon", "--date", "2026-05-04"];
    const solve = ["solve", example, ...flags, "--iterations", "50", "--threads", "1"];
    tourwright([...solve, "-o", path("plan.xlsx")]);
    tourwright(
      ["convert", "-", "--request", example, ...flags, "--to", "xlsx", "-o", path("again")],
      tourwright(solve).stdout,
    );
    for (const name of ["plan.xlsx", "again"]) {
      const opened = await openSheets([{ name, bytes: readFileSync(path(name)) }]);
      const bakery = opened.sheets[0].rows.find((row) => row.includes("Bakery (A-101)"));
      expect(bakery).toEqual(expect.arrayContaining(["555-0101", "42.5", "2026-05-04 09:30:00"]));
    }
  });

  test("a week of jobs goes from a workbook to each technician's sheets", () => {
    const { path } = sheets();
    const example = fileURLToPath(new URL("../../../examples/service-week.xlsx", import.meta.url));
    const flags = ["--timezone", "Europe/Lisbon", "--date", "2026-05-04", "--iterations", "300", "--threads", "1"];
    const { routes, skippedShipments } = JSON.parse(
      tourwright(["solve", example, ...flags, "--drivers", path("week.html")]).stdout,
    );
    const jobs = routes.flatMap(({ vehicleLabel, visits = [] }) =>
      visits.map(({ shipmentLabel }) => [shipmentLabel, vehicleLabel]),
    );
    expect([jobs.length, skippedShipments]).toEqual([70, undefined]);
    const boilermen = new Set(jobs.flatMap(([job, technician]) => (job.startsWith("Boiler") ? technician : [])));
    expect(["Technician 1", "Technician 3"]).toEqual(expect.arrayContaining([...boilermen]));
    const page = readFileSync(path("week.html"), "utf8");
    for (const name of jobs.flat()) expect(page).toContain(name);
  });

  test("returns are not handed to other customers", () => {
    const { path, flags } = sheets(
      "label,lat,lng,type,demand,window\nA,52.51,13.37,pickup,8,8-9\nB,52.51,13.38,delivery,8,10-11",
    );
    expect(JSON.parse(tourwright(["solve", path("orders.csv"), ...flags]).stdout).skippedShipments).toHaveLength(1);
  });

  test("a bad cell is a bad request, and a missing fleet or a bad zone is bad usage", () => {
    const { path } = sheets();
    const solve = (...flags: string[]) => tourwright(["solve", path("orders.csv"), ...flags]);
    expect(solve()).toMatchObject({ status: 1, stderr: expect.stringContaining("row 2, column E (startTime)") });
    expect(solve("--timezone", "UTC")).toMatchObject({ status: 2, stderr: expect.stringContaining("--vehicles") });
    expect(solve("--timezone", "Berlin")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Europe/Berlin"),
    });
  });
});

test("a null latitude is warned of at its line", () => {
  const { stderr } = tourwright(["convert", "-"], '{"vehicles": [\n{"startLocation": {"latitude": null}}]}');
  expect(stderr).toMatch(/^warning: stdin:2:\d+: .*a null latitude is read as 0/);
});

describe("other solvers' files", () => {
  const VRPLIB =
    "TYPE: CVRP\nDIMENSION: 3\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 1 1\nDEMAND_SECTION\n1 0\n2 6\n3 7\n";
  const vroom = (jobs: object[]) => {
    const durations = [
      [0, 10, 50],
      [50, 0, 10],
      [10, 50, 0],
    ];
    return JSON.stringify({
      vehicles: [{ id: 1, start_index: 0, end_index: 0, capacity: [5] }],
      jobs,
      matrices: { car: { durations } },
    });
  };

  test("a benchmark costs its rounded distance", () => expect(costOf(VRPLIB)).toBeCloseTo(5 + 5 + 1 + 1));

  test("a fault names its line", () => {
    const { status, stderr } = tourwright(["solve", "-"], VRPLIB.replace("3 4", "3 x"));
    expect([status, stderr]).toEqual([1, expect.stringContaining("stdin:7: expected a number")]);
  });

  test("VROOM's returns do not feed its deliveries, though that way round is shorter", () => {
    const input = vroom([
      { id: 1, location_index: 1, pickup: [5] },
      { id: 2, location_index: 2, delivery: [5] },
    ]);
    expect(costOf(input)).toBeCloseTo(150);
    expect(tourwright(["convert", "-"], input).stderr).toContain("--keep-deliveries-and-returns-apart");
  });
});
