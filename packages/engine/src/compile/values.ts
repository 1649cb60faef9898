// Message values as the engine's numbers.

import type { Duration, Timestamp } from "@bufbuild/protobuf/wkt";
import type { DistanceLimit, Vehicle_DurationLimit } from "@tourwright/proto";
import { wholeSeconds as rounded } from "@tourwright/proto/internal";
import type { Tariff } from "./problem.js";

export const HOUR = 3600;
export const KILOMETER = 1000;

export function wholeSeconds(value: Duration | Timestamp | undefined, fallback: number): number {
  return value === undefined ? fallback : rounded(value);
}

export function amountOr(value: bigint | undefined, fallback: number): number {
  return value === undefined ? fallback : Number(value);
}

export function durationTariff(limit: Vehicle_DurationLimit | undefined, costPerHour: number): Tariff {
  return {
    max: wholeSeconds(limit?.maxDuration, Infinity),
    rate: costPerHour / HOUR,
    softMax: wholeSeconds(limit?.softMaxDuration, 0),
    softRate: (limit?.costPerHourAfterSoftMax ?? 0) / HOUR,
    squareMax: wholeSeconds(limit?.quadraticSoftMaxDuration, 0),
    squareRate: (limit?.costPerSquareHourAfterQuadraticSoftMax ?? 0) / HOUR ** 2,
  };
}

export function distanceTariff(limit: DistanceLimit | undefined, costPerKilometer: number): Tariff {
  const below = limit?.costPerKilometerBelowSoftMax ?? 0;
  return {
    // Sums of metres carry rounding errors, which must not put a route over a limit that it meets exactly.
    max: amountOr(limit?.maxMeters, Infinity) + 1e-7,
    rate: (costPerKilometer + below) / KILOMETER,
    softMax: amountOr(limit?.softMaxMeters, 0),
    softRate: ((limit?.costPerKilometerAboveSoftMax ?? 0) - below) / KILOMETER,
    squareMax: 0,
    squareRate: 0,
  };
}

/** Gives equal keys equal numbers, in order of first sight. */
export class Numbering<Key> {
  private readonly numbers = new Map<Key, number>();

  get size(): number {
    return this.numbers.size;
  }

  get keys(): Key[] {
    return [...this.numbers.keys()];
  }

  find(key: Key): number {
    return this.numbers.get(key) ?? -1;
  }

  of(key: Key): number {
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    this.numbers.set(key, this.numbers.size);
    return this.numbers.size - 1;
  }
}

/** The same for equal lists. Most have one item, and a number is quicker to look up than a string. */
export function listKey(items: readonly number[]): number | string {
  return items.length === 1 ? items[0] : items.join();
}

export function firstNotBelow(rising: readonly number[], value: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** At least 0. */
export function greatest(values: ArrayLike<number>): number {
  let found = 0;
  for (let at = 0; at < values.length; at++) found = Math.max(found, values[at]);
  return found;
}

/** Large tables go on shared memory where there is any, so that threads need no copies. */
export function sharedFloats(length: number): Float32Array {
  const shareable = typeof SharedArrayBuffer !== "undefined" && length > 4096;
  return shareable ? new Float32Array(new SharedArrayBuffer(4 * length)) : new Float32Array(length);
}
