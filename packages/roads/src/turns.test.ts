import { describe, expect, test } from "vitest";
import { BICYCLE, CAR, FOOT, routesOn, STREET, truck } from "./testing/maps.js";
import { relation, way } from "./testing/sketch.js";

const CENTRE = [0, 0];
const arm = (end) => way(STREET, CENTRE, end);
const [south, west, north, east] = [arm([0, -500]), arm([-500, 0]), arm([0, 500]), arm([500, 0])];
const STOPS = { s: [0, -100], w: [-100, 0], n: [0, 100], e: [100, 0] };
const restriction = (tags, from, via, to) =>
  relation({ type: "restriction", ...tags }, ["from", from], ...via.map((each) => ["via", each]), ["to", to]);

/** The turns at a crossroads that cannot be made directly, as "from to". */
async function forbidden(relations, profile = CAR, roads = [south, west, north, east]) {
  const names = Object.keys(STOPS);
  const { meters } = await (await routesOn([...roads, ...relations])).table(Object.values(STOPS), profile);
  return [...meters.keys()].filter((cell) => meters[cell] > 210).map((cell) => names[cell >> 2] + names[cell & 3]);
}

describe("a restriction via a node", () => {
  const noLeft = (tags) => restriction(tags, south, [CENTRE], west);

  test("forbids one turn, or all but one", async () => {
    expect(await forbidden([])).toEqual([]);
    expect(await forbidden([noLeft({ restriction: "no_left_turn" })])).toEqual(["sw"]);
    expect(await forbidden([noLeft({ restriction: "only_left_turn" })])).toEqual(["sn", "se"]);
  });

  test("two that each leave only one way leave both", async () => {
    const straight = restriction({ restriction: "only_straight_on" }, south, [CENTRE], north);
    expect(await forbidden([noLeft({ restriction: "only_left_turn" }), straight])).toEqual(["se"]);
  });

  test.each([
    [{ restriction: "no_left_turn" }, "ctb"],
    [{ restriction: "no_left_turn", except: "psv; bicycle" }, "ct"],
    [{ restriction: "no_left_turn", except: "motorcar" }, "tb"],
    [{ restriction: "no_left_turn", except: "hgv" }, "cb"],
    [{ "restriction:hgv": "no_left_turn" }, "t"],
    [{ type: "restriction:hgv", restriction: "no_left_turn" }, "t"],
    [{ "restriction:bus": "no_left_turn" }, ""],
    [{ "restriction:conditional": "no_left_turn @ (weight>7.5)" }, "t"],
    [{ restriction: "no_left_turn_on_red" }, ""],
  ])("with %j binds %j", async (tags, initials) => {
    let bound = "";
    for (const profile of [CAR, truck(), BICYCLE, FOOT]) {
      if ((await forbidden([noLeft(tags)], profile)).length > 0) bound += profile.mode[0];
    }
    expect(bound).toBe(initials);
  });

  test("no_entry has several ways to come from", async () => {
    const members = [
      ["from", south],
      ["from", north],
      ["via", CENTRE],
      ["to", west],
    ];
    expect(await forbidden([relation({ type: "restriction", restriction: "no_entry" }, ...members)])).toEqual([
      "sw",
      "nw",
    ]);
  });

  test("on ways that run through the junction, it binds the turns that it names", async () => {
    const [northward, eastward] = [way(STREET, [0, -500], CENTRE, [0, 500]), way(STREET, [0, 0], [-500, 0])];
    const rule = restriction({ restriction: "no_left_turn" }, northward, [CENTRE], eastward);
    expect(await forbidden([rule], CAR, [northward, eastward, east])).toEqual(["sw"]);
  });

  test("one whose members do not join, or are missing, binds nobody", async () => {
    const elsewhere = restriction({ restriction: "only_left_turn" }, south, [[500, 0]], west);
    const cutOff = restriction({ restriction: "only_left_turn" }, south, [CENTRE], way(STREET, CENTRE, [9, 9]));
    expect(
      await forbidden([elsewhere, cutOff, relation({ type: "restriction", restriction: "no_left_turn" })]),
    ).toEqual([]);
  });
});

