import { clone, create, toBinary } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema } from "@tourwright/proto";
import { CODES, finding } from "@tourwright/proto/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fieldPath, InvalidRequestError, validate } from "./index.js";
import { INJECTION_ERRORS } from "./testing/injection-errors.js";
import {
  check,
  DELIVERY,
  matrix,
  model,
  PAIR,
  PARIS,
  type Request,
  ROWS,
  s,
  shipment,
  summary,
  VISIT,
  vehicle,
  visit,
  windows,
} from "./testing/requests.js";
import { SHIPMENT_ERRORS } from "./testing/shipment-errors.js";
import { VEHICLE_ERRORS } from "./testing/vehicle-errors.js";
import { ADVICE, TOLERATED } from "./testing/warnings.js";

const INT64_MAX = 2n ** 63n - 1n;
const optional = (penaltyCost: number) => ({ ...DELIVERY, penaltyCost });
const needs = (dependent: string, ...required: string[]) => ({
  dependentShipmentTypes: [dependent],
  requiredShipmentTypeAlternatives: required,
  requirementMode: 1,
});

describe("finds nothing, even when strict, in", () => {
  test.each<[string, Request]>([
    ["an empty request", {}],
    ["locations", model()],
    ["a matrix", matrix()],
    [
      "a matrix without meters",
      matrix({ durationDistanceMatrices: [{ rows: ROWS.map(({ durations }) => ({ durations })) }] }),
    ],
    ["a span of exactly a year", model({ globalEndTime: s(31537000) })],
    ["windows a second apart", windows({ endTime: s(1500) }, { startTime: s(1501), endTime: s(1501) })],
    ["a soft time at no cost", windows({ softEndTime: s(1500), costPerHourAfterSoftEndTime: 0 })],
    ["a penalty of 0", model({ shipments: [optional(0)], vehicles: [{ fixedCost: 9 }] })],
    [
      "penalties that pay for a vehicle together",
      model({ shipments: [optional(5), optional(5)], vehicles: [{ fixedCost: 9 }] }),
    ],
    [
      "a low penalty beside a mandatory shipment",
      model({ shipments: [optional(5), PAIR], vehicles: [{ fixedCost: 9 }] }),
    ],
    [
      "limits that stand for none",
      vehicle({
        loadLimits: { kg: { maxLoad: INT64_MAX, endLoadInterval: { max: INT64_MAX } } },
        routeDistanceLimit: { maxMeters: INT64_MAX },
      }),
    ],
    [
      "a negative offset",
      model({ precedenceRules: [{ firstIndex: 0, secondIndex: 1, secondIsDelivery: true, offsetDuration: s(-60) }] }),
    ],
    ["a fractional timeout", model({}, { timeout: s(0, 5e8) })],
    ["63 characters that take two code units each", shipment({ displayName: "🚚".repeat(63) })],
    ["a long haul", visit({ arrivalLocation: { latitude: 41.4, longitude: 2.2 } })],
    ["objectives without costs", model({ objectives: [{ type: 10, weight: 2 }] }, { solvingMode: 3 })],
    [
      "a shift that only its second windows allow",
      vehicle({
        startTimeWindows: [{ endTime: s(1010) }, { startTime: s(1500), endTime: s(1510) }],
        endTimeWindows: [{ startTime: s(1400), endTime: s(1410) }, { startTime: s(1610) }],
        routeDurationLimit: { maxDuration: s(100) },
      }),
    ],
    [
      "requirements that meet again without a cycle",
      model({
        shipments: [..."abcd"].map((shipmentType) => ({ ...PAIR, shipmentType })),
        shipmentTypeRequirements: [needs("a", "b", "c"), needs("b", "d"), needs("c", "d")],
      }),
    ],
    [
      "a soft limit on a type that is only delivered",
      model({
        shipments: [{ ...DELIVERY, loadDemands: { kg: { amount: 1n } } }],
        vehicles: [{ loadLimits: { kg: { softMaxLoad: 1n, costPerUnitAboveSoftMax: 1 } } }],
      }),
    ],
    [
      "a solution whose labels are gone, out of range or on no visit",
      model(
        { shipments: [{ ...DELIVERY, label: "kept" }], vehicles: [{ label: "van" }, {}] },
        {
          interpretInjectedSolutionsUsingLabels: true,
          injectedSolutionConstraint: {
            routes: [
              {
                vehicleIndex: 7,
                vehicleLabel: "van",
                visits: [{ shipmentLabel: "gone" }, { shipmentIndex: 9, shipmentLabel: "kept" }],
              },
              { vehicleIndex: 8, vehicleLabel: "sold", visits: [{ shipmentLabel: "other" }] },
              { vehicleIndex: 9 },
            ],
            skippedShipments: [{ label: "cancelled" }],
            constraintRelaxations: [{ vehicleIndices: [7], relaxations: [{ level: 3 }] }],
          },
        },
      ),
    ],
  ])("%s", (_, request) => {
    expect(summary(request, { strict: true })).toEqual({ errors: [], warnings: [] });
  });
});

test("a finding has Google's code, a path without the model, the value and a fix", () => {
  expect(check(visit({ loadDemands: { kg: { amount: -3n } } })).errors).toMatchObject([
    {
      code: 3100,
      displayName: "AMOUNT_NEGATIVE_VALUE",
      offendingValues: "-3",
      errorMessage: expect.stringContaining("Use 0 or more"),
      fields: [
        {
          name: "shipments",
          indexOrKey: { case: "index", value: 0 },
          subField: { name: "pickups", subField: { name: "load_demands", indexOrKey: { case: "key", value: "kg" } } },
        },
      ],
    },
  ]);
});

