import { describe, expect, test } from "vitest";
import { BICYCLE, CAR, DETOUR, DIRECT, EAST, FOOT, routesOn, STREET, shortcut, truck, WEST } from "./testing/maps.js";
import { node, way } from "./testing/sketch.js";

/** The initials of those who take the short way: car, truck, bicycle and foot. */
async function whoPasses(routes, from = WEST, to = EAST) {
  let initials = "";
  for (const profile of [CAR, truck(), BICYCLE, FOOT]) {
    const meters = await routes.meters(from, to, profile);
    expect(meters).toBeOneOf([DIRECT, DETOUR]);
    if (meters === DIRECT) initials += profile.mode[0];
  }
  return initials;
}

describe("through traffic", () => {
  test.each([
    [{}, "ctbf"],
    [{ highway: "motorway", oneway: "no" }, "ct"],
    [{ highway: "trunk", motorroad: "yes" }, "ct"],
    [{ highway: "footway" }, "f"],
    [{ highway: "footway", access: "yes" }, "f"],
    [{ highway: "footway", bicycle: "yes" }, "bf"],
    [{ highway: "cycleway" }, "bf"],
    [{ highway: "steps", motorcar: "yes" }, "f"],
    [{ highway: "pedestrian", motor_vehicle: "yes" }, "ctf"],
    [{ highway: "busway" }, ""],
    [{ highway: "construction", construction: "primary" }, ""],
    [{ highway: "proposed" }, ""],
    [{ highway: "constructor" }, ""],
    [{ highway: "service", service: "emergency_access" }, "bf"],
    [{ highway: "service", area: "yes" }, "bf"],
    [{ access: "no" }, ""],
    [{ access: "no", foot: "yes" }, "f"],
    [{ access: "no", vehicle: "yes" }, "ctb"],
    [{ access: "no", motorcar: "yes" }, "c"],
    [{ access: "yes", vehicle: "no", motor_vehicle: "permissive" }, "ctf"],
    [{ motorcar: "no" }, "bf"],
    [{ motorcar: "no", hgv: "designated" }, "tbf"],
    [{ hgv: "no" }, "cbf"],
    [{ hgv: "destination" }, "cbf"],
    [{ motor_vehicle: "agricultural;forestry" }, "bf"],
    [{ motor_vehicle: "agricultural; yes" }, "ctbf"],
    [{ access: "no", motor_vehicle: "whatever" }, ""],
    [{ access: "private" }, ""],
    [{ access: "destination" }, ""],
    [{ motor_vehicle: "delivery" }, "bf"],
    [{ hov: "designated" }, "bf"],
    [{ impassable: "yes" }, ""],
    [{ maxheight: "3.5" }, "cbf"],
    [{ maxheight: "4" }, "ctbf"],
    [{ maxheight: "default" }, "ctbf"],
    [{ maxheight: "1,6 m" }, "bf"],
    [{ "maxheight:physical": `12'6"` }, "cbf"],
    [{ maxwidth: "2.2" }, "cbf"],
    [{ maxlength: "30 ft" }, "cbf"],
    [{ maxweight: "7500 kg" }, "cbf"],
    [{ maxweight: "19 st" }, "cbf"],
    [{ "hgv:conditional": "no @ (weight>7.5)" }, "cbf"],
    [{ "hgv:conditional": "no @ (weight>20)" }, "ctbf"],
    [{ "hgv:conditional": "no @ (weightrating>7.5)" }, "cbf"],
    [{ "access:conditional": "no @ (weight<3)" }, "t"],
    [{ "maxweight:goods": "7.5" }, "cbf"],
    [{ maxweight: "7.5", "maxweight:hgv": "none" }, "ctbf"],
    [{ maxaxleload: "10" }, "cbf"],
    [{ maxaxleload: "11.5" }, "ctbf"],
    [{ width: "2.5" }, "cbf"],
    [{ est_width: "1" }, "bf"],
    [{ "maxheight:lanes": "3.5|3.5" }, "cbf"],
    [{ "maxheight:lanes": "3.5|4.5" }, "ctbf"],
    [{ "maxheight:lanes": "3.5|", "hgv:lanes": "yes|no" }, "cbf"],
    [{ "hov:lanes": "designated|designated" }, "bf"],
    [{ construction: "yes" }, "f"],
    [{ construction: "minor" }, "ctbf"],
    [{ access: "foot" }, "f"],
    [{ access: "official" }, "bf"],
    [{ "access:hgv": "no" }, "cbf"],
    [{ vehicle: "share_taxi;bicycle" }, "bf"],
    [{ motor_vehicle: "hgv" }, "tbf"],
    [{ maxheight: "below_default" }, "cbf"],
    [{ maxheight: "4.2;3.5" }, "cbf"],
  ])("on %j is open to %j", async (tags, initials) => {
    expect(await whoPasses(await shortcut({ ...STREET, ...tags }))).toBe(initials);
  });

  test.each([
    [{ oneway: "yes" }, "ctbf", "f"],
    [{ oneway: "-1" }, "f", "ctbf"],
    [{ oneway: "reversible" }, "f", "f"],
    [{ oneway: "alternating" }, "ctbf", "ctbf"],
    [{ oneway: "yes", "oneway:bicycle": "no" }, "ctbf", "bf"],
    [{ oneway: "yes", cycleway: "opposite_lane" }, "ctbf", "bf"],
    [{ oneway: "-1", "cycleway:left": "lane", "cycleway:left:oneway": "no" }, "bf", "ctbf"],
    [{ oneway: "yes", "cycleway:right": "lane", "cycleway:right:oneway": "yes" }, "ctbf", "f"],
    [{ oneway: "yes", "bicycle:backward": "yes" }, "ctbf", "bf"],
    [{ "hgv:forward:conditional": "no @ (weight>7.5)" }, "cbf", "ctbf"],
    [{ "hgv:lanes:backward": "no|no" }, "ctbf", "cbf"],
    [{ "oneway:motorcar": "yes" }, "ctbf", "bf"],
    [{ "oneway:hgv": "yes" }, "ctbf", "cbf"],
    [{ "motor_vehicle:backward": "no" }, "ctbf", "bf"],
    [{ junction: "roundabout" }, "ctbf", "f"],
    [{ junction: "circular", oneway: "no" }, "ctbf", "ctbf"],
    [{ highway: "motorway" }, "ct", ""],
    [{ "maxweight:backward": "3.5" }, "ctbf", "cbf"],
  ])("on %j is open to %j along it and to %j against it", async (tags, along, against) => {
    const routes = await shortcut({ ...STREET, ...tags });
    expect([await whoPasses(routes), await whoPasses(routes, EAST, WEST)]).toEqual([along, against]);
  });

  test.each([
    [{ barrier: "bollard" }, "bf"],
    [{ barrier: "bollard", motor_vehicle: "yes" }, "ctbf"],
    [{ barrier: "bollard", bollard: "rising" }, "bf"],
    [{ barrier: "cycle_barrier", access: "permissive" }, "bf"],
    [{ barrier: "yes" }, "bf"],
    [{ barrier: "stile", access: "yes" }, "f"],
    [{ barrier: "wall" }, ""],
    [{ barrier: "gate" }, "ctbf"],
    [{ barrier: "gate", access: "private" }, ""],
    [{ barrier: "gate", access: "no", foot: "yes" }, "f"],
    [{ barrier: "gate", locked: "yes" }, ""],
    [{ barrier: "gate", locked: "yes", access: "yes", foot: "yes" }, "f"],
    [{ barrier: "gate", width: "2.2" }, "cbf"],
    [{ barrier: "gate", "hgv:conditional": "no @ (length>10)" }, "cbf"],
    [{ highway: "crossing", bicycle: "no", foot: "no", width: "1" }, "ctbf"],
    [{ highway: "traffic_signals", crossing: "traffic_signals", bicycle: "no" }, "ctbf"],
    [{ barrier: "cattle_grid" }, "ctbf"],
    [{ barrier: "kerb", kerb: "raised" }, "bf"],
    [{ barrier: "height_restrictor", maxheight: "2.1" }, "cbf"],
    [{ motor_vehicle: "no" }, "bf"],
  ])("past %j is open to %j", async (tags, initials) => {
    expect(await whoPasses(await shortcut(STREET, node(tags, [500, 0])))).toBe(initials);
  });

  test("a van of 3.5 t is no heavy goods vehicle, but minds its height and its goods", async () => {
    const van = truck({ weight: 3.5, height: 2.8 });
    expect(await (await shortcut({ ...STREET, hgv: "no" })).meters(WEST, EAST, van)).toBe(DIRECT);
    expect(await (await shortcut({ ...STREET, goods: "no" })).meters(WEST, EAST, van)).toBe(DETOUR);
    expect(await (await shortcut({ ...STREET, maxheight: "2.5" })).meters(WEST, EAST, van)).toBe(DETOUR);
  });

  test.each([
    [{ motorcar: "no" }, DIRECT],
    [{ maxwidth: "1.2" }, DIRECT],
    [{ motor_vehicle: "no", motorcycle: "yes" }, DIRECT],
    [{ motorcycle: "no" }, DETOUR],
    [{ highway: "cycleway" }, DETOUR],
  ])("a motorcycle's leg by %j is %d m", async (tags, meters) => {
    expect(await (await shortcut({ ...STREET, ...tags })).meters(WEST, EAST, { mode: "motorcycle" })).toBe(meters);
  });

  test("a way that the extract's border cuts is not bridged", async () => {
    const routes = await routesOn([way(STREET, [0, 0], [700, 0], [1400, 0], [2100, 0], [2800, 0])], {
      missing: [[1400, 0]],
    });
    expect([await routes.meters([0, 0], [700, 0]), await routes.meters([0, 0], [2800, 0])]).toEqual([700, Infinity]);
  });
});

