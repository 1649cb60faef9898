// The engine simplifies a request before it searches, and that must hide no better plan. Each test solves a request that
// invites one reduction and a twin with the same plans that rules it out, on a fleet with little room to spare.
import { create, type JsonObject } from "@bufbuild/protobuf";
import { type OptimizeToursResponse, OptimizeToursResponseSchema, type ShipmentRoute } from "@tourwright/proto";
import { Dice, forAll, kg, van, written } from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, optimizeTours } from "./index.js";
import { scoreOf } from "./testing/brute-force.js";
import { during, minute, minutes, Town } from "./testing/town.js";

const RUNS = 6;
const OPTIONS = { threads: 1, seed: 1, iterations: 1500 };
/** Two searches of one problem differ by about this share. */
const MARGIN = 0.03;

interface Draft {
  readonly dice: Dice;
  readonly town: Town;
  readonly count: number;
  /** Must not change what is drawn. */
  readonly isTwin: boolean;
}

/** `reaches` tells from the twin's plan whether a case has what the reduction could lose. */
async function expectNoLoss(modelOf: (draft: Draft) => JsonObject, reaches: (plan: OptimizeToursResponse) => boolean) {
  const cases = fc.noShrink(fc.noBias(fc.record({ seed: fc.nat(), count: fc.integer({ min: 16, max: 30 }) })));
  let [runs, reached] = [0, 0];
  await forAll(cases, RUNS, async ({ seed, count }) => {
    const [request, twin] = [false, true].map((isTwin) => {
      const dice = new Dice(seed, "reductions", 60);
      const town = new Town(dice);
      return town.request(modelOf({ dice, town, count, isTwin }));
    });
    const found = await optimizeTours(request, OPTIONS);
    const routes = used(await optimizeTours(twin, OPTIONS));
    // The twin's plan is judged by the request itself, so a failure shows a better plan that is known to be valid.
    const { response: known, violations } = await evaluate(request, create(OptimizeToursResponseSchema, { routes }));
    if (!known) throw new Error("no plan");
    expect(violations).toEqual([]);
    runs++;
    reached += Number(reaches(known));
    const [ours, theirs] = [scoreOf(found), scoreOf(known)];
    const plans = `${written(found, false)} against ${written(known, false)}`;
    expect(ours.skipped, plans).toBeLessThanOrEqual(theirs.skipped);
    if (ours.skipped === theirs.skipped) expect(ours.cost, plans).toBeLessThanOrEqual(theirs.cost * (1 + MARGIN));
  });
  expect(reached).toBeGreaterThanOrEqual(runs / 2);
}

const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at));
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const used = ({ routes }: OptimizeToursResponse): ShipmentRoute[] => routes.filter(({ visits }) => visits.length > 0);
const truck = (maxLoad: number, more: JsonObject = {}) => van({ loadLimits: { kg: { maxLoad } }, ...more });
const drop = (place: string, more: JsonObject = {}) => ({
  deliveries: [{ tags: [place], duration: minutes(5), ...more }],
});

/** Loads, and the capacity at which so many vehicles only just hold them. */
function tightLoads({ dice, count }: Draft, vehicles: number) {
  const amounts = times(count, () => dice.int(1, 9));
  return { amounts, capacity: Math.ceil(sum(amounts) / vehicles) + 1 };
}

/** In the twin only: a vehicle that is too small for any shipment, and so changes no plan. */
function decoy({ isTwin }: Draft, more: JsonObject): JsonObject[] {
  return isTwin ? [truck(0, more)] : [];
}

/** Beside this, no price is steep. */
const DEAR = { fixedCost: 1e7 };

test("bundling orders for one address loses no plan that parts them", () => {
  let addressOf: number[] = [];
  return expectNoLoss(
    ({ dice, town, count, isTwin }) => {
      // The addresses are far off, so that a third truck costs more than parting one.
      const addresses = times(dice.pick([3, 3, 5]), () => town.place(6, [60, 0]));
      // Two trucks hold these exactly.
      addressOf = times(count - (count % 2), (at) => at % addresses.length);
      const places = addressOf.map((at) => (isTwin ? town.twinOf(addresses[at]) : addresses[at]));
      return {
        shipments: places.map((place) => ({ ...drop(place), ...kg(1) })),
        vehicles: times(3, () => truck(addressOf.length / 2, { fixedCost: 100 })),
      };
    },
    (plan) => {
      const served = used(plan).map(({ visits }) => new Set(visits.map((one) => addressOf[one.shipmentIndex])));
      return served.length === 2 && [...served[0]].some((address) => served[1].has(address));
    },
  );
});

