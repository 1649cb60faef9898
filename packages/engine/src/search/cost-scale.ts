import { tariffCost, UNREACHABLE } from "../compile/lookups.js";
import type { Groundwork } from "../kernel/groundwork.js";
import { type Solution, scoreOf } from "../plan/solution.js";
import { COST_SCALE } from "../tuning.js";

/** What a small mistake costs in this model: the typical price of the leg from a visit to its tenth nearest. */
export function costScale({ problem, pricer, neighbours }: Groundwork, solution: Solution, travelPrice = 0): number {
  const { fleet, nodes, hubs } = problem;

  const served = solution.routes.flatMap((route) =>
    route.visits.filter((node) => node < hubs.firstStop).map((node) => ({ node, vehicle: route.vehicle })),
  );
  const anyVehicle = fleet.types[0].vehicle;
  const visits =
    served.length > 0
      ? served
      : [...nodes.shipment.subarray(0, nodes.visitCount).keys()].map((node) => ({ node, vehicle: anyVehicle }));
  const costs: number[] = [];
  for (let at = 0; at < visits.length; at += Math.ceil(visits.length / COST_SCALE.samples)) {
    const { node, vehicle } = visits[at];
    const type = fleet.types[fleet.typeOf[vehicle]];
    const near = neighbours.of(node);
    const count = near.length;
    // Visits at the same place say nothing about the cost of travel.
    for (let rank = Math.min(count, COST_SCALE.neighbourRank) - 1; rank >= 0 && rank < count; rank++) {
      pricer.arcs.measure(type, node, near[rank]);
      const { seconds, meters } = pricer.arcs;
      if (seconds + meters === 0) continue;
      if (seconds < UNREACHABLE / 1e3)
        costs.push(pricer.arcs.cost + travelPrice * seconds + tariffCost(type.duration, seconds));
      break;
    }
  }
  // The costs that are not on legs, such as soft windows or the load carried, need some heat too.
  const perVisit = solution.routes
    .filter(({ visits }) => visits.length > 0)
    .map(({ vehicle, visits, cost }) => (cost - fleet.types[fleet.typeOf[vehicle]].fixedCost) / visits.length)
    .sort((a, b) => a - b);
  // The median, since a few routes may pay steep prices that say nothing of the rest.
  const spanCost =
    scoreOf(problem, { ...solution, absent: [] }).cost - solution.routes.reduce((sum, route) => sum + route.cost, 0);
  const variable = (perVisit[(perVisit.length - 1) >> 1] ?? 0) + spanCost / Math.max(1, served.length);
  const floor = Math.max(fleet.tiePerSecond, COST_SCALE.shareOfVisitCost * variable);
  if (costs.length === 0) return floor;
  // A matrix may mark forbidden legs by huge values, which must not set the scale.
  const cap = 5 * costs.sort((a, b) => a - b)[costs.length >> 1];
  const typical = costs.reduce((sum, cost) => sum + Math.min(cost, cap), 0) / costs.length;
  return typical < floor / 10 ? floor : typical;
}