describe("a stop", () => {
  test.each([
    [{ access: "destination" }],
    [{ access: "private" }],
    [{ highway: "pedestrian", "motor_vehicle:conditional": "yes @ delivery" }],
    [{ maxweight: "7.5", "maxweight:conditional": "none @ destination" }],
    [{ maxweight: "7.5", "maxweight:delivery": "none" }],
  ])("on %j is reached and left", async (tags) => {
    const routes = await shortcut({ ...STREET, ...tags });
    expect([await routes.meters(WEST, [700, 0], truck()), await routes.meters([700, 0], EAST, truck())]).toEqual([
      800, 400,
    ]);
    expect(await routes.meters(WEST, EAST, truck())).toBe(DETOUR);
  });

  test.each([
    [{ highway: "footway", "access:conditional": "yes @ dry" }],
    [{ hgv: "no", "motor_vehicle:conditional": "destination @ dry" }],
  ])("on %j is not driven to", async (tags) => {
    expect((await (await shortcut({ ...STREET, ...tags })).path(WEST, [300, 0], truck())).at(-1)).toEqual([0, 0]);
  });

  test("on a street for residents does not open the private road beside it", async () => {
    const routes = await routesOn([
      way(STREET, [-200, 0], [0, 0]),
      way({ ...STREET, access: "destination" }, [0, 0], [0, 2000], [400, 2000], [400, 0], [600, 0]),
      way({ ...STREET, access: "private" }, [0, 0], [400, 0]),
    ]);
    expect(await routes.meters(WEST, [500, 0])).toBe(4600);
  });

  test("behind a private gate is reached", async () => {
    const routes = await routesOn([
      way(STREET, [0, 0], [500, 0], [1500, 0]),
      node({ barrier: "gate", access: "private" }, [500, 0]),
    ]);
    expect(await routes.meters([0, 0], [1400, 0])).toBe(1400);
  });

  test("beside a bollard is reached from its own side, and one at the bollard is no way through", async () => {
    const routes = await shortcut(STREET, node({ barrier: "bollard" }, [500, 0]));
    expect([await routes.meters(WEST, [480, 0]), await routes.meters(WEST, [520, 0])]).toEqual([580, 21_580]);
    expect((await routes.meters(WEST, [500, 0])) + (await routes.meters([500, 0], EAST))).toBeGreaterThan(DETOUR);
  });
});

