import { create } from "@bufbuild/protobuf";
import { ShipmentModelSchema } from "@tourwright/proto";
import { expect, test } from "vitest";
import { seconds, windowOf } from "../imported.js";
import { reviewDay } from "./review-day.js";

const HOUR = 3600;
const shift = [windowOf(8 * HOUR, 16 * HOUR)];
const van = (changes = {}) => ({
  startLocation: { latitude: 48, longitude: 11 },
  startTimeWindows: shift,
  endTimeWindows: shift,
  loadLimits: { kg: { maxLoad: 100n } },
  ...changes,
});
const order = (visit = {}, changes = {}) => ({
  deliveries: [{ arrivalLocation: { latitude: 48.1, longitude: 11 }, duration: seconds(600), ...visit }],
  loadDemands: { kg: { amount: 10n } },
  ...changes,
});
const weighing = (amount) => order({}, { loadDemands: { kg: { amount } } });
const review = (shipments, vehicles = [van()]) => reviewDay(create(ShipmentModelSchema, { shipments, vehicles }));

test("a plain day raises no question", () => {
  expect(review([order(), order({ timeWindows: [windowOf(15 * HOUR, 20 * HOUR)] })])).toEqual({
    questions: [],
    cannotBeServed: false,
  });
});

test.each([
  ["no vehicle is working in this window", order({ timeWindows: [windowOf(HOUR, 3 * HOUR)] })],
  ["9 h on site is longer than any shift", order({ duration: seconds(9 * HOUR) })],
  ["101 kg is more than any vehicle carries", weighing(101n)],
  ["latitude and longitude swapped", order({ arrivalLocation: { latitude: 11, longitude: 48 } })],
  ["has no load in kg", order({}, { loadDemands: {} })],
  ["has no time on site", order({ duration: undefined })],
])("one order: %s", (words, odd) => {
  const question = { kind: "shipments", index: 2, message: expect.stringContaining(words) };
  expect(review([order(), order(), odd])).toMatchObject({ questions: [question], cannotBeServed: false });
});

test.each([
  ["has no place", { startLocation: undefined }],
  ["has no capacity in kg", { loadLimits: {} }],
  ["has no end", { endTimeWindows: [] }],
])("one vehicle: %s", (words, changes) => {
  const question = { kind: "vehicles", index: 1, message: expect.stringContaining(words) };
  expect(review([order()], [van(), van(changes)]).questions).toMatchObject([question]);
});

test.each([
  ["no stop takes any time", false, [order({ duration: undefined })], [van()]],
  ["the orders need 120 kg in all", false, [weighing(60n), weighing(60n)], [van()]],
  ["the orders need 200 kg in all", true, [weighing(100n), weighing(100n)], [van()]],
  ["which is out of reach", true, [order()], [van({ startLocation: { latitude: 41, longitude: -8 } })]],
  [
    "no vehicle that may take it is available",
    true,
    [order({}, { allowedVehicleIndices: [1] })],
    [van(), van({ ignore: true })],
  ],
])("the day: %s", (words, cannotBeServed, shipments, vehicles) => {
  const found = review(shipments, vehicles);
  expect([found.questions[0].message, found.cannotBeServed]).toEqual([expect.stringContaining(words), cannotBeServed]);
});
