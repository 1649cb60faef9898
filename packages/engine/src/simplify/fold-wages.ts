// Where nothing can make a vehicle wait, a route lasts as long as its legs and visits, and the search needs no clock.

import type { Problem, VehicleType } from "../compile/problem.js";
import { withUses } from "../rules/uses.js";
import { type Reduction, withSameVisits } from "./reduction.js";

/** Turns a cost per hour that all vehicles share into costs of legs, visits and delays, if times then cease to matter. */
export function foldWages(problem: Problem): Reduction | undefined {
  const { fleet, nodes, transitions } = problem;
  const wage = fleet.types[0]?.duration.rate;
  const isPaidAlike = (type: VehicleType): boolean =>
    type.duration.rate === wage && type.extraService.every((seconds) => seconds === 0);
  const mayWaitToEnd = (type: VehicleType): boolean => nodes.closes[type.start] < nodes.opens[type.end];
  if (!(wage > 0) || !fleet.types.every(isPaidAlike) || fleet.types.some(mayWaitToEnd)) return undefined;
  const types = fleet.types.map((type) => ({
    ...type,
    perSecond: type.perSecond + wage,
    duration: { ...type.duration, rate: 0 },
  }));
  const folded = withUses({
    ...problem,
    fleet: { ...fleet, types },
    nodes: { ...nodes, cost: nodes.cost.map((cost, node) => cost + wage * nodes.service[node]) },
    transitions: transitions && {
      ...transitions,
      rules: transitions.rules.map((rule) => ({ ...rule, cost: rule.cost + wage * rule.delay })),
    },
  });
  return folded.uses.times ? undefined : withSameVisits(folded, "oddPlans");
}
