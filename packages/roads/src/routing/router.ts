import { membersOf } from "../arrays.js";
import type { SlowRoads } from "../costs/congestion.js";
import type { Profile } from "../costs/profile.js";
import type { Point } from "../geometry.js";
import type { Row } from "../hierarchy/buckets.js";
import { BARRED } from "../hierarchy/hierarchy.js";
import { ShortestPaths } from "../hierarchy/shortest-paths.js";
import type { Lanes } from "../hierarchy/stopwatch.js";
import type { Cost, Seed } from "../hierarchy/upward-search.js";
import { inSlices, repeat, type Work } from "../in-slices.js";
import { edgeOf, type Network } from "../network/network.js";
import { shapeOf } from "./edge-shape.js";
import type { Metric } from "./metric.js";
import { type Position, Snapper, type Stop } from "./snapper.js";

/** A row for each source, in whole seconds and metres. Both are Infinity where there is no way. */
export interface Legs {
  readonly seconds: Float64Array;
  readonly meters: Float64Array;
}

interface PlacedSeed extends Seed {
  readonly position: Position;
  /** For an arrival: the arc into the position's link. */
  readonly turn?: number;
}

interface PlacedStops {
  readonly sources: PlacedSeed[][];
  readonly targets: PlacedSeed[][];
  /** By target: the stretches that are no worse than the paths with these weights. */
  stretchesFrom(source: number, weights: Int32Array): Map<number, Stretch>;
}

/** A leg that stays on one link, and so passes no state. */
interface Stretch extends Cost {
  readonly from: Position;
  readonly to: Position;
}

/** Legs and their shapes for one profile. */
export class Router {
  private readonly snapper: Snapper;
  private readonly paths: ShortestPaths;

  constructor(
    private readonly network: Network,
    readonly metric: Metric,
    private readonly profile: Profile,
  ) {
    this.snapper = new Snapper(network, metric);
    this.paths = new ShortestPaths(metric.hierarchy);
  }

  /** Fills in the legs between all stops. */
  fillLegs(stops: readonly Stop[], legs: Legs, signal?: AbortSignal): Promise<void> {
    return inSlices(this.findLegs(stops, legs), signal);
  }

  /** Fills a table for each period with the seconds that this router's paths take in it. */
  fillSeconds(
    stops: readonly Stop[],
    periods: readonly SlowRoads[],
    tables: Float32Array[],
    signal?: AbortSignal,
  ): Promise<void> {
    return inSlices(this.findSeconds(stops, periods, tables), signal);
  }

  /** False for a stop whose heading has no effect, because no road near it runs that way. */
  meetsHeading(stop: Stop): boolean {
    return stop.heading === undefined || this.snap(stop).meetsHeading;
  }

  /** The path that `fillLegs` timed. */
  trace(from: Stop, to: Stop): Point[] | undefined {
    const { network } = this;
    const [starts, ends] = [this.snap(from).positions, this.snap(to).positions];
    const [departures, arrivals] = [this.departures(starts), this.arrivals(ends)];
    const path = this.paths.path(departures, arrivals);
    const stretch = this.bestStretch(starts, ends);
    if (stretch && stretch.weight <= (path?.weight ?? BARRED)) {
      return shapeOf(network, stretch.from.link, stretch.from.share, stretch.to.share);
    }
    if (!path) return undefined;
    const [start, end] = [departures[path.source].position, arrivals[path.target].position];
    const points = [
      ...shapeOf(network, start.link, start.share, 1),
      ...path.arcs.flatMap((arc) => shapeOf(network, network.arcs.link[arc])),
      ...shapeOf(network, end.link, 0, end.share),
    ];
    return points.filter(
      ({ latitude, longitude }, at) => latitude !== points[at - 1]?.latitude || longitude !== points[at - 1]?.longitude,
    );
  }

  private *findLegs(stops: readonly Stop[], { seconds, meters }: Legs): Work<void> {
    const { sources, targets, stretchesFrom } = yield* this.place(stops);
    const takeRow = (source: number, row: Row): void => {
      for (const [target, stretch] of stretchesFrom(source, row.weight)) {
        row.weight[target] = stretch.weight;
        row.seconds[target] = stretch.seconds;
        row.meters[target] = stretch.meters;
      }
      for (let target = 0, cell = source * stops.length; target < stops.length; target++, cell++) {
        const exists = row.weight[target] < BARRED;
        seconds[cell] = exists ? Math.round(row.seconds[target]) : Number.POSITIVE_INFINITY;
        meters[cell] = exists ? Math.round(row.meters[target]) : Number.POSITIVE_INFINITY;
      }
    };
    yield* this.paths.rows(sources, targets, takeRow);
  }

