import { toJson } from "@bufbuild/protobuf";
import { ShipmentModelSchema } from "@tourwright/proto";
import { describe, expect, test } from "vitest";
import { type CsvOptions, readCsv } from "./index.js";

const encode = (text: string) => new TextEncoder().encode(text);
const VANS = "label,lat,lng,capacity,startTime\nvan,52.5,13.4,10,2026-03-02T06:00:00Z";

function read(orders: string | Uint8Array, options?: CsvOptions, fleet = VANS) {
  const bytes = typeof orders === "string" ? encode(orders) : orders;
  const files = [
    { name: "a.csv", bytes },
    { name: "b.csv", bytes: encode(fleet) },
  ];
  const { request, ...rest } = readCsv(files, options);
  // biome-ignore lint/suspicious/noExplicitAny: the tests look into plain JSON
  const model: any = request.model && toJson(ShipmentModelSchema, request.model);
  return { ...rest, model };
}

/** The shipment of a sheet with a place and this one cell. */
const withCell = (heading: string, cell: string, options?: CsvOptions) =>
  read(`lat,lng,${heading}\n1,2,"${cell}"`, options).model.shipments[0];
const startOf = (cell: string, timezone?: string) =>
  withCell("startTime", cell, { timezone }).deliveries[0].timeWindows[0].startTime;

describe("columns", () => {
  test.each(["TWO_WHEELER", "Two-wheeler", "two wheeler", "5"])("the travel mode %s", (mode) => {
    const { model } = read("lat,lng\n52.5,13.4", {}, `Travel mode,lat,lng\n${mode},52.5,13.4`);
    expect(model.vehicles[0].travelMode).toBe("TWO_WHEELER");
  });

  test("the sample app's names", () => {
    const { model, warnings } = read(
      `label,penaltyCost,pickupArrivalWaypoint,pickupDuration,pickupCost,pickupSoftEndTime,pickupCostPerHourAfterSoftEndTime,deliveryArrivalWaypoint,deliveryEndTime,loadDemand1Type,loadDemand1Value,loadDemand2Type,loadDemand2Value,allowedVehicleIndices
sofa,90,"52.51, 13.41",600,2,2026-03-02T09:00:00.000Z,30,"52.52,13.42",2026-03-02T12:00:00.000Z,kg,80,,,"0,2",,`,
      {},
      `label,travelMode,startWaypoint,unloadingPolicy,costPerHour,usedIfRouteIsEmpty,startTimeWindowStartTime,EndTimeWindowEndTime,loadLimit1Type,loadLimit1Value
cart,walking,"52.5, 13.4",LAST_IN_FIRST_OUT,20,TRUE,2026-03-02T07:00:00Z,2026-03-02T15:00:00Z,kg,9007199254740993`,
    );
    expect(warnings).toEqual([]);
    expect(model).toEqual({
      globalStartTime: "2026-03-02T07:00:00Z",
      globalEndTime: "2026-03-02T15:00:00Z",
      shipments: [
        {
          label: "sofa",
          penaltyCost: 90,
          pickups: [
            {
              arrivalLocation: { latitude: 52.51, longitude: 13.41 },
              duration: "600s",
              cost: 2,
              timeWindows: [{ softEndTime: "2026-03-02T09:00:00Z", costPerHourAfterSoftEndTime: 30 }],
            },
          ],
          deliveries: [
            {
              arrivalLocation: { latitude: 52.52, longitude: 13.42 },
              timeWindows: [{ endTime: "2026-03-02T12:00:00Z" }],
            },
          ],
          loadDemands: { kg: { amount: "80" } },
          allowedVehicleIndices: [0, 2],
        },
      ],
      vehicles: [
        {
          label: "cart",
          travelMode: "WALKING",
          startLocation: { latitude: 52.5, longitude: 13.4 },
          unloadingPolicy: "LAST_IN_FIRST_OUT",
          costPerHour: 20,
          usedIfRouteIsEmpty: true,
          startTimeWindows: [{ startTime: "2026-03-02T07:00:00Z" }],
          endTimeWindows: [{ endTime: "2026-03-02T15:00:00Z" }],
          loadLimits: { kg: { maxLoad: "9007199254740993" } },
        },
      ],
    });
  });

  test("plain names give deliveries and round trips, and an address beside coordinates labels the visit", () => {
    const { model } = read("Name,Address,Latitude,Longitude,Duration (min),Demand\nA,1 High St,52.1,13.1,5,3");
    expect(model.shipments).toEqual([
      {
        label: "A",
        deliveries: [{ arrivalLocation: { latitude: 52.1, longitude: 13.1 }, duration: "300s", label: "1 High St" }],
        loadDemands: { load: { amount: "3" } },
      },
    ]);
    expect(model.vehicles[0]).toMatchObject({
      endLocation: { latitude: 52.5 },
      loadLimits: { load: { maxLoad: "10" } },
    });
  });

  test("unknown columns, totals and notes are named", () => {
    const { model, warnings } = read("label,lat,lng,demand,colour\nA,52,13,3,555\nTotal,,,3,\nPrinted on Monday");
    expect(model.shipments).toHaveLength(1);
    expect(warnings).toEqual([
      "a.csv, row 3: left out, since it is a row of totals",
      "a.csv, row 4: left out, since it has a label and nothing else",
      "a.csv: unknown columns are left out: colour",
      expect.stringContaining("no stop takes any time"),
    ]);
  });
});

