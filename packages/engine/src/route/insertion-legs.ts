import { EARTH_RADIUS_METERS, NOWHERE } from "@tourwright/travel/internal";
import type { Arcs } from "../compile/arcs.js";
import { mostStopsOf } from "../compile/lookups.js";
import type { Problem, SiteProfile } from "../compile/problem.js";
import type { Transitions } from "../compile/transitions.js";
import type { WorkMeter } from "../compile/work-meter.js";
import { WORK } from "../tuning.js";
import type { Route } from "./route.js";

/** The half chord of 1,500 km, up to which a short series gives the great circle to 8 digits. */
const LONGEST_HALF_CHORD = 0.118;

/**
 * Measures the legs between one node and many stops of a route. Those for gap `p` are found at `toward + p`, from the
 * stop before it, and at `away + p`, to the stop after it. A pair's delivery has a second set of both.
 */
export class InsertionLegs {
  readonly cost: Float64Array;
  /** Travel and delay. */
  readonly time: Float64Array;
  readonly firstToward = 0;
  readonly secondToward: number;
  private readonly stride: number;
  /** By position: the number of the effect that transition attributes have on its leg. */
  private readonly effects: Int32Array;
  /** By node: half of x, y and z. Empty unless every visit is on the sphere, within reach of the series. */
  private readonly points: Float64Array;
  /** Where the points of departure begin. */
  private readonly departures: number;

  constructor(
    private readonly problem: Problem,
    private readonly arcs: Arcs,
    private readonly meter: WorkMeter,
  ) {
    const { sites, nodes } = problem;
    this.stride = mostStopsOf(problem);
    this.secondToward = 2 * this.stride;
    this.cost = new Float64Array(4 * this.stride);
    this.time = new Float64Array(4 * this.stride);
    this.effects = new Int32Array(arcs.transitions ? this.stride : 0);
    const { symmetric } = sites.profiles[0];
    this.points = pointsOf(problem, symmetric ? [sites.arrival] : [sites.arrival, sites.departure]);
    this.departures = symmetric ? 0 : 3 * nodes.count;
  }

  /** Measures these gaps, and returns `away`. */
  readonly measure = (route: Route, firstGap: number, lastGap: number, node: number, toward: number): number => {
    const profile = this.arcs.profiles[route.type.profile];
    const { transitions } = this.arcs;
    const { symmetric } = profile;
    this.meter.work += (lastGap - firstGap + 2) * (transitions === undefined ? 1 : 3) * WORK.perMeasuredGap;
    this.measureOneWay(profile, route, firstGap, symmetric ? lastGap + 1 : lastGap, node, true, toward);
    if (symmetric && transitions === undefined) return toward + 1;
    const away = toward + this.stride + 1;
    if (!symmetric) this.measureOneWay(profile, route, firstGap + 1, lastGap + 1, node, false, away - 1);
    if (transitions === undefined) return away;
    const { cost, time } = this;
    for (let gap = firstGap; gap <= lastGap && symmetric; gap++) {
      cost[away + gap] = cost[toward + gap + 1];
      time[away + gap] = time[toward + gap + 1];
    }
    this.addAttributes(transitions, route, firstGap, lastGap, node, true, toward);
    this.addAttributes(transitions, route, firstGap + 1, lastGap + 1, node, false, away - 1);
    return away;
  };

  private readonly measureOneWay = (
    profile: SiteProfile,
    route: Route,
    first: number,
    last: number,
    node: number,
    inbound: boolean,
    into: number,
  ): void => {
    const { legs } = profile;
    const { nodes: stops, type } = route;
    const { perMeter, multiple } = type;
    const perSecond = type.perSecond + this.arcs.travelPrice;
    const { cost, time, points } = this;
    const { table, ofNode, count } = this.problem.sites;
    if (table.length > 0) {
      const row = (inbound ? profile.inbound : profile.outbound) + 2 * ofNode[node] * count;
      for (let at = first; at <= last; at++) {
        const cell = row + 2 * ofNode[stops[at]];
        const seconds = multiple === 1 ? table[cell + 1] : Math.floor(table[cell + 1] * multiple + 0.5);
        cost[into + at] = perMeter * table[cell] + perSecond * seconds;
        time[into + at] = seconds;
      }
    } else if (points.length > 0 && legs.kind === "sphere") {
      const own = 3 * node + (inbound ? 0 : this.departures);
      const others = inbound ? this.departures : 0;
      const ownX = points[own];
      const ownY = points[own + 1];
      const ownZ = points[own + 2];
      const scale = 2 * EARTH_RADIUS_METERS * legs.detourFactor;
      const pace = (scale * multiple) / legs.metersPerSecond;
      const perAngle = scale * perMeter;
      for (let at = first; at <= last; at++) {
        const point = others + 3 * stops[at];
        const x = points[point] - ownX;
        const y = points[point + 1] - ownY;
        const z = points[point + 2] - ownZ;
        const square = x * x + y * y + z * z;
        const angle = Math.sqrt(square) * (1 + square * (1 / 6 + square * (3 / 40 + square * (15 / 336))));
        const seconds = Math.floor(angle * pace + 0.5);
        cost[into + at] = perAngle * angle + perSecond * seconds;
        time[into + at] = seconds;
      }
      // A route with no start or no end has a zero leg there.
      if (Number.isNaN(time[into + first])) cost[into + first] = time[into + first] = 0;
      if (Number.isNaN(time[into + last])) cost[into + last] = time[into + last] = 0;
    } else {
      const { arcs } = this;
      for (let at = first; at <= last; at++) {
        arcs.measureTravel(type, inbound ? stops[at] : node, inbound ? node : stops[at]);
        cost[into + at] = arcs.cost;
        time[into + at] = arcs.seconds;
      }
    }
  };

  private readonly addAttributes = (
    transitions: Transitions,
    { nodes: stops, type }: Route,
    first: number,
    last: number,
    node: number,
    inbound: boolean,
    into: number,
  ): void => {
    const { cost, time, arcs, effects } = this;
    transitions.along(stops, first, last, node, inbound, effects);
    let known = -1;
    let addedCost = 0;
    let delay = 0;
    let goesByDistance = false;
    for (let at = first; at <= last; at++) {
      if (effects[at] !== known) {
        known = effects[at];
        const effect = transitions.effects[known];
        addedCost = effect.cost;
        delay = effect.delay;
        goesByDistance = effect.distances.length > 0;
      }
      if (goesByDistance) {
        arcs.measure(type, inbound ? stops[at] : node, inbound ? node : stops[at]);
        cost[into + at] = arcs.cost;
        time[into + at] = arcs.seconds + arcs.delay;
      } else {
        cost[into + at] += addedCost;
        time[into + at] += delay;
      }
    }
  };
}

function pointsOf({ sites, nodes }: Problem, placeLists: Int32Array[]): Float64Array {
  const { legs } = sites.profiles[0];
  const none = new Float64Array(0);
  if (legs.kind !== "sphere") return none;
  const points = new Float64Array(3 * nodes.count * placeLists.length).fill(Number.NaN);
  for (let at = 0; 3 * at < points.length; at++) {
    const node = at % nodes.count;
    const place = placeLists[Math.floor(at / nodes.count)][sites.ofNode[node]];
    if (place === NOWHERE && node < nodes.visitCount) return none;
    if (place === NOWHERE) continue;
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      points[3 * at + axis] = legs.points[3 * place + axis] / 2;
      square += (points[3 * at + axis] - legs.points[axis] / 2) ** 2;
    }
    if (square > LONGEST_HALF_CHORD ** 2) return none;
  }
  return points;
}
