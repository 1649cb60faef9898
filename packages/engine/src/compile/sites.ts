import { type Legs, legMeters, legSeconds, NOWHERE, type Travel } from "@tourwright/travel/internal";
import { buildKdTree } from "./kd-tree.js";
import { tabulateLegs } from "./leg-table.js";
import type { Sites } from "./problem.js";
import { greatest, Numbering } from "./values.js";

export function compileSites(travel: Travel, typeVehicles: readonly number[]): Sites {
  const profiles = travel.traffic?.profiles.map(({ fastest }) => fastest) ?? travel.profiles;
  const [legs] = profiles;
  // No leg arrives at a start or leaves an end. Giving them one place for both keeps a symmetric matrix symmetric.
  const square = !legs || legs.kind === "sphere" || legs.seconds.length === legs.targetCount ** 2;
  const arrivals = [...travel.visitArrival];
  const departures = [...travel.visitDeparture];
  for (const vehicle of typeVehicles) {
    const [start, end] = [travel.vehicleStart[vehicle], travel.vehicleEnd[vehicle]];
    arrivals.push(square ? start : NOWHERE, end);
    departures.push(start, square ? end : NOWHERE);
  }
  const stride = greatest(departures) + 2;
  const pairs = new Numbering<number>();
  const unsorted = arrivals.map((arrival, node) => pairs.of((arrival + 1) * stride + departures[node] + 1));
  const arrival = Int32Array.from(pairs.keys, (key) => Math.floor(key / stride) - 1);
  const departure = Int32Array.from(pairs.keys, (key) => (key % stride) - 1);

  const points = locate(legs, arrival, departure);
  const { order } = buildKdTree(points);
  const rank = new Int32Array(order.length);
  order.forEach((site, at) => {
    rank[site] = at;
  });
  const sorted = { arrival: order.map((site) => arrival[site]), departure: order.map((site) => departure[site]) };
  return {
    count: order.length,
    ofNode: Int32Array.from(unsorted, (site) => rank[site]),
    ...sorted,
    points: points.map((_, at) => points[3 * order[Math.floor(at / 3)] + (at % 3)]),
    ...tabulateLegs(profiles, sorted),
  };
}

function locate(legs: Legs | undefined, arrival: Int32Array, departure: Int32Array): Float64Array {
  const points = new Float64Array(3 * arrival.length);
  if (legs?.kind === "matrix") embed(legs, arrival, departure, points);
  else if (legs) {
    const somewhere = Math.max(0, arrival.find((place) => place !== NOWHERE) ?? 0);
    arrival.forEach((place, site) => {
      for (let axis = 0; axis < 3; axis++) {
        points[3 * site + axis] = legs.points[3 * (place === NOWHERE ? somewhere : place) + axis] ?? 0;
      }
    });
  }
  return points;
}

/** FastMap (Faloutsos and Lin 1995): each axis runs between two far sites, and explains what the earlier ones left. */
function embed(legs: Legs, arrival: Int32Array, departure: Int32Array, points: Float64Array): void {
  const oneWay = (a: number, b: number): number =>
    legSeconds(legs, departure[a], arrival[b], 1) + legMeters(legs, departure[a], arrival[b]) / 1000;
  const residual = (a: number, b: number): number => {
    const distance = oneWay(a, b) + oneWay(b, a);
    if (distance === Infinity) return 0;
    return Math.max(0, distance ** 2 - (points[3 * a] - points[3 * b]) ** 2);
  };
  const whole = [...arrival.keys()].filter((site) => arrival[site] !== NOWHERE && departure[site] !== NOWHERE);
  const farthest = (from: number): number =>
    whole.reduce((best, site) => (residual(from, site) > residual(from, best) ? site : best), from);
  for (let axis = 0; axis < 2 && whole.length > 0; axis++) {
    const a = farthest(whole[0]);
    const b = farthest(a);
    const span = residual(a, b);
    if (span === 0) return;
    const along = whole.map((site) => (residual(a, site) + span - residual(b, site)) / (2 * Math.sqrt(span)));
    whole.forEach((site, at) => {
      points[3 * site + axis] = along[at];
    });
  }
}
