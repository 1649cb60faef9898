import fc from "fast-check";

/** For a longer hunt than the usual seeded run: `TOURWRIGHT_TEST_SEED=7 TOURWRIGHT_TEST_SCALE=20 pnpm test`. */
const SEED = Number(process.env.TOURWRIGHT_TEST_SEED ?? 1);
const SCALE = Number(process.env.TOURWRIGHT_TEST_SCALE ?? 1);

export function forAll<T>(values: fc.Arbitrary<T>, runs: number, holds: (value: T) => Promise<void>): Promise<void> {
  return fc.assert(fc.asyncProperty(values, holds), { seed: SEED, numRuns: Math.ceil(runs * SCALE) });
}