describe("a restriction via ways", () => {
  // A dual carriageway with a gap at x = 0, a side street off the gap, and a turning loop far to the east.
  const ONE_WAY = { ...STREET, oneway: "yes" };
  const [inbound, onward] = [way(ONE_WAY, [-1000, 0], [0, 0]), way(ONE_WAY, [0, 0], [1000, 0], [1000, 100], [0, 100])];
  const [gapA, gapB] = [way(STREET, [0, 0], [0, 50]), way(STREET, [0, 100], [0, 50])];
  const [outbound, side] = [way(ONE_WAY, [0, 100], [-1000, 100], [-1000, 0]), way(STREET, [0, 100], [0, 2000])];
  const feeder = way(STREET, [0, -2000], [0, 0]);
  const roads = [inbound, onward, gapA, gapB, outbound, side, feeder];
  const [from, back] = [
    [-100, 0],
    [-100, 100],
  ];

  test("forbids the whole path and no part of it, whatever the order of its members", async () => {
    const routes = await routesOn([
      ...roads,
      restriction({ restriction: "no_u_turn" }, inbound, [gapB, gapA], outbound),
    ]);
    expect(await routes.meters(from, back)).toBe(2300);
    expect(await routes.meters(from, back, BICYCLE)).toBeGreaterThan(300);
    expect(await routes.meters(from, [0, 200])).toBe(300);
    expect(await routes.meters([0, -100], back)).toBe(300);
    expect([await routes.meters(from, [0, 70]), await routes.meters([0, 70], back)]).toEqual([170, 130]);
  });

  test("only_ leaves no way off the path", async () => {
    const link = way(STREET, [-1000, 100], [0, 2000]);
    const routes = await routesOn([
      ...roads,
      link,
      restriction({ restriction: "only_u_turn" }, inbound, [gapA, gapB], outbound),
    ]);
    expect(await routes.meters(from, back)).toBe(300);
    for (const to of [
      [0, 200],
      [100, 0],
    ])
      expect(await routes.path(from, to)).toContainEqual([-1000, 100]);
  });

  test("one that forms a loop holds, in the direction of its members", async () => {
    const [entry, exit] = [way(ONE_WAY, [-500, 0], CENTRE), way(ONE_WAY, CENTRE, [0, -500])];
    const loop = [
      way(ONE_WAY, CENTRE, [200, 0]),
      way(ONE_WAY, [200, 0], [200, 200]),
      way(ONE_WAY, [200, 200], [0, 200], CENTRE),
    ];
    const town = [
      entry,
      exit,
      way(ONE_WAY, [0, -500], [-500, 0]),
      ...loop,
      restriction({ restriction: "only_straight_on" }, entry, [CENTRE], loop[0]),
    ];
    const meters = async (...rules) => (await routesOn([...town, ...rules])).meters([-100, 0], [0, -100]);
    // A second time round, the path no longer begins at the entry.
    expect([await meters(), await meters(restriction({ restriction: "no_u_turn" }, entry, loop, exit))]).toEqual([
      1000, 1800,
    ]);
  });

  test("one that begins inside another holds too", async () => {
    const routes = await routesOn([
      ...roads,
      restriction({ restriction: "no_u_turn" }, inbound, [gapA, gapB], outbound),
      restriction({ restriction: "no_straight_on" }, gapA, [gapB], side),
    ]);
    expect([await routes.meters(from, back), await routes.meters(from, [0, 200])]).toEqual([2300, 2300]);
  });
});

test("a roundabout is driven one way round", async () => {
  const ring = way({ ...STREET, junction: "roundabout" }, [0, 0], [100, 0], [100, 100], [0, 100], [0, 0]);
  const routes = await routesOn([ring, way(STREET, [-200, 0], [0, 0]), way(STREET, [0, 100], [-200, 100])]);
  expect(await routes.path([-100, 0], [-100, 100])).toEqual([
    [-100, 0],
    [0, 0],
    [100, 0],
    [100, 100],
    [0, 100],
    [-100, 100],
  ]);
  expect(await routes.meters([-100, 100], [-100, 0])).toBe(300);
});
