import type { Problem } from "../compile/problem.js";
import type { TimedRoute } from "../contract.js";
import type { Route } from "../route/route.js";
import type { Scheduler } from "../route/scheduler.js";
import { routeOf, type Solution } from "./solution.js";

/** A solution's routes by vehicle, each with a schedule. */
export function scheduledRoutes(problem: Problem, { pricer }: Scheduler, solution: Solution): Map<number, Route> {
  const routes = new Map<number, Route>();
  for (const record of [...solution.routes].sort((a, b) => a.vehicle - b.vehicle)) {
    if (record.staysHome) continue;
    const route = routeOf(problem, pricer.editor, record);
    if (route.scheduled || (pricer.priceOrder(route) && pricer.schedule(route, record.vehicle)))
      routes.set(record.vehicle, route);
    else if (!route.isEmpty) throw new Error(`the search kept an infeasible route for vehicle ${record.vehicle}`);
  }
  return routes;
}

export function timedRoutes({ origin, nodes, shipments }: Problem, routes: ReadonlyMap<number, Route>): TimedRoute[] {
  return [...routes].map(([vehicle, route]) => ({
    vehicle,
    stops: Array.from(route.nodes.subarray(1, route.size - 1), (node) => {
      const shipment = nodes.shipment[node];
      const isPickup = nodes.isPickup[node] === 1;
      return {
        shipment,
        isPickup,
        alternative: node - (isPickup ? shipments.firstNode : shipments.firstDelivery)[shipment],
      };
    }),
    start: origin + route.startTime,
    end: origin + route.endTime,
    times: Array.from(route.times.subarray(1, route.size - 1), (time) => origin + time),
    breaks: Array.from(route.type.breaks.length, (_, k) => ({
      start: origin + route.breakTimes[2 * k],
      duration: route.breakTimes[2 * k + 1] - route.breakTimes[2 * k],
    })),
  }));
}
