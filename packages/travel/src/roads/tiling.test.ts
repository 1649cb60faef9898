import fc from "fast-check";
import { expect, test } from "vitest";
import { coverUnknown, halvesOf, tilesOf } from "./tiling.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const cellsOf = (blocks, size) =>
  blocks.flatMap(({ rows, columns }) => rows.flatMap((row) => columns.map((column) => row * size + column)));

test("tiles stay within the limit and hold each unknown cell once", () => {
  const side = fc.integer({ min: 1, max: 9 });
  const table = side.chain((size) => fc.array(fc.boolean(), { minLength: size ** 2, maxLength: size ** 2 }));
  const property = fc.property(table, side, side, (isKnown, sources, targets) => {
    const size = Math.sqrt(isKnown.length);
    const seconds = Float64Array.from(isKnown, (known) => (known ? 1 : Number.NaN));
    const tiles = coverUnknown(seconds, range(size)).flatMap((block) => tilesOf(block, { sources, targets }));
    const cells = cellsOf(tiles, size);
    expect(tiles.filter(({ rows, columns }) => rows.length > sources || columns.length > targets)).toEqual([]);
    expect(new Set(cells).size).toBe(cells.length);
    expect(range(size ** 2).filter((cell) => !isKnown[cell] && !cells.includes(cell))).toEqual([]);
    for (const tile of tiles.filter(({ rows, columns }) => rows.length * columns.length > 1)) {
      expect(halvesOf(tile)).toHaveLength(2);
      expect(cellsOf(halvesOf(tile), size).sort()).toEqual(cellsOf([tile], size).sort());
    }
  });
  fc.assert(property, { seed: 1 });
});

test("after places are added, no known cell is covered", () => {
  const property = fc.property(fc.array(fc.boolean(), { maxLength: 12 }), (isOld) => {
    const seconds = new Float64Array(isOld.flatMap((row) => isOld.map((column) => (row && column ? 1 : Number.NaN))));
    const cells = cellsOf(coverUnknown(seconds, range(isOld.length)), isOld.length);
    expect(cells).toHaveLength(isOld.length ** 2 - isOld.filter(Boolean).length ** 2);
  });
  fc.assert(property, { seed: 1 });
});
