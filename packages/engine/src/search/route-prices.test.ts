import { delivery } from "@tourwright/testing";
import { expect, test } from "vitest";
import { problemFor } from "../testing/tiny-stage.js";
import { RoutePrices } from "./route-prices.js";

test("the first price follows the unit of cost", async () => {
  const problem = await problemFor({ shipments: [delivery(1)] });
  const priceAt = (scale: number) => new RoutePrices(problem, scale, true, 1e6).value;
  expect(priceAt(100) / priceAt(1)).toBeCloseTo(100);
});
