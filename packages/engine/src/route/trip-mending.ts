import type { Arcs } from "../compile/arcs.js";
import { isHubStop } from "../compile/hubs.js";
import type { Problem } from "../compile/problem.js";
import type { Route } from "./route.js";
import type { Trips } from "./trips.js";

/** The route's visits with a stop for the one that `trips` found stranded, or else without the stops that serve none. */
export function mendTrips(problem: Problem, arcs: Arcs, route: Route, { stranded, served }: Trips): number[] {
  const visits: number[] = [];
  for (let at = 1, stop = 0; at < route.size - 1; at++) {
    if (stranded >= 0 || !isHubStop(problem.hubs, route.nodes[at]) || served[stop++] > 0) visits.push(route.nodes[at]);
  }
  if (stranded < 0) return visits;
  const gap = problem.nodes.isPickup[stranded] === 1 ? visits.length : route.type.frozen.length;
  visits.splice(gap, 0, cheapestStop(problem, arcs, route, stranded, gap));
  return visits;
}

function cheapestStop({ hubs }: Problem, arcs: Arcs, { type, nodes }: Route, node: number, gap: number): number {
  let best = -1;
  let least = Infinity;
  for (let end = hubs.firstEnd[node]; end < hubs.firstEnd[node + 1]; end++) {
    const stop = hubs.firstStop + hubs.ends.hub[end];
    arcs.measure(type, nodes[gap], stop);
    const toward = arcs.cost;
    arcs.measure(type, stop, nodes[gap + 1]);
    if (best >= 0 && toward + arcs.cost >= least) continue;
    best = stop;
    least = toward + arcs.cost;
  }
  return best;
}
