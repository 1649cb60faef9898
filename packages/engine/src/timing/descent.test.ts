import fc from "fast-check";
import { expect, test } from "vitest";
import { descend } from "./descent.js";
import { Network } from "./network.js";

const SPAN = 7;
const variable = fc.integer({ min: 0, max: 4 });
const amount = fc.integer({ min: -4, max: 4 });
const rate = fc.integer({ min: 0, max: 5 });
const prices = fc.record({ rate, softMax: amount, softRate: rate, squareMax: amount, squareRate: rate });

test("the descent reaches the least cost of all whole-second times", () => {
  let solved = 0;
  const arcs = fc.array(fc.tuple(variable, variable, amount), { maxLength: 4 });
  const terms = fc.array(fc.tuple(variable, variable, prices), { minLength: 1, maxLength: 6 });
  const property = fc.property(arcs, terms, (links, priced) => {
    const network = new Network();
    network.addVariables(4);
    for (let at = 1; at <= 4; at++) network.bound(at, 0, SPAN - 1);
    for (const [from, to, gap] of links) network.link(from, to, gap);
    for (const [from, to, price] of priced) if (from !== to) network.price(from, to, price);
    const isFeasible = (times: number[]) => network.arcs.every(({ from, to, gap }) => times[to] - times[from] >= gap);
    const all = Array.from({ length: SPAN ** 4 }, (_, code) => [
      0,
      ...[0, 1, 2, 3].map((at) => Math.floor(code / SPAN ** at) % SPAN),
    ]);
    const feasible = all.filter(isFeasible);
    const times = network.earliest(undefined);
    expect(times !== undefined).toBe(feasible.length > 0);
    if (!times) return;
    descend(network, times, 1e-9, Infinity);
    expect(isFeasible(times)).toBe(true);
    expect(network.cost(times)).toBe(Math.min(...feasible.map((other) => network.cost(other))));
    solved++;
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(solved).toBeGreaterThan(100);
});
