import { describe, expect, test } from "vitest";
import { fillMatrices } from "../fill-matrices.js";
import { openTravel } from "../node.js";
import { resolveTravel } from "../resolve-travel.js";
import { deliveryAt, legOut, requestOf } from "../testing/requests.js";
import { addresses, PLACES } from "../testing/town.js";
import { useTown, van } from "../testing/town-fixture.js";
import { MONDAY, secondsOutAt } from "../testing/traffic.js";

const PORTO = { latitude: 41.15, longitude: -8.61 };
const ROWS = [{ weekdays: [0], from: 8 * 3600, to: 9 * 3600, multiple: 2 }];
const IN_UTC = { traffic: { rows: ROWS, timeZone: "UTC" } };
const WITH_MATRIX = {
  vehicles: [{ startTags: ["a"] }],
  shipments: [{ deliveries: [{ tags: ["b"] }] }],
  durationDistanceMatrixSrcTags: ["a", "b"],
  durationDistanceMatrixDstTags: ["b"],
  durationDistanceMatrices: [{ rows: [{ durations: ["600s"] }, { durations: ["0s"] }] }],
};

function inPorto(model = {}, fields = {}) {
  const shipments = [deliveryAt({ ...PORTO, latitude: 41.2 })];
  return requestOf({
    considerRoadTraffic: true,
    useGeodesicDistances: !model.durationDistanceMatrices,
    geodesicMetersPerSecond: 10,
    model: { ...MONDAY, vehicles: [van(PORTO)], shipments, ...model },
    ...fields,
  });
}

async function resolved(request, options) {
  const { travel, warnings } = await resolveTravel(request, options);
  const multipleAt = (time, vehicle = 0) => secondsOutAt(travel, time, vehicle) / legOut(travel, vehicle, 0).seconds;
  return { travel, multipleAt, warnings: warnings.map(({ errorMessage }) => errorMessage) };
}

test("with no table, traffic is typical and in the places' zone, and warnings say both", async () => {
  const { multipleAt, warnings } = await resolved(inPorto());
  expect(["07:29", "07:30", "09:30", "17:00"].map((time) => multipleAt(time))).toEqual([1, 1.5, 1, 1.5]);
  expect(warnings).toEqual([expect.stringContaining("Europe/Lisbon"), expect.stringContaining("not measured")]);
});

test("a table is for those who ask, in the request's zone before its own", async () => {
  const unasked = inPorto({}, { considerRoadTraffic: false });
  expect((await resolved(unasked, IN_UTC)).travel.traffic).toBeUndefined();
  expect((await resolved(unasked, { traffic: { ...IN_UTC.traffic, always: true } })).multipleAt("08:00")).toBe(2);
  const { multipleAt, warnings } = await resolved(
    inPorto({ tourwright: { traffic: { timeZone: "Europe/Paris" } } }),
    IN_UTC,
  );
  expect([multipleAt("07:00"), multipleAt("08:00"), warnings]).toEqual([2, 1, []]);
});

test("the request's own periods stand alone", async () => {
  const periods = [{ startTime: "2027-03-01T07:00:00Z", durationMultiple: 3 }];
  const { multipleAt, warnings } = await resolved(inPorto({ tourwright: { traffic: { periods } } }), IN_UTC);
  expect([multipleAt("08:30"), warnings]).toEqual([3, [expect.stringContaining("They stand")]]);
});

test("traffic is lacking only if there was none to go by", async () => {
  const sunday = { globalStartTime: "2027-02-28T06:00:00Z", globalEndTime: "2027-02-28T20:00:00Z" };
  expect((await resolved(inPorto(sunday), IN_UTC)).travel.lacksTraffic).toBeUndefined();
  expect(await resolved(inPorto(WITH_MATRIX))).toMatchObject({
    travel: { lacksTraffic: true },
    warnings: [expect.stringContaining("time_zone")],
  });
  expect((await resolved(inPorto(WITH_MATRIX), IN_UTC)).multipleAt("08:00")).toBe(2);
  const byClass = { traffic: { rows: [{ ...ROWS[0], roadClass: "primary" }], timeZone: "UTC" } };
  expect(await resolved(inPorto(), byClass)).toMatchObject({
    travel: { lacksTraffic: true },
    warnings: [expect.stringContaining("--osm")],
  });
});

