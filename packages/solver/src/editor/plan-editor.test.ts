import { fromJson } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema } from "@tourwright/proto";
import {
  at,
  between,
  delivery,
  forAll,
  kg,
  lineRequest,
  optionsOf,
  plan,
  randomRequest,
  recipes,
  ride,
  van,
  written,
} from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Edit, EditError, evaluate, PlanEditor } from "../index.js";
import { planOf, untimed } from "./routes.js";

const STEPS = { iterations: 50, threads: 1 };
const open = (model, routes: string[], options = {}) =>
  PlanEditor.open(lineRequest(model), plan(...routes).routes, { ...STEPS, ...options });
const ordersOf = (editor: PlanEditor) => written(editor.response, false);
const costOf = (editor: PlanEditor) => editor.response.metrics.totalCost;
const truck = (maxLoad: number, more = {}) => van({ loadLimits: { kg: { maxLoad } }, ...more });
const within = (start: number, end: number) => ({ timeWindows: [between(start, end)] });
async function after(editor: PlanEditor, ...edits: Edit[]) {
  for (const edit of edits) editor = await editor.apply(edit);
  return editor;
}

test.each<[Edit, string[]]>([
  [{ kind: "move", shipment: 1, vehicle: 0, position: 3 }, ["p0 d2 d0 d1", "d3"]],
  [{ kind: "move", shipment: 1, vehicle: 1, position: 0 }, ["p0 d2 d0", "d1 d3"]],
  [{ kind: "move", shipment: 0, isPickup: false, vehicle: 0, position: 0 }, ["p0 d0 d1 d2", "d3"]],
  [{ kind: "shift", shipment: 0, isPickup: true, places: 9 }, ["d1 d2 p0 d0", "d3"]],
  [{ kind: "move", shipment: 0, vehicle: 1, position: 7 }, ["d1 d2", "d3 p0 d0"]],
  [{ kind: "move", shipment: 4, vehicle: 1, position: 1 }, ["p0 d1 d2 d0", "d3 d4"]],
  [{ kind: "unassign", shipment: 3 }, ["p0 d1 d2 d0", ""]],
  [{ kind: "take-out", vehicle: 0 }, ["", "d3"]],
])("%j gives %j", async (edit, expected) => {
  const model = {
    vehicles: [van(), van()],
    shipments: [ride(1, 4), delivery(2), delivery(3), delivery(5), delivery(1)],
  };
  expect(ordersOf(await after(await open(model, ["p0 d1 d2 d0", "d3"]), edit))).toEqual(expected);
});

test("what is locked, out or unknown refuses an edit", async () => {
  const model = { vehicles: [van(), van(), van(), van()], shipments: [1, 2, 3].map((place) => delivery(place)) };
  const editor = await open(model, ["d0 d1", "d2"], {
    locks: { stops: [{ shipment: 0 }], routes: [1], vehiclesOut: [2] },
  });
  for (const [shipment, vehicle] of [
    [0, 3],
    [2, 3],
    [1, 1],
    [1, 2],
    [9, 3],
    [1, 9],
  ]) {
    await expect(editor.apply({ kind: "move", shipment, vehicle })).rejects.toThrow(EditError);
  }
  expect(await editor.apply({ kind: "shift", shipment: 1, places: 1 })).toBe(editor);
  expect((await editor.apply({ kind: "take-out", vehicle: 0 })).locks).toEqual({
    stops: [],
    routes: [1],
    vehiclesOut: [2, 0],
  });
});

test("the best place heeds the windows, and costs what was offered", async () => {
  // By distance alone it would go first, and make the other stop late.
  const shipments = [delivery(3, {}, within(300, 300)), delivery(1, {}, { duration: "50s", ...within(0, 900) })];
  const editor = await open({ vehicles: [van({ costPerHour: 36 })], shipments }, ["d0"]);
  const [{ insertions }] = await editor.explain();
  const placed = await editor.apply({ kind: "move", shipment: 1, vehicle: 0 });
  expect([ordersOf(placed), placed.violations]).toEqual([["d0 d1"], []]);
  expect(costOf(placed) - costOf(editor)).toBeCloseTo(insertions[0].addedCost);
});

test("a stop that is dropped on its own route moves only to a better place", async () => {
  const model = { shipments: [1, 2, 3].map((place) => delivery(place)) };
  const good = await open(model, ["d0 d2 d1"]);
  for (const shipment of [0, 1, 2]) expect(await good.apply({ kind: "move", shipment, vehicle: 0 })).toBe(good);
  const poor = await open(model, ["d1 d0 d2"]);
  expect([costOf(poor), costOf(await poor.apply({ kind: "move", shipment: 0, vehicle: 0 }))]).toEqual([8, 6]);
});