test("hardening huge penalties loses no plan that skips the cheaper shipments", () =>
  expectNoLoss(
    (draft) => {
      const { dice, town } = draft;
      const { amounts, capacity } = tightLoads(draft, 3.5);
      return {
        // Heavy shipments are worth more, so skipping the fewest is not the cheapest.
        shipments: amounts.map((amount) => ({
          ...drop(town.place()),
          ...kg(amount),
          penaltyCost: 1e4 * amount * dice.int(1, 3),
        })),
        vehicles: [...times(3, () => truck(capacity)), ...decoy(draft, DEAR)],
      };
    },
    (plan) => plan.skippedShipments.length > 0,
  ));

test("hardening steep soft limits loses no plan that goes over one", () =>
  expectNoLoss(
    (draft) => {
      const { dice, town } = draft;
      const { amounts, capacity } = tightLoads(draft, 3);
      // Three vehicles do the work only by going over, which costs less than a fourth.
      const loadLimits = { kg: { maxLoad: capacity + 5, softMaxLoad: capacity - 2, costPerUnitAboveSoftMax: 400 } };
      const late = () => [{ softEndTime: minute(dice.int(120, 300)), costPerHourAfterSoftEndTime: 50_000 }];
      const vehicle = van({ loadLimits, fixedCost: 100 });
      return {
        shipments: amounts.map((amount) => ({ ...drop(town.place(), { timeWindows: late() }), ...kg(amount) })),
        vehicles: [
          vehicle,
          vehicle,
          vehicle,
          ...times(dice.int(0, 1), () => ({ ...vehicle, fixedCost: 2000 })),
          ...decoy(draft, DEAR),
        ],
      };
    },
    (plan) => Object.keys(plan.metrics?.costs ?? {}).some((key) => key.includes("soft")),
  ));

test("folding days into one loses no plan", () =>
  expectNoLoss(
    (draft) => {
      const { dice, town, isTwin } = draft;
      const { amounts, capacity } = tightLoads(draft, 4);
      const DAY = 1440;
      const shipments = amounts.map((amount, at) => {
        const [from, days] = [dice.int(40, 300), at === 0 ? [0, 1] : dice.pick([[0], [1], [0, 1], [0, 1]])];
        // Hours that differ by a second do not repeat, and no visit can use that second.
        const longer = (day: number) => (isTwin && at === 0 ? day / 60 : 0);
        const timeWindows = days.map((day) => during(DAY * day + from, DAY * day + from + 150 + longer(day)));
        return { ...drop(town.place(), { timeWindows }), ...kg(amount) };
      });
      const vehicles = [0, 0, DAY, DAY].map((from) => {
        const shift = [during(from, from + 540)];
        return truck(capacity, { startTimeWindows: shift, endTimeWindows: shift });
      });
      return { shipments, vehicles, globalEndTime: minute(2 * DAY) };
    },
    (plan) => used(plan).length === 4,
  ));

test("folding hourly pay into the legs loses no plan", () =>
  expectNoLoss(
    (draft) => {
      const { dice, town } = draft;
      const { amounts, capacity } = tightLoads(draft, 3);
      const costPerHour = dice.int(20, 90);
      return {
        shipments: amounts.map((amount) => ({
          ...drop(town.place(), { duration: minutes(dice.int(0, 30)) }),
          ...kg(amount),
          // The pay for a long visit decides whether these are worth serving.
          penaltyCost: dice.chance(0.2) ? dice.int(20, 80) : null,
        })),
        vehicles: [...times(3, () => truck(capacity, { costPerHour })), ...decoy(draft, { costPerHour: 1 })],
        // So late that no route can end too late.
        globalEndTime: minute(100_000),
      };
    },
    (plan) => used(plan).length === 3,
  ));

test("tethering pickups to the depot loses no plan that reloads", () =>
  expectNoLoss(
    (draft) => {
      const { dice, town, isTwin } = draft;
      const { amounts, capacity } = tightLoads(draft, 5);
      return {
        shipments: amounts.map((amount) => {
          const from = dice.int(0, 300);
          return {
            pickups: [{ tags: [isTwin ? town.twinOf("0") : "0"], duration: minutes(1) }],
            ...drop(town.place(), { timeWindows: [during(from, from + 240)] }),
            ...kg(amount),
          };
        }),
        vehicles: times(2, () => truck(capacity)),
      };
    },
    (plan) =>
      used(plan).some(({ visits }) => visits.some((one, at) => one.isPickup && visits[at - 1]?.isPickup === false)),
  ));

test("levelling the limits of a fleet loses no plan", () =>
  expectNoLoss(
    (draft) => {
      const { dice, town, isTwin } = draft;
      const { amounts, capacity } = tightLoads(draft, 4);
      // One limit binds, and the others are far off. Vehicles at places of their own are never merged.
      const vehicles = [dice.int(70, 110), ...times(3, (at) => 5000 + 100 * at)].map((km) =>
        truck(capacity, { startTags: [isTwin ? town.twinOf("0") : "0"], routeDistanceLimit: { maxMeters: 1000 * km } }),
      );
      return { shipments: amounts.map((amount) => ({ ...drop(town.place()), ...kg(amount) })), vehicles };
    },
    (plan) => used(plan).length === 4,
  ));
