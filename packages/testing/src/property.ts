import fc from "fast-check";

/** For a longer hunt than the usual seeded run: `TOURWRIGHT_TEST_SEED=7 TOURWRIGHT_TEST_SCALE=20 pnpm test`. */
const SEED = Number(process.env.TOURWRIGHT_TEST_SEED ?? 1);
const SCALE = Number(process.env.TOURWRIGHT_TEST_SCALE ?? 1);
const LARGE_PERCENT = Number(process.env.TOURWRIGHT_TEST_LARGE ?? 10);

/** Large requests take long, so most draws are `small` ones. */
export function mostlySmall<T>(small: fc.Arbitrary<T>, large: fc.Arbitrary<T>): fc.Arbitrary<T> {
  return fc.noBias(
    fc.oneof({ arbitrary: small, weight: 100 - LARGE_PERCENT }, { arbitrary: large, weight: LARGE_PERCENT }),
  );
}

export function forAll<T>(values: fc.Arbitrary<T>, runs: number, holds: (value: T) => Promise<void>): Promise<void> {
  return fc.assert(fc.asyncProperty(values, holds), { seed: SEED, numRuns: Math.ceil(runs * SCALE) });
}
