import { Doubles } from "./room";

/** The cells that a `Tariff` takes: its fields, in their order. The first is its hard limit. */
export const TARIFF = 6;

export function tariffCost(tariffs: Doubles, at: i32, amount: f64): f64 {
  let cost = tariffs[at + 1] * amount;
  if (amount > tariffs[at + 2]) cost += tariffs[at + 3] * (amount - tariffs[at + 2]);
  const beyond = amount - tariffs[at + 4];
  return beyond > 0 ? cost + tariffs[at + 5] * beyond * beyond : cost;
}