test("walkers and bicycles are not slowed, also in the request that matrix writes", async () => {
  const vehicles = [
    van(PORTO),
    van(PORTO, { travelMode: "WALKING" }),
    van(PORTO, { startTags: ["tourwright:bicycle"] }),
  ];
  const { request: filled } = await fillMatrices(inPorto({ vehicles }), IN_UTC);
  for (const { multipleAt } of [await resolved(inPorto({ vehicles }), IN_UTC), await resolved(filled)]) {
    expect([0, 1, 2].map((vehicle) => multipleAt("08:00", vehicle))).toEqual([2, 1, 1]);
    expect(multipleAt("09:00")).toBe(1);
  }
});

test.each([{}, WITH_MATRIX])("matrix writes multiples as multiples", async (model) => {
  const { request } = await fillMatrices(inPorto(model), IN_UTC);
  expect(request.considerRoadTraffic).toBe(false);
  expect(request.model.tourwright.traffic.periods.map((period) => period.durationMultiple)).toEqual([2, undefined]);
});

test("a long horizon is followed as far as vehicles and windows reach, and is cut with a warning", async () => {
  const rows = [7, 9, 11, 13].map((hour) => ({
    weekdays: [0, 1, 2, 3, 4],
    from: hour * 3600,
    to: hour * 3600 + 60,
    multiple: 2,
  }));
  const inYear = (model) =>
    resolved(inPorto({ globalEndTime: "2028-02-28T00:00:00Z", ...model }), { traffic: { rows, timeZone: "UTC" } });
  const cut = await inYear({});
  expect([cut.travel.traffic.starts.length - 1, cut.warnings]).toEqual([
    2000,
    [expect.stringContaining("from 2028-02-11T13:01")],
  ]);
  const untilNoon = [{ endTime: "2027-03-01T12:00:00Z" }];
  const byVehicle = await inYear({ vehicles: [van(PORTO, { endTimeWindows: untilNoon })] });
  expect([byVehicle.travel.traffic.starts.length - 1, byVehicle.warnings]).toEqual([6, []]);
  const byVisit = await inYear({ shipments: [{ deliveries: [{ arrivalLocation: PORTO, timeWindows: untilNoon }] }] });
  expect([byVisit.travel.traffic.starts.length - 1, byVisit.warnings]).toEqual([14, []]);
});

describe("with a Valhalla server", () => {
  const town = useTown();
  function inTown(count, times = {}) {
    const shipments = addresses(count).map(deliveryAt);
    const model = {
      ...MONDAY,
      ...times,
      vehicles: [van(PLACES.depot)],
      shipments,
      tourwright: { traffic: { timeZone: "UTC" } },
    };
    return requestOf({ considerRoadTraffic: true, model });
  }

  test("each hour is asked for once, and cached legs serve no other time", async () => {
    const config = { valhalla: town.server.url, legCache: `${town.folder}/legs` };
    const morning = { globalEndTime: "2027-03-01T10:00:00Z" };
    for (const isCached of [false, true]) {
      town.server.calls = [];
      const options = await openTravel(config);
      const { travel, multipleAt, warnings } = await resolved(inTown(52, morning), options);
      expect([multipleAt("07:59"), multipleAt("08:00"), multipleAt("09:00"), warnings]).toEqual([1, 2, 1, []]);
      // Also in the tiles at the edge, which have more sources than targets.
      const slow = travel.traffic.profiles[0].seconds[1];
      expect([...slow]).toEqual([...travel.profiles[0].seconds].map((seconds) => 2 * seconds));
      expect(town.server.calls.length === 0).toBe(isCached);
      await options.close();
    }
  });

  test("a server that drops departures, or a plan too long to ask for, gets the typical week", async () => {
    const options = await openTravel({ valhalla: town.server.url });
    const week = await resolved(inTown(2, { globalEndTime: "2027-03-08T00:00:00Z" }), options);
    expect(week.warnings).toEqual([expect.stringContaining("24 departures"), expect.stringContaining("typical")]);
    town.server.intercept = (call, answer) => {
      call.query.date_time = undefined;
      return answer();
    };
    const deaf = await resolved(inTown(2), options);
    expect(deaf.warnings).toEqual([expect.stringContaining("max_timedep"), expect.stringContaining("typical")]);
    expect([week.multipleAt("08:00"), deaf.multipleAt("08:00")]).toEqual([1.5, 1.5]);
  });
});