describe("as spreadsheets save them", () => {
  const expected = read("label,lat,lng,penaltyCost\nCafé €,52.51,13.41,1234.5").model;
  const utf16 = (text: string) => new Uint8Array(Buffer.from(`\ufeff${text}`, "utf16le"));

  test.each([
    ["semicolons and decimal commas", "label;lat;lng;penaltyCost\r\nCafé €;52,51;13,41;1.234,5\r\n"],
    [
      "a title, empty rows and capitals",
      '\ufeff"Monday, "north\n,,\nLABEL,LAT,LNG,Penalty Cost\n\n,,,\nCafé €,52.51,13.41,1234.5',
    ],
    ["spaces and quotes", 'label, lat, lng, penaltyCost\r "Cafe\u0301 €", 52.51, 13.41, "1,234.5"'],
    ["UTF-16 with tabs", utf16("label\tlocation\tpenaltyCost\r\nCafé €\t52,51; 13,41\t1 234,5")],
    ["windows-1252", Buffer.from("label,lat,lng,penaltyCost\nCaf\xe9 \x80,52.51,13.41,1234.5", "latin1")],
  ])("%s", (_, sheet) => expect(read(sheet).model).toEqual(expected));

  test("another code page is asked for, not guessed", () => {
    const sheet = Buffer.from("label,lat,lng\n\xcc\xee\xf1\xea\xe2\xe0,1,2", "latin1");
    expect(() => read(sheet)).toThrow(/a.csv, line 2: .*--encoding/);
    expect(read(sheet, { encoding: "windows-1251" }).model.shipments[0].label).toBe("Москва");
  });

  test("1.500 is read by the file's other numbers, and refused where they do not tell", () => {
    expect(read("lat;lng;demand\n52,5;13,4;1.500").model.shipments[0].loadDemands.load.amount).toBe("1500");
    expect(read("lat;lng;cost\n52,5;13,4;1,500").model.shipments[0].deliveries[0].cost).toBe(1.5);
    expect(() => read("lat;lng;cost\n52;13;1.500")).toThrow('row 2, column C (cost): "1.500" may be 1.5 or 1500');
    expect(() => read("lat,lng,demand\n52.5,13.4,2.000")).toThrow("may be 2 or 2000");
  });

  test.each([
    ["90", "90s"],
    ["1.5e2", "150s"],
    ["10 min", "600s"],
    ["1h 30m", "5400s"],
    ["0:10:05", "605s"],
  ])("the duration %s", (cell, duration) => expect(withCell("duration", cell).deliveries[0].duration).toBe(duration));
});

