import { type Events, precedenceKeys } from "../model/events.js";
import { lookUpAll } from "../model/multimap.js";
import type { RouteOrder } from "../model/plan.js";
import type { Problem } from "../model/problem.js";

/** The other routes that precedence rules tie to this one, directly or through further routes. */
export function tiedRoutes<Route extends RouteOrder>(
  problem: Problem,
  order: RouteOrder,
  events: Events<Route>,
): Route[] {
  if (problem.model.precedenceRules.length === 0) return [];
  const tied = new Set<Route>();
  const queue = [order];
  for (const { stops } of queue) {
    for (const rule of lookUpAll(
      problem.precedencesByShipment,
      stops.map((stop) => stop.shipment),
    )) {
      for (const event of precedenceKeys(problem.model.precedenceRules[rule]).map(events)) {
        if (!event || event.route.vehicle === order.vehicle || tied.has(event.route)) continue;
        tied.add(event.route);
        queue.push(event.route);
      }
    }
  }
  return [...tied];
}
