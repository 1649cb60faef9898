import { expect, test } from "vitest";
import { LegCache } from "./leg-cache.js";

const _ = Number.NaN;
const tableOf = (cells) => ({ seconds: new Float64Array(cells), meters: new Float64Array(cells).map((x) => 10 * x) });

function recall(cache, scope, keys) {
  const table = tableOf(Array(keys.length ** 2).fill(_));
  cache.recall(scope, keys, table);
  return table;
}

test("recalls legs by place, within one scope, and leaves gaps unknown", () => {
  const cache = new LegCache();
  cache.remember("car", ["a", "b"], tableOf([0, 1, Number.POSITIVE_INFINITY, _]));
  expect(recall(cache, "car", ["b", "c", "a"])).toEqual(tableOf([_, _, Number.POSITIVE_INFINITY, _, _, _, 1, _, 0]));
  expect(recall(cache, "foot", ["a"])).toEqual(tableOf([_]));
});

test("past its bound, it forgets what was used longest ago", () => {
  const cache = new LegCache([], 8);
  const held = () => cache.tables.map((table) => [...table.places.keys()].join(""));
  cache.remember("car", ["a"], tableOf([0]));
  cache.remember("car", ["a", "b"], tableOf([0, 1, 2, 0]));
  cache.remember("car", ["c", "d"], tableOf([0, 3, 4, 0]));
  expect(held()).toEqual(["cd", "ab"]);
  recall(cache, "car", ["b"]);
  cache.remember("car", ["e", "f"], tableOf([0, 5, 6, 0]));
  cache.remember("car", ["x", "y", "z"], tableOf(Array(9).fill(1)));
  expect(held()).toEqual(["ef", "ab"]);
});
