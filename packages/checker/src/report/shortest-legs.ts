import { fastestSeconds, legMeters, NOWHERE, type Travel } from "@tourwright/travel/internal";
import type { Stop } from "../model/plan.js";
import type { Problem } from "../model/problem.js";

export type Measure = "seconds" | "meters";

/** A lower bound on the travel between two stops; `undefined` is the vehicle's start or end. */
export type LegBound = (vehicle: number, measure: Measure, from: Stop | undefined, to: Stop | undefined) => number;

export function directLegs(problem: Problem): LegBound {
  return (vehicle, measure, from, to) =>
    measure === "seconds" ? problem.fastestSeconds(vehicle, from, to) : problem.travelMeters(vehicle, from, to);
}

/**
 * The least travel by way of any other visits, which a matrix or a separate departure place can make shorter than the
 * direct leg. After looking at `legBudget` legs it leaves the answer to `otherwise`.
 */
export function shortestLegs(problem: Problem, legBudget: number, otherwise: LegBound): LegBound {
  const { travel } = problem.task;
  const noShortcuts =
    travel.profiles.every(({ kind }) => kind === "sphere") &&
    travel.visitArrival.every((place, visit) => place !== NOWHERE && place === travel.visitDeparture[visit]);
  if (noShortcuts) return directLegs(problem);
  const places = distinctVisitPlaces(travel);
  const trees = new Map<string, Float64Array>();
  let budget = legBudget;
  return (vehicle, measure, from, to) => {
    const profile = travel.vehicleProfile[vehicle];
    const legs = travel.profiles[profile];
    const multiple = problem.model.vehicles[vehicle].travelDurationMultiple ?? 1;
    const leg = (a: number, b: number): number =>
      measure === "seconds" ? fastestSeconds(travel, profile, a, b, multiple) : legMeters(legs, a, b);
    const [source, target] = [problem.source(vehicle, from), problem.target(vehicle, to)];
    // Many legs lead to one vehicle end, so its tree is grown backwards, once.
    const [root, leaf, enter, leave] = to
      ? [source, target, places.arrivals, places.departures]
      : [target, source, places.departures, places.arrivals];
    const step = to ? leg : (a: number, b: number): number => leg(b, a);
    const key = `${profile} ${multiple} ${measure} ${to ? "from" : "to"} ${root}`;
    budget -= trees.has(key) ? enter.length : enter.length ** 2;
    if (budget < 0) return otherwise(vehicle, measure, from, to);
    const tree = trees.get(key) ?? shortestPaths(root, enter, leave, step);
    trees.set(key, tree);
    return tree.reduce((least, reached, via) => Math.min(least, reached + step(leave[via], leaf)), step(root, leaf));
  };
}

function distinctVisitPlaces({ visitArrival, visitDeparture }: Travel): { arrivals: number[]; departures: number[] } {
  const visitByPlaces = new Map<number, number>();
  for (const [visit, arrival] of visitArrival.entries())
    visitByPlaces.set(arrival * 2 ** 26 + visitDeparture[visit], visit);
  const visits = [...visitByPlaces.values()];
  return {
    arrivals: visits.map((visit) => visitArrival[visit]),
    departures: visits.map((visit) => visitDeparture[visit]),
  };
}

/** Dijkstra's algorithm on the complete graph of visits. */
function shortestPaths(
  root: number,
  enter: readonly number[],
  leave: readonly number[],
  step: (from: number, to: number) => number,
): Float64Array {
  const reached = new Float64Array(enter.length).fill(Infinity);
  const open = [...enter.keys()];
  let [place, sofar] = [root, 0];
  while (open.length > 0) {
    let nearest = 0;
    for (let slot = 0; slot < open.length; slot++) {
      const node = open[slot];
      reached[node] = Math.min(reached[node], sofar + step(place, enter[node]));
      if (reached[node] < reached[open[nearest]]) nearest = slot;
    }
    const [node] = open.splice(nearest, 1);
    [place, sofar] = [leave[node], reached[node]];
  }
  return reached;
}
