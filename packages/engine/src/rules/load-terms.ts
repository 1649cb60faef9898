import { type LoadRate, type LoadTerms, type Problem, Standing } from "../compile/problem.js";
import type { Capacity } from "./capacity.js";
import type { RouteView } from "./route-view.js";
import type { Rule } from "./rule.js";
import { carriedOn } from "./trip-summary.js";

/** Soft load limits, start and end load intervals, and the cost of carrying load. */
export function loadTermsRule(problem: Problem, capacity: Capacity): Rule | undefined {
  const { fleet, nodes, shipments } = problem;
  if (fleet.types.every((type) => type.loadTerms.length === 0)) return undefined;
  const { count, demand } = problem.loads;

  /** While the search holds back a delivery that a frozen pickup owes, the route's end load is not final. */
  function owesDelivery(route: RouteView): boolean {
    let owed = 0;
    for (let at = 1; at < route.size - 1 && route.type.frozen.length > 0; at++) {
      const node = route.nodes[at];
      if (shipments.standing[nodes.shipment[node]] === Standing.owed) owed += nodes.isPickup[node] === 1 ? 1 : -1;
    }
    return owed > 0;
  }

  function costOf(route: RouteView, terms: LoadTerms): number {
    const { load } = terms;
    let level = 0;
    let lowest = 0;
    let highest = 0;
    let preload = 0;
    for (let at = 1; at < route.size - 1; at++) {
      level += demand[route.nodes[at] * count + load];
      preload += capacity.preloadOf(route.nodes[at], load);
      if (level < lowest) lowest = level;
      highest = Math.max(highest, level + carriedOn(route.hubStops, load, at));
    }
    const start = Math.max(preload, -lowest, terms.startMin, terms.endMin - level);
    if (start > terms.startMax || start + highest > route.type.capacity[load]) return Infinity;
    if (start + level > terms.endMax && !owesDelivery(route)) return Infinity;
    let cost = terms.softRate * Math.max(0, start + highest - terms.softMax);
    level = start;
    for (let leg = 0; leg < route.size - 1; leg++) {
      level += demand[route.nodes[leg] * count + load];
      const aboard = level + carriedOn(route.hubStops, load, leg);
      cost +=
        route.legMeters[leg] * rateAt(terms.perMeter, aboard) + route.legSeconds[leg] * rateAt(terms.perSecond, aboard);
    }
    return cost;
  }

  return {
    cost(route) {
      let cost = 0;
      for (const terms of route.type.loadTerms) cost += costOf(route, terms);
      return cost;
    },
    entryCost(route, node) {
      let cost = 0;
      for (const { load, softMax, softRate, startMax, endMax } of route.type.loadTerms) {
        if (problem.loads.mixed.includes(load)) continue;
        const net = route.net[load] + demand[node * count + load];
        if (-net > startMax || net > endMax) return Infinity;
        cost += softRate * (Math.max(0, Math.abs(net) - softMax) - Math.max(0, Math.abs(route.net[load]) - softMax));
      }
      return cost;
    },
  };
}

function rateAt({ threshold, below, above }: LoadRate, level: number): number {
  return level > threshold ? threshold * below + (level - threshold) * above : level * below;
}
