import type { Problem } from "../../compile/problem.js";

/** By shipment: how long a chain of shipments must come before it. Those that wait for each other keep the depth they have. */
export function precedenceDepths({ shipments, precedence }: Problem): Int32Array {
  const { first, second, offset, firstRule, rules } = precedence;
  const depths = new Int32Array(shipments.count);
  const waitsFor = new Int32Array(shipments.count);
  const orders = (rule: number): boolean => offset[rule] >= 0 && first[rule] >> 1 !== second[rule] >> 1;
  for (let rule = 0; rule < precedence.count; rule++) if (orders(rule)) waitsFor[second[rule] >> 1]++;
  const ready = precedence.count > 0 ? [...waitsFor.keys()].filter((shipment) => waitsFor[shipment] === 0) : [];
  for (const shipment of ready) {
    for (const rule of rules.subarray(firstRule[2 * shipment], firstRule[2 * shipment + 2])) {
      const next = second[rule] >> 1;
      if (!orders(rule) || next === shipment) continue;
      depths[next] = Math.max(depths[next], depths[shipment] + 1);
      if (--waitsFor[next] === 0) ready.push(next);
    }
  }
  return depths;
}
