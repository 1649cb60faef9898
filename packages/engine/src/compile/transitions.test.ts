import { forAll } from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TABLES } from "../tuning.js";
import { compileTransitions } from "./relations.js";
import { Transitions } from "./transitions.js";
import { distanceTariff, Numbering } from "./values.js";

const tag = fc.noBias(fc.nat(70));
const rule = fc.record({
  source: tag,
  sourceExcluded: fc.boolean(),
  target: tag,
  targetExcluded: fc.boolean(),
  delay: fc.nat(2),
  cost: fc.nat(1),
  distance: fc.constant(distanceTariff(undefined, 0)),
});
const count = 2 * TABLES.mostUnclassedTagSets;
const tagSets = fc.array(fc.noBias(fc.array(tag, { maxLength: 3 })), { minLength: count, maxLength: count });

test("among many sets of tags, each leg gets the sum of the attributes that match it", async () => {
  const nodes = Int32Array.from({ length: count }, (_, at) => at);
  await forAll(fc.tuple(fc.array(rule, { minLength: 5, maxLength: 40 }), tagSets), 15, async ([rules, sets]) => {
    const names = new Numbering<string>();
    for (let each = 0; each <= 70; each++) names.of(`${each}`);
    const compiled = compileTransitions(
      rules,
      names,
      sets.map((tags) => tags.map(String)),
    );
    fc.pre(compiled.classes !== undefined);
    const transitions = new Transitions(compiled);
    const totalOf = ({ delay, cost }) => 1000 * delay + cost;
    const expected = (from: number, to: number) =>
      rules
        .filter((one) => sets[from].includes(one.source) !== one.sourceExcluded)
        .filter((one) => sets[to].includes(one.target) !== one.targetExcluded)
        .reduce((sum, one) => sum + totalOf(one), 0);
    const numbers = new Int32Array(count);
    for (const node of nodes) {
      transitions.along(nodes, node, numbers);
      expect(numbers.map((number) => totalOf(transitions.effects[number]))).toEqual(
        nodes.map((other) => expected(node, other)),
      );
    }
  });
});