test("a route that must be late gets the cheapest times that are no later", async () => {
  const shipments = [delivery(1, {}, within(5000, 5100)), delivery(4, {}, within(5000, 5120))];
  const { response, violations } = await open({ vehicles: [van({ costPerHour: 36 })], shipments }, ["d0 d1"]);
  expect(written(response)).toEqual(["4900 d0@5000 d1@5300 5700"]);
  expect(violations.map(({ excess }) => excess)).toEqual([180]);
});

test("no locked or absent vehicle is offered, and with none left it says so", async () => {
  const model = { vehicles: [van(), truck(1), van()], shipments: [delivery(1), delivery(2, kg(5))] };
  const editor = await open(model, ["d0"], { locks: { routes: [0], vehiclesOut: [2] } });
  expect((await editor.explain())[0].insertions.map(({ vehicleIndex }) => vehicleIndex)).toEqual([1]);
  const [{ summary }] = await (await editor.apply({ kind: "take-out", vehicle: 1 })).explain();
  expect(summary).toBe("No vehicle is available.");
});

test("times stay when the request changes, unless others are cheaper or sounder", async () => {
  const timesUnder = async (more, window = within(0, 9000)) =>
    written(
      (
        await open({ vehicles: [van(more)], shipments: [delivery(1, {}, window)] }, ["500 d0@700 800"], {
          retime: true,
        })
      ).response,
    );
  expect(await timesUnder({})).toEqual(["500 d0@700 800"]);
  expect(await timesUnder({ costPerHour: 1 }, within(700, 700))).toEqual(["600 d0@700 800"]);
  expect(await timesUnder({}, within(100, 100))).toEqual(["0 d0@100 200"]);
});

test("a route's old legs are not taken on trust when its stop has moved", async () => {
  const requestAt = (latitude: number) =>
    fromJson(OptimizeToursRequestSchema, {
      model: {
        vehicles: [{ startLocation: { latitude: 50, longitude: 4 }, costPerKilometer: 1 }],
        shipments: [{ deliveries: [{ arrivalLocation: { latitude, longitude: 4 } }] }],
      },
    });
  const [near, far] = await Promise.all([50.01, 51].map((at) => PlanEditor.open(requestAt(at), plan("d0").routes)));
  const moved = await PlanEditor.open(requestAt(51), near.response.routes, { retime: true });
  expect([costOf(moved), moved.violations]).toEqual([costOf(far), []]);
});

test("a locked time holds through edits, and one that is missed is a broken rule", async () => {
  const soft = { timeWindows: [{ softEndTime: at(100), costPerHourAfterSoftEndTime: 36 }] };
  const shipments = [
    delivery(1, {}, { duration: "2000s" }),
    delivery(2, {}, soft),
    delivery(3, {}, { duration: "3000s" }),
  ];
  const locked = await after(await open({ shipments }, ["d0 d1"]), { kind: "lock-stop", shipment: 1 });
  expect(locked.locks.stops).toEqual([{ shipment: 1, deliveryTime: 2200 }]);
  const alone = await locked.apply({ kind: "unassign", shipment: 0 });
  expect([alone.response.routes[0].visits[0].startTime.seconds, costOf(alone)]).toEqual([2200n, 4 + 21]);
  expect(alone.request.model.shipments[1].deliveries[0].timeWindows[0].startTime).toBeUndefined();
  const pushed = await alone.apply({ kind: "move", shipment: 2, vehicle: 0, position: 0 });
  expect(pushed.violations).toMatchObject([
    { message: "the delivery of shipment 1 starts 20 min after its locked time" },
  ]);
  const solved = await pushed.solve();
  expect([solved.violations, solved.response.skippedShipments]).toEqual([[], []]);
});

test("a lock loses its time if the windows forbid that, and is gone with its stop", async () => {
  const stops = [0, 1].map((shipment) => ({ shipment, deliveryTime: 5000 }));
  const editor = await open({ shipments: [delivery(1, {}, within(0, 900)), delivery(2)] }, ["d0"], {
    locks: { stops },
  });
  expect(editor.locks.stops).toEqual([{ shipment: 0 }]);
});

test("a locked route keeps its order, however poor, and an empty one stays empty", async () => {
  const model = {
    vehicles: [van(), van(), van({ fixedCost: 99 })],
    shipments: [1, 5, 2, 3].map((place) => delivery(place)),
  };
  const solved = await (await open(model, ["d2 d0 d1"], { locks: { routes: [0, 1] } })).solve();
  expect(ordersOf(solved)).toEqual(["d2 d0 d1", "", "d3"]);
});

