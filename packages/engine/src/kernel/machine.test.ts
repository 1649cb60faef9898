import { spawnSync } from "node:child_process";
import { toJsonString } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema } from "@tourwright/proto";
import { delivery, forAll, lineRequest, optionsOf, randomRequest, recipes, taskOf } from "@tourwright/testing";
import { afterEach, expect, test, vi } from "vitest";
import { Pricer } from "../route/pricer.js";
import { search } from "../search.js";
import { SHAPES, shapedRequest } from "../testing/shapes.js";
import { tinyPlan } from "../testing/tiny-plan.js";
import { reportFault } from "./fault.js";
import { Machine } from "./machine.js";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** Modules that are imported after this run the kernel as users do. */
function leaveChecksOut() {
  vi.stubEnv("TOURWRIGHT_CHECKED_KERNEL", "");
  vi.resetModules();
}

test("the checked build throws on leaving an array", () => {
  const machine = new Machine("checked", { MOST_ROUTES: 1, MOST_STOPS: 2 });
  machine.set({ routeCount: 1000 });
  expect(() => machine.call.begin(1, 0)).toThrow("left the bounds of an array");
});

test.each([
  ["prices a route at", (route) => Object.assign(route, { cost: 1 }) !== undefined],
  ["prices a route at", (route) => Object.assign(route, { cost: 3 }) !== undefined],
  ["has accepted a route that breaks a rule", () => false],
])("the audit throws where the pricer disagrees: the kernel %s", async (message, wrongPrice) => {
  const { inserted } = await tinyPlan({ shipments: [delivery(1)] });
  expect(inserted(0)).toEqual(["d0", 2]);
  vi.spyOn(Pricer.prototype, "price").mockImplementation(wrongPrice);
  expect(() => inserted(0)).toThrow(message);
});

test("a fault fails a test, and warns a user once", async () => {
  const route = { vehicle: 1, visits: [2, 3] };
  expect(() => reportFault("odd", route)).toThrow("odd: vehicle 1 with visits 2 3");
  leaveChecksOut();
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const unchecked = await import("./fault.js");
  for (const what of ["odd", "odder"]) unchecked.reportFault(what, route);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("odd: vehicle 1 with visits 2 3")]]);
});

test("on a budget of steps, the fixed and the sized build give the checked build's plan", async () => {
  leaveChecksOut();
  const unchecked = await import("../search.js");
  const loads = vi.spyOn((await import("./loaded-plan.js")).LoadedPlan.prototype, "begin");
  const warn = vi.spyOn(console, "warn");
  const solves = { fixed: 0, sized: 0 };
  const options = { deadline: Infinity, useAllTime: false, iterations: 40, threads: 1, seed: 1 };
  for (const name of [undefined, ...Object.keys(SHAPES)]) {
    await forAll(SHAPES[name]?.recipes ?? recipes({ shipments: 40, vehicles: 5 }), name ? 2 : 15, async (recipe) => {
      const task = await taskOf(name ? shapedRequest(name, recipe) : randomRequest(recipe), optionsOf(recipe));
      loads.mockClear();
      expect(await unchecked.search(task, options)).toEqual(await search(task, options));
      for (const build of new Set(loads.mock.contexts.map(({ machine }) => machine.build))) solves[build]++;
    });
  }
  expect(Math.min(solves.fixed, solves.sized)).toBeGreaterThan(4);
  expect(warn).not.toHaveBeenCalled();
});

test("where WebAssembly is turned off, a solve says so", () => {
  const built = new URL("../../dist/internal.js", import.meta.url);
  const script = `
    import { fromJson } from "@bufbuild/protobuf";
    import { OptimizeToursRequestSchema } from "@tourwright/proto";
    import { resolveTravel } from "@tourwright/travel/internal";
    import { search } from "${built}";
    const request = fromJson(OptimizeToursRequestSchema, ${toJsonString(OptimizeToursRequestSchema, lineRequest({ shipments: [delivery(1)] }))});
    const given = { frozenRoutes: [], firstRoutes: [], boundShipments: new Map(), excludedShipments: new Set() };
    const task = { ...given, model: request.model, travel: (await resolveTravel(request)).travel };
    await search(task, { deadline: Infinity, seed: 1 }).catch(({ message }) => console.log(message));`;
  const flags = ["--jitless", "--input-type=module", "--eval", script];
  const { stdout } = spawnSync(process.execPath, flags, { cwd: new URL(".", built), encoding: "utf8" });
  expect(stdout).toMatch(/^The search needs WebAssembly, which is turned off here/);
});
