import { eventOf } from "../../compile/lookups.js";
import type { Problem } from "../../compile/problem.js";
import { kernelSeconds, NEVER } from "../kernel-view.js";
import type { RouteView } from "../route-view.js";
import type { Claim } from "../rule.js";

/** For each rule that binds a visit of the route: the splits that the visit can keep. */
export function claimsOnSplits({ precedence, nodes }: Problem, route: RouteView, keepsTimes: boolean): Claim[] {
  const { first, offset, firstRule, rules } = precedence;
  const { size, legSpan, times } = route;
  const latest = new Float64Array(size).fill(nodes.closes[route.nodes[size - 1]]);
  for (let at = size - 2; at > 0; at--)
    latest[at] = Math.min(nodes.closes[route.nodes[at]], latest[at + 1] - legSpan[at]);
  const claims: Claim[] = [];
  for (let at = 1, earliest = nodes.opens[route.nodes[0]]; at < size - 1; at++) {
    const node = route.nodes[at];
    earliest = Math.max(nodes.opens[node], earliest + legSpan[at - 1]);
    if (node >= nodes.visitCount) continue;
    const event = eventOf(nodes, node);
    for (const tie of rules.subarray(firstRule[event], firstRule[event + 1])) {
      if (first[tie] === event) claims.push({ tie, least: keepsTimes ? times[at] : earliest, most: NEVER });
      else
        claims.push({ tie, least: -NEVER, most: kernelSeconds((keepsTimes ? times[at] : latest[at]) - offset[tie]) });
    }
  }
  return claims;
}
