import { delivery, kg, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { many, stagesFor } from "../testing/tiny-stage.js";
import { OverloadPrice } from "./overload-price.js";
import { Searcher } from "./searcher.js";

test.each([
  ["the general search", 5, false],
  ["the kernel", 30, true],
])("the first price in %s follows the unit of cost", async (_, count, suitsKernel) => {
  const shipments = many(count, (at) => delivery(1 + (at % 5), kg(1)));
  const stages = await stagesFor({ shipments, vehicles: [van({ loadLimits: { kg: { maxLoad: 40 } } })] });
  const searcher = new Searcher(stages.at(-1).problem);
  expect(searcher.suitsKernel).toBe(suitsKernel);
  const [cheap, dear] = [1, 100].map((scale) => new OverloadPrice(searcher, scale, true, 1e6).value);
  expect(dear / cheap).toBeCloseTo(100);
});