describe("a preference", () => {
  const FERRY = { route: "ferry", motor_vehicle: "yes", duration: "00:02" };
  const nearby = way({ highway: "secondary" }, [0, 0], [0, -4000], [1000, -4000], [1000, 0]);

  test.each([
    ["avoidTolls", { highway: "primary", toll: "yes" }],
    ["avoidHighways", { highway: "motorway" }],
    ["avoidFerries", FERRY],
  ])("%s goes round if it can, and through if it must", async (avoidance, tags) => {
    const avoiding = { ...CAR, [avoidance]: true };
    const routes = await shortcut(tags, nearby);
    expect([await routes.meters(WEST, EAST), await routes.meters(WEST, EAST, avoiding)]).toEqual([DIRECT, 9200]);
    const only = await routesOn([
      way(STREET, [-200, 0], [0, 0]),
      way(tags, [0, 0], [1000, 0]),
      way(STREET, [1000, 0], [1200, 0]),
    ]);
    expect(await only.table([WEST, EAST], avoiding)).toEqual(await only.table([WEST, EAST]));
  });

  test("a toll for trucks does not turn a car away", async () => {
    const routes = await shortcut({ highway: "primary", "toll:hgv": "yes" }, nearby);
    const meters = (profile) => routes.meters(WEST, EAST, { ...profile, avoidTolls: true });
    expect([await meters(CAR), await meters(truck())]).toEqual([DIRECT, 9200]);
  });

  test.each([
    [{ route: "ferry", foot: "yes" }, "bf"],
    [{ route: "ferry", ferry: "footway" }, "bf"],
    [{ route: "ferry", ferry: "primary", foot: "yes" }, "ctbf"],
    [{ route: "shuttle_train", foot: "no", bicycle: "no" }, "ct"],
  ])("%j carries %j", async (tags, initials) => {
    expect(await whoPasses(await shortcut(tags))).toBe(initials);
  });
});