  private *findSeconds(stops: readonly Stop[], periods: readonly SlowRoads[], tables: Float32Array[]): Work<void> {
    const { sources, targets, stretchesFrom } = yield* this.place(stops);
    const lanes: Lanes<PlacedSeed> = {
      count: periods.length,
      ofArc: (arc, lane) => periods[lane].arcSeconds(arc),
      ofSeed({ position: { link, share }, turn }, lane) {
        const beyond = (1 - share) * periods[lane].linkSeconds(link);
        return turn === undefined ? beyond : periods[lane].arcSeconds(turn) - beyond;
      },
    };
    yield* this.paths.timeInLanes(sources, targets, lanes, tables, (source, weights) => {
      for (const [target, { from, to }] of stretchesFrom(source, weights)) {
        periods.forEach((roads, lane) => {
          const seconds = (to.share - from.share) * roads.linkSeconds(from.link);
          tables[lane][source * stops.length + target] = Math.round(seconds);
        });
      }
    });
  }

  private *place(stops: readonly Stop[]): Work<PlacedStops> {
    const positions: Position[][] = [];
    const stopsOnLink = new Map<number, number[]>();
    yield* repeat(stops.length, (stop) => {
      positions.push(this.snap(stops[stop]).positions);
      for (const { link } of positions[stop]) {
        if (!stopsOnLink.get(link)?.push(stop)) stopsOnLink.set(link, [stop]);
      }
    });
    return {
      sources: positions.map((each) => this.departures(each)),
      targets: positions.map((each) => this.arrivals(each)),
      stretchesFrom: (source, weights) => {
        const stretches = new Map<number, Stretch>();
        for (const target of new Set(positions[source].flatMap(({ link }) => stopsOnLink.get(link) ?? []))) {
          const stretch = this.bestStretch(positions[source], positions[target]);
          if (stretch && stretch.weight <= weights[target]) stretches.set(target, stretch);
        }
        return stretches;
      },
    };
  }

  private snap(stop: Stop): ReturnType<Snapper["snap"]> {
    // A walker turns on the spot, and crosses the street.
    const { latitude, longitude } = stop;
    return this.snapper.snap(this.profile.mode === "foot" ? { latitude, longitude } : stop);
  }

  private departures(positions: readonly Position[]): PlacedSeed[] {
    return positions.map((position) => {
      const { link, share } = position;
      return { ...this.costAlong(link, 1 - share), vertex: this.network.stateAfterLink[link], position };
    });
  }

  /** Each turn into a position's link, less the part of the link that lies beyond the stop. */
  private arrivals(positions: readonly Position[]): PlacedSeed[] {
    const { arcs, arcsByLink, edges } = this.network;
    const { weight, seconds } = this.metric.arcs;
    return positions.flatMap((position) => {
      const beyond = this.costAlong(position.link, 1 - position.share);
      const turns = [...membersOf(arcsByLink, position.link)].filter((arc) => weight[arc] < BARRED);
      return turns.map((arc) => ({
        vertex: arcs.tail[arc],
        weight: weight[arc] - beyond.weight,
        seconds: seconds[arc] - beyond.seconds,
        meters: edges.meters[edgeOf(position.link)] - beyond.meters,
        position,
        turn: arc,
      }));
    });
  }

  private bestStretch(starts: readonly Position[], ends: readonly Position[]): Stretch | undefined {
    let best: Stretch | undefined;
    for (const from of starts) {
      for (const to of ends) {
        if (from.link !== to.link || from.share > to.share) continue;
        const { weight, seconds, meters } = this.costAlong(from.link, to.share - from.share);
        if (!best || weight < best.weight) best = { weight, seconds, meters, from, to };
      }
    }
    return best;
  }

  private costAlong(link: number, share: number): Cost {
    const { weight, seconds } = this.metric.links;
    const meters = this.network.edges.meters[edgeOf(link)];
    return { weight: Math.round(share * weight[link]), seconds: share * seconds[link], meters: share * meters };
  }
}
