import { forAll } from "@tourwright/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../plan/random.js";
import { Beam } from "./beam.js";
import { type CoverProblem, incumbentCost } from "./cover-problem.js";
import { relax } from "./reduced-costs.js";
import { Sweep } from "./sweep.js";

/** Blocks of five rows, so that a column spans words. The incumbent takes each block alone, with a vehicle of kind 0. */
const BLOCKS = 8;
const blocks = Array.from({ length: BLOCKS }, (_, block) => block);
const drawn = (hasTie: boolean) =>
  fc.record({
    columns: fc.array(
      fc.record({
        blocks: fc.subarray(blocks, { minLength: 1, maxLength: 3 }),
        cost: fc.integer({ min: 1, max: 35 }),
        kind: fc.integer({ min: 0, max: 1 }),
        claims: fc.array(
          fc.integer({ min: 0, max: 3 }).map((least) => ({ tie: 0, least, most: least + 1 })),
          { maxLength: hasTie ? 1 : 0 },
        ),
      }),
      { minLength: 5, maxLength: 30 },
    ),
    scarce: fc.integer({ min: 1, max: 2 }),
  });

function problemOf({ columns: others, scarce }) {
  const columns = [...blocks.map((block) => ({ blocks: [block], cost: 10, kind: 0, claims: [] })), ...others];
  const rows = columns.map((column) => column.blocks.flatMap((block) => [0, 1, 2, 3, 4].map((at) => 5 * block + at)));
  const problem: CoverProblem = {
    rowCount: 5 * BLOCKS,
    first: Int32Array.from({ length: rows.length + 1 }, (_, column) => rows.slice(0, column).flat().length),
    rows: Int32Array.from(rows.flat()),
    costs: Float64Array.from(columns, (column) => column.cost),
    kinds: Int32Array.from(columns, (column) => column.kind),
    supply: Int32Array.of(2 * BLOCKS, scarce),
    claims: columns.map((column) => column.claims),
    ties: Int32Array.of(2, 4),
    incumbentSize: BLOCKS,
  };
  const cheapest = (open: number[], spare: number): number =>
    open.length === 0
      ? 0
      : Math.min(
          ...columns
            .filter(
              (one) => one.blocks[0] === open[0] && one.kind <= spare && one.blocks.every((at) => open.includes(at)),
            )
            .map(
              (one) =>
                one.cost +
                cheapest(
                  open.filter((at) => !one.blocks.includes(at)),
                  spare - one.kind,
                ),
            ),
        );
  return { problem, rows, optimum: cheapest(blocks, scarce) };
}

test.each([
  ["a wide beam finds the cheapest cover", 1000],
  ["the narrowest beam finds a cover that is no dearer than the incumbent", 1],
])("%s", async (_, width) => {
  let gains = 0;
  await forAll(drawn(false), 150, async (values) => {
    const { problem, rows, optimum } = problemOf(values);
    const relaxation = relax(problem, Infinity);
    expect(relaxation.lowerBound).toBeLessThanOrEqual(optimum + 1e-6);
    expect(relaxation.lowerBound).toBeGreaterThan(optimum / 2);
    const chosen = new Beam(problem, relaxation, new Sweep(problem).places(new Random(1)), width).search(Infinity);
    const covered = chosen.flatMap((column) => rows[column]);
    expect([covered.length, new Set(covered).size]).toEqual([problem.rowCount, problem.rowCount]);
    expect(chosen.filter((column) => problem.kinds[column] === 1).length).toBeLessThanOrEqual(values.scarce);
    const cost = chosen.reduce((sum, column) => sum + problem.costs[column], 0);
    expect(cost).toBeLessThanOrEqual(width > 1 ? optimum : incumbentCost(problem));
    gains += Number(cost < incumbentCost(problem));
  });
  expect(gains).toBeGreaterThan(50);
});

test("the columns of a cover leave their tie a value", async () => {
  let claimed = 0;
  await forAll(drawn(true), 150, async (values) => {
    const { problem } = problemOf(values);
    const places = new Sweep(problem).places(new Random(1));
    const chosen = new Beam(problem, relax(problem, Infinity), places, 1000).search(Infinity);
    const claims = chosen.flatMap((column) => problem.claims[column]);
    expect([2, 3, 4].some((value) => claims.every(({ least, most }) => least <= value && value <= most))).toBe(true);
    claimed += Number(claims.length > 0);
  });
  expect(claimed).toBeGreaterThan(30);
});