test("when not all fits, every plan that is reported keeps the locked stop, at the request's own costs", async () => {
  const shipments = [delivery(5, kg(2)), delivery(1, kg(1)), delivery(2, kg(1)), delivery(1, kg(1))];
  const editor = await open({ vehicles: [truck(3)], shipments }, ["d0"], { locks: { stops: [{ shipment: 0 }] } });
  const seen = [];
  const solved = await editor.solve({ onProgress: ({ cost, plan }) => seen.push([cost, ordersOf(plan())[0]]) });
  expect(seen.length).toBeGreaterThan(0);
  for (const step of seen) expect(step).toEqual([10, expect.stringContaining("d0")]);
  expect([costOf(solved), solved.response.skippedShipments.map(({ penaltyCost }) => penaltyCost)]).toEqual([
    10,
    [undefined, undefined],
  ]);
});

test.each([
  [{ routes: [0] }, kg(9), "vehicle 0 is locked, but breaks a rule: vehicle 0 is 6 kg over"],
  [{ stops: [{ shipment: 0 }] }, kg(9), "keeps these locked stops: shipment 0"],
  [{ stops: [{ shipment: 0 }] }, { allowedVehicleIndices: [1] }, "does not allow shipment 0 on vehicle 0"],
])("the lock %j that cannot be kept is named", async (locks, more, message) => {
  const editor = await open({ vehicles: [truck(3), van()], shipments: [delivery(1, more)] }, ["d0"], { locks });
  await expect(editor.solve()).rejects.toThrow(message);
});

test("a solve that finds nothing better gives the same editor", async () => {
  const editor = await open({ shipments: [delivery(1), delivery(2)] }, ["700 d1@900 d0@1000 1100"]);
  expect(await editor.solve()).toBe(editor);
  expect(await editor.solve({ signal: AbortSignal.abort() })).toBe(editor);
});

const KINDS = ["move", "move", "move", "move", "shift", "unassign", "lock-stop", "lock-route", "take-out", "solve"];
const step = fc.record({
  kind: fc.constantFrom(...KINDS),
  shipment: fc.nat(99),
  vehicle: fc.nat(99),
  position: fc.option(fc.nat(4), { nil: undefined, freq: 3 }),
  places: fc.constantFrom(-1, 1),
});

test("under any rules and edits, the plan is what pricing it whole gives, and a solve keeps the locks", async () => {
  const reached = { edits: 0, broken: 0, solvesWithLocks: 0 };
  const steps = fc.array(step, { minLength: 8, maxLength: 12 });
  await forAll(fc.tuple(recipes({ shipments: 6, vehicles: 3 }), steps), 60, async ([recipe, steps]) => {
    const [request, options] = [randomRequest(recipe), { ...optionsOf(recipe), iterations: 10, threads: 1 }];
    const { shipments, vehicles } = request.model;
    let editor = await PlanEditor.open(request, [], options);
    for (const { kind, ...rest } of steps) {
      const before = editor;
      const edit = {
        ...rest,
        kind,
        shipment: rest.shipment % shipments.length,
        vehicle: rest.vehicle % vehicles.length,
      };
      editor = await (kind === "solve" ? editor.solve() : editor.apply(edit)).catch((error) => {
        if (error instanceof EditError) return before;
        throw error;
      });
      if (editor === before) continue;
      reached.edits++;
      if (editor.violations.length > 0) reached.broken++;
      const again = await PlanEditor.open(request, editor.routes, { ...options, locks: editor.locks });
      expect(again.response.routes).toEqual(editor.response.routes);
      expect(costOf(again)).toBeCloseTo(costOf(editor), 6);
      expect(new Set(again.violations)).toEqual(new Set(editor.violations));
      expect(again.locks).toEqual(editor.locks);
      if (kind === "solve") {
        const { stops, routes } = editor.locks;
        if (stops.length + routes.length > 0) reached.solvesWithLocks++;
        expect(editor.violations).toEqual([]);
        for (const vehicle of routes) expect(ordersOf(editor)[vehicle]).toBe(ordersOf(before)[vehicle]);
        const servers = (each) =>
          stops.map(({ shipment }) => ordersOf(each).findIndex((order) => order.includes(`${shipment}`)));
        expect(servers(editor)).toEqual(servers(before));
      } else if (editor.locks.stops.length === 0 && editor.violations.length === 0 && kind === "move") {
        const fresh = await evaluate(editor.request, planOf(editor.routes.map((route) => untimed(route))), options);
        if (fresh.violations.length === 0) expect(costOf(editor)).toBeLessThan(fresh.response.metrics.totalCost + 1e-3);
      }
    }
  });
  expect(reached.edits).toBeGreaterThan(200);
  expect(reached.broken).toBeGreaterThan(30);
  expect(reached.solvesWithLocks).toBeGreaterThan(5);
});
