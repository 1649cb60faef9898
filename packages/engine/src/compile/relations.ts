import {
  ShipmentTypeIncompatibility_IncompatibilityMode as IncompatibilityMode,
  ShipmentTypeRequirement_RequirementMode as RequirementMode,
  type ShipmentModel,
} from "@tourwright/proto";
import { TABLES } from "../tuning.js";
import type { Precedence, Requirement, TransitionRule, TransitionRules, TypeRules } from "./problem.js";
import { classifyTags } from "./tag-classes.js";
import { distanceTariff, listKey, Numbering, wholeSeconds } from "./values.js";

/** Shared by most rules, which makes thousands of them quick to send to a worker. */
const FREE_DISTANCE = distanceTariff(undefined, 0);

/** Numbers each tag that a rule names. */
export function transitionRulesOf(model: ShipmentModel, tags: Numbering<string>): TransitionRule[] {
  return model.transitionAttributes.map((attributes) => ({
    source: tags.of(attributes.srcTag || attributes.excludedSrcTag),
    sourceExcluded: attributes.srcTag === "",
    target: tags.of(attributes.dstTag || attributes.excludedDstTag),
    targetExcluded: attributes.dstTag === "",
    delay: wholeSeconds(attributes.delay, 0),
    cost: attributes.cost,
    distance:
      attributes.distanceLimit || attributes.costPerKilometer
        ? distanceTariff(attributes.distanceLimit, attributes.costPerKilometer)
        : FREE_DISTANCE,
  }));
}

export function compileTransitions(
  rules: readonly TransitionRule[],
  named: Numbering<string>,
  nodeTags: readonly (readonly string[])[],
): TransitionRules {
  const sets = new Numbering<string | number>();
  const tagSets: number[][] = [];
  const tagSetOf = Int32Array.from(nodeTags, (names) => {
    const rising = names.map((name) => named.find(name)).sort((a, b) => a - b);
    const tags = rising.filter((tag, at) => tag >= 0 && tag !== rising[at + 1]);
    const set = sets.of(listKey(tags));
    tagSets[set] ??= tags;
    return set;
  });
  const tagCount = named.size;
  const classes = tagSets.length > TABLES.mostUnclassedTagSets ? classifyTags(tagSets, rules, tagCount) : undefined;
  return { tagSetOf, tagSets, tagCount, rules, classes };
}

export function compileTypeRules(model: ShipmentModel): TypeRules {
  const names = new Numbering<string>();
  const number = (types: readonly string[]): number[] => types.map((name) => names.of(name));
  const conflicts = model.shipmentTypeIncompatibilities.map((rule) => ({ rule, types: number(rule.types) }));
  const needs = model.shipmentTypeRequirements.map((rule) => ({
    dependents: number(rule.dependentShipmentTypes),
    requirement: { anyOf: number(rule.requiredShipmentTypeAlternatives), when: momentOf(rule.requirementMode) },
  }));
  const byType = <Item>(): Item[][] => Array.from({ length: names.size }, () => []);
  const [neverWith, notAboardWith, requirements] = [byType<number>(), byType<number>(), byType<Requirement>()];
  for (const { rule, types } of conflicts) {
    const never = rule.incompatibilityMode === IncompatibilityMode.NOT_PERFORMED_BY_SAME_VEHICLE;
    for (const type of types)
      (never ? neverWith : notAboardWith)[type].push(...types.filter((other) => other !== type));
  }
  for (const { dependents, requirement } of needs) for (const type of dependents) requirements[type].push(requirement);
  const typeOf = Int32Array.from(model.shipments, (shipment) => names.find(shipment.shipmentType));
  return { typeOf, typeCount: names.size, neverWith, notAboardWith, requirements };
}

function momentOf(mode: RequirementMode): Requirement["when"] {
  if (mode === RequirementMode.IN_SAME_VEHICLE_AT_PICKUP_TIME) return "pickup";
  return mode === RequirementMode.IN_SAME_VEHICLE_AT_DELIVERY_TIME ? "delivery" : "ever";
}

export function compilePrecedence({ precedenceRules: given, shipments }: ShipmentModel): Precedence {
  const first = Int32Array.from(given, (rule) => 2 * (rule.firstIndex ?? 0) + Number(rule.firstIsDelivery));
  const second = Int32Array.from(given, (rule) => 2 * (rule.secondIndex ?? 0) + Number(rule.secondIsDelivery));
  const firstRule = new Int32Array(2 * shipments.length + 1);
  for (const event of [...first, ...second]) firstRule[event + 1]++;
  for (let event = 1; event < firstRule.length; event++) firstRule[event] += firstRule[event - 1];
  const rules = new Int32Array(2 * given.length);
  const filled = firstRule.slice();
  for (let rule = 0; rule < given.length; rule++) {
    rules[filled[first[rule]]++] = rule;
    rules[filled[second[rule]]++] = rule;
  }
  const offset = Float64Array.from(given, (rule) => wholeSeconds(rule.offsetDuration, 0));
  return { count: given.length, first, second, offset, firstRule, rules };
}
