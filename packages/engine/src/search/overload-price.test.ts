import { delivery, kg, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { many, stagesFor } from "../testing/tiny-stage.js";
import { OverloadPrice } from "./overload-price.js";
import { RoutePrices } from "./route-prices.js";
import { Searcher } from "./searcher.js";

test("the first price follows the unit of cost, in both searches", async () => {
  const shipments = many(30, (at) => delivery(1 + (at % 5), kg(1)));
  const stages = await stagesFor({ shipments, vehicles: [van({ loadLimits: { kg: { maxLoad: 40 } } })] });
  const { problem } = stages.at(-1);
  const inGeneral = (scale) => new OverloadPrice(new Searcher(problem), scale, true).value;
  const inKernel = (scale) => new RoutePrices(problem, scale, true, 1e6).value;
  expect(inGeneral(100) / inGeneral(1)).toBeCloseTo(100);
  expect(inKernel(100) / inKernel(1)).toBeCloseTo(100);
});
