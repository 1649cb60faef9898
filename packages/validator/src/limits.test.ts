import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fieldPath } from "./field-path.js";
import { type Counted, LIMITS } from "./limits.js";
import { breaks, check, model, options, type Request, shipment, VISIT, vehicle, visit } from "./testing/requests.js";

const copies = <Item>(count: number, item: Item): Item[] => new Array(count).fill(item);
const names = (count: number): string[] => Array.from({ length: count }, (_, index) => `n${index}`);
const byName = <Item>(count: number, item: Item) => Object.fromEntries(names(count).map((name) => [name, item]));

test.each<[Counted, string, (count: number) => Request]>([
  ["time windows", "shipments[0].pickups[0].time_windows", (count) => visit({ timeWindows: copies(count, {}) })],
  ["time windows", "vehicles[0].start_time_windows", (count) => vehicle({ startTimeWindows: copies(count, {}) })],
  ["time windows", "vehicles[0].end_time_windows", (count) => vehicle({ endTimeWindows: copies(count, {}) })],
  ["alternatives", "shipments[0].pickups", (count) => shipment({ pickups: copies(count, VISIT) })],
  ["alternatives", "shipments[0].deliveries", (count) => shipment({ deliveries: copies(count, VISIT) })],
  ["tags", "shipments[0].pickups[0].tags", (count) => visit({ tags: names(count) })],
  ["tags", "vehicles[0].start_tags", (count) => vehicle({ startTags: names(count) })],
  ["tags", "vehicles[0].end_tags", (count) => vehicle({ endTags: names(count) })],
  ["visit types", "shipments[0].pickups[0].visit_types", (count) => visit({ visitTypes: names(count) })],
  ["load types", "shipments", (count) => visit({ loadDemands: byName(count, { amount: 1n }) })],
  ["load types", "vehicles", (count) => vehicle({ loadLimits: byName(count, {}) })],
  ["breaks", "vehicles[0].break_rule.break_requests", (count) => breaks({ breakRequests: copies(count, {}) })],
  [
    "frequency constraints",
    "vehicles[0].break_rule.frequency_constraints",
    (count) => breaks({ frequencyConstraints: copies(count, {}) }),
  ],
  ["precedence rules", "precedence_rules", (count) => model({ precedenceRules: copies(count, {}) })],
  ["transition attributes", "transition_attributes", (count) => model({ transitionAttributes: copies(count, {}) })],
  [
    "attributes with two excluded tags",
    "transition_attributes",
    (count) => model({ transitionAttributes: copies(count, { excludedSrcTag: "a", excludedDstTag: "b" }) }),
  ],
  [
    "periods of traffic",
    "tourwright.traffic.periods",
    (count) => model({ tourwright: { traffic: { periods: copies(count, {}) } } }),
  ],
  [
    "relaxations",
    "injected_solution_constraint.constraint_relaxations[0].relaxations",
    (count) => options({ injectedSolutionConstraint: { constraintRelaxations: [{ relaxations: copies(count, {}) }] } }),
  ],
])("the limit on %s holds for %s, and is then the only error", (what, path, request) => {
  const { most } = LIMITS[what];
  expect(check(request(most)).errors.filter(({ errorMessage }) => errorMessage.includes("The limit is"))).toEqual([]);
  const { errors } = check(request(most + 1));
  expect(errors.map(({ fields }) => fieldPath(fields[0]))).toEqual([path]);
  expect(errors[0].errorMessage).toContain(
    `${most.toLocaleString("en")} ${what}, and there are ${(most + 1).toLocaleString("en")}.`,
  );
});

test("many load types and many visits are refused together", () => {
  const shipments = copies(21, { deliveries: copies(2000, VISIT) });
  const { errors } = check(model({ shipments, vehicles: [{ loadLimits: byName(5000, {}) }] }));
  expect(errors).toMatchObject([{ displayName: "SHIPMENT_MODEL_TOO_LARGE", offendingValues: "210000000" }]);
});

test("the cells of all periods are counted together", () => {
  const errorsWith = (count: number) =>
    check(
      model({
        durationDistanceMatrixSrcTags: names(1000),
        durationDistanceMatrixDstTags: names(1000),
        tourwright: { traffic: { periods: copies(count, { matrices: [{}] }) } },
      }),
    ).errors;
  expect(errorsWith(25).filter(({ errorMessage }) => errorMessage.includes("The limit is"))).toEqual([]);
  const errors = errorsWith(26);
  expect(errors).toMatchObject([
    { displayName: "SHIPMENT_MODEL_DURATION_MATRIX_TOO_LARGE", offendingValues: "26000000" },
  ]);
  expect(fieldPath(errors[0].fields[0])).toBe("tourwright.traffic.periods");
});

test("incompatible types are counted in pairs, over all rules", () => {
  const { errors } = check(model({ shipmentTypeIncompatibilities: copies(21, { types: names(1000) }) }));
  expect(errors).toMatchObject([{ displayName: "SHIPMENT_MODEL_TOO_LARGE", offendingValues: "10489500" }]);
});

test("the manual states every limit", () => {
  const page = readFileSync(new URL("../../../docs/formats.md", import.meta.url), "utf8")
    .toLowerCase()
    .replace(/ +/g, " ");
  for (const [what, { most }] of Object.entries(LIMITS))
    expect(page).toContain(`| ${what} | ${most.toLocaleString("en")} |`);
});
