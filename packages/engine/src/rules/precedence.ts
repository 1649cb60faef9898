import { eventOf } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { OtherRoutes } from "../timing/other-routes.js";
import type { NewVisit } from "./new-visit.js";
import type { RouteView } from "./route-view.js";

/** Narrows a new visit's window and gaps by the visits of its own route that precedence rules tie it to. */
export function narrowByPrecedence(
  { nodes, precedence }: Problem,
  otherRoutes: OtherRoutes,
  route: RouteView,
  vehicle: number,
  visit: NewVisit,
): void {
  const { first, second, offset, firstRule, rules } = precedence;
  const { ready, due, reached, worked } = route.timeSummary;
  const event = eventOf(nodes, visit.node);
  for (let entry = firstRule[event]; entry < firstRule[event + 1]; entry++) {
    const rule = rules[entry];
    const leads = first[rule] === event;
    const other = otherRoutes.servedNode(leads ? second[rule] : first[rule]);
    if (other < 0 || otherRoutes.owners[other] !== vehicle) continue;
    const at = otherRoutes.positions[other];
    const service = worked[at] - reached[at];
    if (leads) {
      visit.closes = Math.min(visit.closes, due[at] - offset[rule]);
      if (offset[rule] + service > 0) visit.lastGap = Math.min(visit.lastGap, at - 1);
    } else {
      visit.opens = Math.max(visit.opens, ready[at] - service + offset[rule]);
      if (offset[rule] + visit.service > 0) visit.firstGap = Math.max(visit.firstGap, at);
    }
  }
}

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
