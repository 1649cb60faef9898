import type { OptimizeToursRequest, ShipmentModel } from "@tourwright/proto";
import { type Counted, limitOn } from "../limits.js";
import type { Field } from "../report.js";
import { forEachVisit } from "../visits.js";

/** Holds the count of the field `name` of `owner` to its limit. */
type Check = (owner: Field, name: string, count: number, what: Counted) => void;

/** Whether the request is small enough to be looked at further. */
export function checkSize(request: OptimizeToursRequest, model: ShipmentModel, root: Field): boolean {
  let isWithin = true;
  const check: Check = (owner, name, count, what) => {
    const { most, cure, code = "SHIPMENT_MODEL_TOO_LARGE" } = limitOn(what);
    if (count <= most) return;
    isWithin = false;
    const message = `The limit is ${most.toLocaleString("en")} ${what}, and there are ${count.toLocaleString("en")}. ${cure}`;
    owner.field(name).error(code, message, count);
  };
  const { durationDistanceMatrices, durationDistanceMatrixSrcTags, durationDistanceMatrixDstTags } = model;
  const cells =
    durationDistanceMatrices.length * durationDistanceMatrixSrcTags.length * durationDistanceMatrixDstTags.length;
  check(root, "shipments", model.shipments.length, "shipments");
  check(root, "vehicles", model.vehicles.length, "vehicles");
  check(root, "duration_distance_matrices", cells, "matrix cells");
  countTraffic(model, root, check);
  countInShipments(model, root, check);
  countInVehicles(model, root, check);
  countLoadTypes(model, root, check);
  countRules(model, root, check);
  request.injectedSolutionConstraint?.constraintRelaxations.forEach(({ relaxations }, index) => {
    const at = root.field("injected_solution_constraint").field("constraint_relaxations", index);
    check(at, "relaxations", relaxations.length, "relaxations");
  });
  return isWithin;
}

function countTraffic(model: ShipmentModel, root: Field, check: Check): void {
  const periods = model.tourwright?.traffic?.periods ?? [];
  const at = root.field("tourwright").field("traffic");
  const matrices = periods.reduce((sum, period) => sum + period.matrices.length, 0);
  const cells = matrices * model.durationDistanceMatrixSrcTags.length * model.durationDistanceMatrixDstTags.length;
  check(at, "periods", periods.length, "periods of traffic");
  check(at, "periods", cells, "matrix cells in periods");
}

function countInShipments({ shipments }: ShipmentModel, root: Field, check: Check): void {
  shipments.forEach((shipment, index) => {
    const at = root.field("shipments", index);
    check(at, "pickups", shipment.pickups.length, "alternatives");
    check(at, "deliveries", shipment.deliveries.length, "alternatives");
    forEachVisit(shipment, at, ({ timeWindows, tags, visitTypes }, visitAt) => {
      check(visitAt, "time_windows", timeWindows.length, "time windows");
      check(visitAt, "tags", tags.length, "tags");
      check(visitAt, "visit_types", visitTypes.length, "visit types");
    });
  });
}

function countInVehicles({ vehicles }: ShipmentModel, root: Field, check: Check): void {
  vehicles.forEach(({ startTimeWindows, endTimeWindows, startTags, endTags, breakRule }, index) => {
    const at = root.field("vehicles", index);
    check(at, "start_time_windows", startTimeWindows.length, "time windows");
    check(at, "end_time_windows", endTimeWindows.length, "time windows");
    check(at, "start_tags", startTags.length, "tags");
    check(at, "end_tags", endTags.length, "tags");
    if (!breakRule) return;
    const ruleAt = at.field("break_rule");
    check(ruleAt, "break_requests", breakRule.breakRequests.length, "breaks");
    check(ruleAt, "frequency_constraints", breakRule.frequencyConstraints.length, "frequency constraints");
  });
}

function countLoadTypes({ shipments, vehicles }: ShipmentModel, root: Field, check: Check): void {
  const limited = new Set<string>();
  for (const { loadLimits } of vehicles) for (const type in loadLimits) limited.add(type);
  const demanded = new Set<string>();
  let visits = 0;
  for (const shipment of shipments) {
    visits += shipment.pickups.length + shipment.deliveries.length;
    for (const { loadDemands } of [shipment, ...shipment.pickups, ...shipment.deliveries]) {
      for (const type in loadDemands) if (loadDemands[type].amount > 0n) demanded.add(type);
    }
  }
  const types = new Set([...limited, ...demanded]).size;
  check(root, limited.size > demanded.size ? "vehicles" : "shipments", types, "load types");
  // The solver keeps an amount of each limited type for each visit, however few the visit names.
  check(root, "shipments", limited.size * visits, "load types times visits");
}

function countRules(model: ShipmentModel, root: Field, check: Check): void {
  const { transitionAttributes, shipmentTypeIncompatibilities, shipmentTypeRequirements } = model;
  check(root, "precedence_rules", model.precedenceRules.length, "precedence rules");
  check(root, "transition_attributes", transitionAttributes.length, "transition attributes");
  // No tag leads to these, so every leg has to look at them all.
  const untagged = transitionAttributes.filter((rule) => rule.excludedSrcTag && rule.excludedDstTag);
  check(root, "transition_attributes", untagged.length, "attributes with two excluded tags");
  check(root, "shipment_type_incompatibilities", shipmentTypeIncompatibilities.length, "type incompatibilities");
  check(root, "shipment_type_requirements", shipmentTypeRequirements.length, "type requirements");
  const pairs = shipmentTypeIncompatibilities.reduce(
    (sum, { types }) => sum + (types.length * (types.length - 1)) / 2,
    0,
  );
  check(root, "shipment_type_incompatibilities", pairs, "pairs of incompatible types");
}