describe("times", () => {
  test.each([
    ["2026-07-01T08:00:00+05:30", "2026-07-01T02:30:00Z"],
    ["2026-07-01 08:00 -0400", "2026-07-01T12:00:00Z"],
    ["2026-07-01 08:00", "2026-07-01T06:00:00Z"],
    ["2026-12-01 08:00", "2026-12-01T07:00:00Z"],
    ["2026-07-01 24:00", "2026-07-01T22:00:00Z"],
    ["01.07.2026 8:00", "2026-07-01T06:00:00Z"],
    ["7/13/26 12:30 AM", "2026-07-12T22:30:00Z"],
    ["13/7/2026 2 pm", "2026-07-13T12:00:00Z"],
    ["Jul 1, 2026 8:00", "2026-07-01T06:00:00Z"],
    ["08:00", "2026-03-02T07:00:00Z"],
  ])("%s", (cell, time) => expect(startOf(cell, "Europe/Berlin")).toBe(time));

  test("one clear date settles the order of day and month for the rest", () => {
    const { model } = read("lat,lng,date,endTime\n1,2,03/04/2026,9:00\n1,2,13/04/2026,9:00", { timezone: "UTC" });
    expect(model.shipments[0].deliveries[0].timeWindows[0].endTime).toBe("2026-04-03T09:00:00Z");
  });

  test("a vehicle with no start time may leave from midnight, and the user is told", () => {
    const { model, warnings } = read(
      "lat,lng,endTime\n1,2,2026-03-02 10:00",
      { timezone: "Australia/Sydney" },
      "capacity\n4",
    );
    expect(model.globalStartTime).toBe("2026-03-01T13:00:00Z");
    expect(warnings[0]).toBe(
      "b.csv, row 2: the vehicle has no start time, and may set out from 2026-03-02T00:00:00+11:00",
    );
  });

  test.each([
    ["03/04/2026 08:00", "UTC", 'row 2, column C (startTime): "03/04/2026 08:00" may be 3 April or 4 March'],
    ["2026-04-03 08:00", undefined, "has no time zone; name one with --timezone"],
    ["2026-10-25 02:30", "Europe/Berlin", "repeated when the clocks change in Europe/Berlin; add +02:00 or +01:00"],
    ["2026-02-30 08:00", "UTC", "is not a real date"],
    ["46100.25", "UTC", "has no time of day"],
    ["08:00", "Mars/Olympus", 'unknown time zone "Mars/Olympus"'],
  ])("%s is refused", (cell, timezone, message) => expect(() => startOf(cell, timezone)).toThrow(message));
});

describe("faults", () => {
  test.each([
    [
      'Orders\n\nlabel,pickupArrivalWaypoint\nA,"1 High St, Ely"',
      'a.csv, row 4, column B (pickupArrivalWaypoint): "1 High St, Ely" looks like an address',
    ],
    ["label,location\nA,52.5,13.4", "row 2, column C: the row is longer than the header"],
    ["lat,lng\n-122.3,47.6", "column A (lat): -122.3 is not a latitude"],
    ["lat,lng\n47.6,", "column B (lng): the longitude is missing"],
    ["lat,lng,latitude\n1,2,3", "column C (latitude): means the same as column A"],
    ["label,demand\nA,1", "row 2: the shipment has no place"],
    ["lat,lng,demand\n1,2,-1", "is not an amount from 0"],
    ["lat,lng,cost\n1,2,#N/A", '"#N/A" is not a number'],
    ["lat,lng,duration\n1,2,0:10", "may be hours or minutes"],
    ["lat,lng,pickupDuration\n1,2,60", "the pickup has a duration, cost or time, but no place"],
    ["lat,lng,loadDemand1Type,loadDemand1Value\n1,2,,5", 'column C (loadDemand1Type): the amount "5" has no load type'],
    ['lat,lng,label\n1,2,A\n1,2,"B\n1,2,C', "row 3, column C: a quoted cell does not end"],
    ["a,b\n1,2", "no header row found"],
  ])("%j", (sheet, message) => expect(() => read(sheet)).toThrow(message));

  test("all bad cells are listed at once", () => {
    expect(() => read("lat,lng,cost\n1,2,x\n1,2,3\n1,2,y")).toThrow(/row 2, column C.*\n.*row 4, column C/);
  });

  test("rows past the limit are refused, and empty ones do not count", () => {
    expect(() => read("lat,lng\n1,2", {}, `label,capacity\n${"V,1\n".repeat(60_000)}`)).toThrow(
      "limit of 50,000 vehicles",
    );
    const { origins } = read(`lat,lng\n1,2\n${"\n".repeat(300_000)}3,4\n${",\n".repeat(300_000)}`);
    expect(origins.shipments.map(({ row }) => row)).toEqual([2, 300_003]);
  });
});
