import { type Legs, legMeters, legSeconds, NOWHERE, type Travel } from "@tourwright/travel/internal";
import { buildKdTree } from "./kd-tree.js";
import { UNREACHABLE } from "./lookups.js";
import type { SiteProfile, Sites } from "./problem.js";
import { Numbering, sharedFloats } from "./values.js";

/** Above this many cells, the search reads the request's own matrices rather than keep tables beside them. */
const MOST_TABLE_CELLS = 4000 ** 2;
const HALF_EQUATOR_METERS = 2.01e7;

export function compileSites(travel: Travel, typeVehicles: readonly number[]): Sites {
  const [legs] = travel.profiles;
  // No leg arrives at a start or leaves an end. Giving them one place for both keeps a symmetric matrix symmetric.
  const square = !legs || legs.kind === "sphere" || legs.seconds.length === legs.targetCount ** 2;
  const arrivals = [...travel.visitArrival];
  const departures = [...travel.visitDeparture];
  for (const vehicle of typeVehicles) {
    const [start, end] = [travel.vehicleStart[vehicle], travel.vehicleEnd[vehicle]];
    arrivals.push(square ? start : NOWHERE, end);
    departures.push(start, square ? end : NOWHERE);
  }
  const stride = departures.reduce((most, place) => Math.max(most, place), 0) + 2;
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
    profiles: travel.profiles.map((profile) =>
      tabulate(profile, sorted.arrival, sorted.departure, travel.profiles.length),
    ),
  };
}

/** Seconds before rounding and before a vehicle's multiple. */
export function rawSeconds(legs: Legs, source: number, target: number, meters: number): number {
  return legs.kind === "sphere" ? meters / legs.metersPerSecond : legSeconds(legs, source, target, 1);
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

function tabulate(legs: Legs, arrival: Int32Array, departure: Int32Array, profileCount: number): SiteProfile {
  const count = arrival.length;
  if (legs.kind === "sphere" || count ** 2 * profileCount > MOST_TABLE_CELLS) return onDemand(legs, arrival, departure);
  const { meters, seconds, targetCount } = legs;
  const outbound = sharedFloats(2 * count * count);
  let longestMeters = 0;
  let longestSeconds = 0;
  let lossless = true;
  for (let from = 0; from < count; from++) {
    if (departure[from] === NOWHERE) continue;
    const row = departure[from] * targetCount;
    for (let to = 0, at = 2 * from * count; to < count; to++, at += 2) {
      if (arrival[to] === NOWHERE) continue;
      const legMeters = Math.min(UNREACHABLE, meters[row + arrival[to]]);
      const legSeconds = Math.min(UNREACHABLE, seconds[row + arrival[to]]);
      outbound[at] = legMeters;
      outbound[at + 1] = legSeconds;
      if (outbound[at] !== legMeters || outbound[at + 1] !== legSeconds) lossless = false;
      if (legMeters > longestMeters) longestMeters = legMeters;
      if (legSeconds > longestSeconds) longestSeconds = legSeconds;
    }
  }
  const symmetric = isSymmetric(outbound, count);
  const inbound = symmetric ? outbound : transpose(outbound, count);
  return { legs, outbound, inbound, lossless, symmetric, longestMeters, longestSeconds };
}

function onDemand(legs: Legs, arrival: Int32Array, departure: Int32Array): SiteProfile {
  const onSphere = legs.kind === "sphere";
  const longestMeters = onSphere ? HALF_EQUATOR_METERS * legs.detourFactor : UNREACHABLE;
  return {
    legs,
    outbound: new Float32Array(0),
    inbound: new Float32Array(0),
    lossless: false,
    symmetric: onSphere && arrival.every((place, site) => place === departure[site]),
    longestMeters,
    longestSeconds: onSphere ? longestMeters / legs.metersPerSecond : UNREACHABLE,
  };
}

function isSymmetric(table: Float32Array, count: number): boolean {
  for (let from = 0; from < count; from++) {
    for (let to = 0; to < from; to++) {
      const there = 2 * (from * count + to);
      const back = 2 * (to * count + from);
      if (table[there] !== table[back] || table[there + 1] !== table[back + 1]) return false;
    }
  }
  return true;
}

function transpose(table: Float32Array, count: number): Float32Array {
  const turned = sharedFloats(table.length);
  for (let from = 0; from < count; from++) {
    for (let to = 0; to < count; to++) {
      turned[2 * (to * count + from)] = table[2 * (from * count + to)];
      turned[2 * (to * count + from) + 1] = table[2 * (from * count + to) + 1];
    }
  }
  return turned;
}