test.each([
  [undefined, 100],
  [3, 3],
  [20_000, 10_000],
])("maxValidationErrors %s gives %i errors", (maxValidationErrors, expected) => {
  expect(check(model({ shipments: Array(10_500).fill({}) }, { maxValidationErrors })).errors).toHaveLength(expected);
});

test("a warning that repeats is cut short, and says so", () => {
  const { warnings } = check(model({ shipments: Array(25).fill({ pickups: [{ ...VISIT, duration: s(1, 1) }] }) }));
  expect(warnings).toHaveLength(10);
  expect(warnings[9].errorMessage).toContain("15 more like this");
});

test("a fault in the global times is not blamed on every window", () => {
  const shipments = [{ pickups: [{ ...VISIT, timeWindows: [{ startTime: s(1.7e9) }] }] }];
  expect(check(model({ shipments, globalStartTime: s(1.7e9), globalEndTime: undefined })).errors).toMatchObject([
    { code: 2204, errorMessage: expect.stringContaining("global_end_time is unset") },
  ]);
});

test("loads are refused where their sum passes 2^53, whatever their type is called", () => {
  const loaded = (amount: bigint) => ({ ...DELIVERY, loadDemands: { ["__proto__"]: { amount } } });
  const errorsOf = (...amounts: bigint[]) => summary(model({ shipments: amounts.map(loaded) })).errors;
  expect(errorsOf(2n ** 52n, 2n ** 52n - 1n)).toEqual([]);
  expect(errorsOf(2n ** 52n, 2n ** 52n, 1n)).toEqual(['AMOUNT_ERROR shipments[1].load_demands["__proto__"].amount']);
});

test("place IDs are checked against a lookup, if one is given", () => {
  const at = (value: string) => ({ locationType: { case: "placeId", value } as const });
  const request = vehicle({ startWaypoint: at("known"), endWaypoint: at("other") });
  expect(summary(request).errors).toEqual([]);
  expect(summary(request, { places: new Map() }).errors).toEqual(["VEHICLE_ERROR vehicles[0].start_waypoint.place_id"]);
  const places = new Map([["known", PARIS]]);
  expect(summary(request, { places }).errors).toEqual(["VEHICLE_ERROR vehicles[0].end_waypoint.place_id"]);
});

test("a cycle through 10,000 requirements is found and named", () => {
  const types = Array.from({ length: 10_000 }, (_, index) => `t${index}`);
  const { errors } = check(
    model({
      shipments: types.map((shipmentType) => ({ ...DELIVERY, shipmentType })),
      shipmentTypeRequirements: types.map((type, index) => needs(type, types[(index + 1) % types.length])),
    }),
  );
  expect(errors).toMatchObject([{ code: 52011, errorMessage: expect.stringContaining('"t0" needs "t1" needs "t2"') }]);
});

test("InvalidRequestError tells the first error and counts the rest", () => {
  const errors = [finding("TAG_ERROR", "Add a tag.", ["shipments", 3, "pickups", 0]), finding("UNSPECIFIED", "Other.")];
  expect(new InvalidRequestError(errors).message).toBe("shipments[3].pickups[0]: Add a tag. (and 1 more)");
});

test("damage to any fields gives findings, never a crash, and the request is left as it was", () => {
  const samples = [...SHIPMENT_ERRORS, ...VEHICLE_ERRORS, ...INJECTION_ERRORS, ...TOLERATED, ...ADVICE];
  const damage = fc.record({
    slot: fc.nat(),
    number: fc.constantFrom(0, 1, 2, -1, 2 ** 31 - 1, -(2 ** 31)),
    double: fc.constantFrom(Number.NaN, Infinity, -Infinity, 1e300, 0.5),
    bigint: fc.constantFrom(0n, 1n, -1n, 1500n, INT64_MAX, -INT64_MAX),
    string: fc.constantFrom("", "a", "b", "__proto__", "pair"),
    coin: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.array(damage, { minLength: 1, maxLength: 6 }),
      ([, , sample], blows) => {
        const request = clone(OptimizeToursRequestSchema, create(OptimizeToursRequestSchema, sample));
        for (const blow of blows) {
          const slots = slotsOf(request);
          const [owner, key] = slots[blow.slot % slots.length];
          const value = owner[key];
          if (Array.isArray(value)) owner[key] = blow.coin ? value.slice(1) : [...value, ...value];
          else if (typeof value === "boolean") owner[key] = !value;
          else if (typeof value === "number" && /cost|meters|itude|limit/i.test(key) && !/ind/i.test(key))
            owner[key] = blow.double;
          else if (typeof value !== "object") owner[key] = blow[typeof value as "number" | "bigint" | "string"];
        }
        const before = toBinary(OptimizeToursRequestSchema, request);
        const { errors, warnings } = validate(request);
        for (const { code, displayName, fields, errorMessage } of [...errors, ...warnings]) {
          expect(code).toBe(CODES[displayName as keyof typeof CODES]);
          expect(`${fieldPath(fields[0])} ${errorMessage}`).not.toMatch(/undefined|NaN/);
        }
        expect(toBinary(OptimizeToursRequestSchema, request)).toEqual(before);
      },
    ),
    { seed: 3, numRuns: 2000 },
  );
});

function slotsOf(owner: object): [Record<string, unknown>, string][] {
  return Object.entries(owner).flatMap(([key, value]) => {
    if (key === "$typeName" || key === "case" || value === undefined) return [];
    const own: [Record<string, unknown>, string] = [owner as Record<string, unknown>, key];
    return [own, ...(typeof value === "object" ? slotsOf(value) : [])];
  });
}
