import { lastOpen, nextOpen, tariffCost } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { Sequence } from "./sequence.js";

/** No times of a route cost less than its least duration, and each soft window at the time that suits it best. */
export function timingBound({ nodes, uses }: Problem, route: Sequence): number {
  const { windows, firstWindow } = nodes;
  const last = route.size - 1;
  const earliest = [nodes.opens[route.nodes[0]]];
  for (let at = 1; at <= last; at++)
    earliest[at] = nextOpen(nodes, route.nodes[at], earliest[at - 1] + route.legSpan[at - 1]);
  let [bound, latest] = [0, Infinity];
  for (let at = last; at >= 0; at--) {
    const node = route.nodes[at];
    const window = firstWindow[node];
    latest = lastOpen(nodes, node, at < last ? latest - route.legSpan[at] : latest);
    if (firstWindow[node + 1] > window + 1) continue;
    bound += windows.lateRate[window] * Math.max(0, earliest[at] - windows.softCloses[window]);
    bound += windows.earlyRate[window] * Math.max(0, windows.softOpens[window] - latest);
  }
  const duration = uses.duration ? Math.max(route.work, earliest[last] - latest) : 0;
  return duration > route.type.duration.max ? Infinity : bound + tariffCost(route.type.duration, duration);
}
