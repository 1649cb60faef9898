// A linear congruential generator with Knuth's constants, of which only the high bits are used.
const MULTIPLIER: u64 = ((<u64>0x5851f42d) << 32) | 0x4c957f2d;
const INCREMENT: u64 = ((<u64>0x14057b7e) << 32) | 0xf767814f;
let state: u64 = 0;

export function reseed(seed: u32): void {
  state = (<u64>seed + 1) * INCREMENT;
}

function draw(): u64 {
  state = state * MULTIPLIER + INCREMENT;
  return state >> 32;
}

/** From 0 up to, but not including, 1. */
export function unit(): f32 {
  return <f32>(<i32>(draw() >> 8)) * <f32>(1.0 / 16777216.0);
}

export function below(count: i32): i32 {
  return <i32>((draw() * <u64>count) >> 32);
}

export function chance(probability: f32): bool {
  return unit() < probability;
}

/** Exponentially distributed, with a mean of 1. */
export function exponential(): f32 {
  return -Mathf.log(1 - unit());
}
