import { NOWHERE } from "@tourwright/travel/internal";
import type { Problem, SiteProfile, VehicleType } from "../compile/problem.js";
import type { Arcs } from "./arcs.js";
import type { Route } from "./route.js";
import type { Transitions } from "./transitions.js";

/** The legs between one node and each stop of a route, by position. */
export class Spokes {
  cost = new Float64Array(64);
  /** Travel and delay. */
  time = new Float64Array(64);

  reserve(size: number): void {
    if (size <= this.cost.length) return;
    this.cost = new Float64Array(2 * size);
    this.time = new Float64Array(2 * size);
  }
}

const EARTH_DIAMETER_METERS = 2 * 6371008.8;
/** The half chord of 1,500 km, up to which a short series gives the great circle to 8 digits. */
const LONGEST_HALF_CHORD = 0.118;

/** Measures many legs of one node at once. This is where the search spends most of its time. */
export class SpokeMeter {
  /** By node: half of x, y and z. Empty unless every visit is on the sphere, within reach of the series. */
  private readonly arrivals: Float64Array;
  private readonly departures: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly arcs: Arcs,
  ) {
    const { sites } = problem;
    this.arrivals = pointsOf(problem, sites.arrival);
    this.departures = sites.profiles[0].symmetric ? this.arrivals : pointsOf(problem, sites.departure);
  }

  /** Measures the legs into `node` from the stops before these gaps, and returns those out of it to the stops after. */
  fill(route: Route, firstGap: number, lastGap: number, node: number, toward: Spokes, away: Spokes): Spokes {
    const profile = this.arcs.profiles[route.type.profile];
    const { transitions } = this.arcs;
    toward.reserve(route.size);
    if (profile.symmetric && transitions === undefined) {
      this.fillOneWay(profile, route, firstGap, lastGap + 1, node, true, toward);
      return toward;
    }
    away.reserve(route.size);
    this.fillOneWay(profile, route, firstGap, profile.symmetric ? lastGap + 1 : lastGap, node, true, toward);
    if (!profile.symmetric) this.fillOneWay(profile, route, firstGap + 1, lastGap + 1, node, false, away);
    if (transitions === undefined) return away;
    for (let gap = firstGap; gap <= lastGap && profile.symmetric; gap++) {
      away.cost[gap + 1] = toward.cost[gap + 1];
      away.time[gap + 1] = toward.time[gap + 1];
    }
    for (let gap = firstGap; gap <= lastGap; gap++) {
      this.addAttributes(transitions, route.type, route.nodes[gap], node, toward, gap);
      this.addAttributes(transitions, route.type, node, route.nodes[gap + 1], away, gap + 1);
    }
    return away;
  }

  private fillOneWay(
    profile: SiteProfile,
    route: Route,
    first: number,
    last: number,
    node: number,
    inbound: boolean,
    into: Spokes,
  ): void {
    const { legs } = profile;
    const { nodes: stops, type } = route;
    const { perMeter, perSecond, multiple } = type;
    const { cost, time } = into;
    if (profile.outbound.length > 0) {
      const table = inbound ? profile.inbound : profile.outbound;
      const { ofNode, count } = this.problem.sites;
      const row = ofNode[node] * count;
      for (let at = first; at <= last; at++) {
        const cell = 2 * (row + ofNode[stops[at]]);
        const seconds = multiple === 1 ? table[cell + 1] : Math.floor(table[cell + 1] * multiple + 0.5);
        cost[at] = perMeter * table[cell] + perSecond * seconds;
        time[at] = seconds;
      }
    } else if (legs.kind === "sphere" && this.arrivals.length > 0 && this.departures.length > 0) {
      const own = inbound ? this.arrivals : this.departures;
      const others = inbound ? this.departures : this.arrivals;
      const ownX = own[3 * node];
      const ownY = own[3 * node + 1];
      const ownZ = own[3 * node + 2];
      const scale = EARTH_DIAMETER_METERS * legs.detourFactor;
      const pace = (scale * multiple) / legs.metersPerSecond;
      const perAngle = scale * perMeter;
      for (let at = first; at <= last; at++) {
        const point = 3 * stops[at];
        const x = others[point] - ownX;
        const y = others[point + 1] - ownY;
        const z = others[point + 2] - ownZ;
        const square = x * x + y * y + z * z;
        const angle = Math.sqrt(square) * (1 + square * (1 / 6 + square * (3 / 40 + square * (15 / 336))));
        const seconds = Math.floor(angle * pace + 0.5);
        cost[at] = perAngle * angle + perSecond * seconds;
        time[at] = seconds;
      }
      // A route with no start or no end has a zero leg there.
      if (first === 0 && Number.isNaN(time[0])) cost[0] = time[0] = 0;
      if (Number.isNaN(time[last])) cost[last] = time[last] = 0;
    } else {
      const { arcs } = this;
      for (let at = first; at <= last; at++) {
        arcs.measureTravel(type, inbound ? stops[at] : node, inbound ? node : stops[at]);
        cost[at] = arcs.cost;
        time[at] = arcs.seconds;
      }
    }
  }

  private addAttributes(
    transitions: Transitions,
    type: VehicleType,
    from: number,
    to: number,
    into: Spokes,
    at: number,
  ): void {
    const effect = transitions.between(from, to);
    if (effect.distances.length === 0) {
      into.cost[at] += effect.cost;
      into.time[at] += effect.delay;
      return;
    }
    this.arcs.measure(type, from, to);
    into.cost[at] = this.arcs.cost;
    into.time[at] = this.arcs.seconds + this.arcs.delay;
  }
}

function pointsOf({ sites, nodes }: Problem, places: Int32Array): Float64Array {
  const { legs } = sites.profiles[0];
  const none = new Float64Array(0);
  if (legs.kind !== "sphere") return none;
  const points = new Float64Array(3 * nodes.count).fill(Number.NaN);
  for (let node = 0; node < nodes.count; node++) {
    const place = places[sites.ofNode[node]];
    if (place === NOWHERE && node < nodes.visitCount) return none;
    if (place === NOWHERE) continue;
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      points[3 * node + axis] = legs.points[3 * place + axis] / 2;
      square += (points[3 * node + axis] - legs.points[axis] / 2) ** 2;
    }
    if (square > LONGEST_HALF_CHORD ** 2) return none;
  }
  return points;
}
