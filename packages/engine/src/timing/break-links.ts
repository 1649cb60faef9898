import type { BreakPlan, Nodes } from "../compile/problem.js";
import type { LinkSink } from "./route-links.js";
import { delayIn, type Sequence, serviceAt } from "./sequence.js";

// The constraints of breaks as links. Break k begins at event `route.size + 2k`, and ends at the next event.

/** Break k lies after the stop before its gap, and before the delay that leads to the next. */
export function linkBreakToGap(nodes: Nodes, route: Sequence, k: number, gap: number, sink: LinkSink): void {
  const begin = route.size + 2 * k;
  if (gap >= 0) sink.link(gap, begin, serviceAt(nodes, route, gap));
  if (gap < route.size - 1) sink.link(begin + 1, gap + 1, gap < 0 ? 0 : delayIn(nodes, route, gap));
}

/** Bounds the time between the route's start, each break in it that is long enough to count, and its end. */
export function linkFrequencies(
  route: Sequence,
  lengths: BreakPlan["length"],
  gaps: ArrayLike<number>,
  sink: LinkSink,
): void {
  const last = route.size - 1;
  for (const { minLength, maxInterval } of route.type.frequencies) {
    if (maxInterval === Infinity) continue;
    let since = 0;
    for (let k = 0; k < lengths.length; k++) {
      if (lengths[k] < minLength || gaps[k] < 0 || gaps[k] >= last) continue;
      sink.link(route.size + 2 * k, since, -maxInterval);
      since = route.size + 2 * k + 1;
    }
    sink.link(last, since, -maxInterval);
  }
}

/** The length of the breaks that lie within the scheduled route. */
export function restOf(route: Sequence, plan: BreakPlan): number {
  let rest = 0;
  for (let k = 0; k < plan.length.length; k++) {
    if (route.breakGaps[k] >= 0 && route.breakGaps[k] < route.size - 1) rest += plan.length[k];
  }
  return rest;
}
