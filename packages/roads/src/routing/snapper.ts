import { boundsAround, type Point } from "../geometry.js";
import { BARRED } from "../hierarchy/hierarchy.js";
import { lineFinder } from "../line-index.js";
import { endOf, isBackward, type Network, roadAlong } from "../network/network.js";
import { type Projection, project } from "./edge-shape.js";
import type { Metric } from "./metric.js";
import { MAX_METERS_TO_ROAD } from "./snap-limit.js";

export interface Stop extends Point {
  /** Degrees clockwise from north in which the vehicle points here. */
  readonly heading?: number;
  /** Stop on the side of the road that the point lies on. */
  readonly sideOfRoad?: boolean;
  /** Leave in the direction of arrival. */
  readonly avoidUTurns?: boolean;
}

/** A way to stand at a stop: on a link, with a share of it behind. */
export interface Position {
  readonly link: number;
  readonly share: number;
}

/** Most stops have a road in the first circle. */
const SEARCH_RADII = [60, 180, MAX_METERS_TO_ROAD];
/** A road that runs the right way is taken if it is at most this much farther: the other carriageway, say. */
const HEADING_REACH_METERS = 30;
/** Nobody stops on a motorway or in a tunnel, so a street that is up to this much farther is the one meant. */
const NO_STOPPING_METERS = 30;
/** Nearer than this, a point is on the centre line or at the junction. */
const PRECISION_METERS = 1.5;

interface Candidate extends Position {
  readonly spot: Projection;
  /** The distance, with what counts against the road. */
  readonly remoteness: number;
}

/** Puts stops on the roads of one profile. */
export class Snapper {
  private readonly edgesIn: ReturnType<typeof lineFinder>;

  constructor(
    private readonly network: Network,
    private readonly metric: Metric,
  ) {
    this.edgesIn = lineFinder(network.edgeIndex);
  }

  /** None for a stop that is off the roads. `meetsHeading` is false if no road nearby runs that way. */
  snap(stop: Stop): { positions: Position[]; meetsHeading: boolean } {
    const near = this.nearestCandidates(stop);
    const aligned = stop.heading === undefined ? near : this.alignedWith(stop.heading, stop, near);
    const meetsHeading = aligned.length > 0 || near.length === 0;
    const candidates = aligned.length > 0 ? aligned : near;
    if (candidates.length === 0) return { positions: [], meetsHeading };
    const sameEdge = candidates.filter(({ spot }) => spot === candidates[0].spot);
    const atKerb = sameEdge.filter((candidate) => this.hasKerbAtPoint(candidate));
    // A matrix has one row for a stop, so the only way to rule out turning there is to settle its direction.
    if (stop.avoidUTurns) return { positions: [atKerb[0] ?? sameEdge[0]], meetsHeading };
    if (stop.sideOfRoad && atKerb.length > 0) return { positions: atKerb, meetsHeading };
    const junction = this.junctionAt(candidates[0]);
    const positions = junction < 0 ? sameEdge : candidates.filter((other) => this.junctionAt(other) === junction);
    return { positions, meetsHeading };
  }

  /** Nearest first. A scrap of road that leads nowhere is used only when nothing else is in reach. */
  private nearestCandidates(stop: Stop): Candidate[] {
    const reach = stop.heading === undefined ? 2 * PRECISION_METERS : HEADING_REACH_METERS;
    const nearestOf = (all: Candidate[]): Candidate[] =>
      all.filter(({ remoteness }) => remoteness <= all[0].remoteness + reach);
    for (const radius of SEARCH_RADII) {
      const all = this.candidatesWithin(stop, radius);
      const connected = all.filter(({ link }) => this.metric.isWellConnected[link]);
      if (radius === MAX_METERS_TO_ROAD) return nearestOf(connected.length > 0 ? connected : all);
      if (connected.length > 0 && connected[0].remoteness + reach <= radius) return nearestOf(connected);
    }
    return [];
  }

  /** The candidates as they are when only the parts of their links count that run this way. */
  private alignedWith(heading: number, stop: Stop, near: readonly Candidate[]): Candidate[] {
    return near
      .map(({ link, spot }) =>
        this.candidateOn(link, project(this.network, spot.edge, stop, heading + (isBackward(link) ? 180 : 0))),
      )
      .filter(({ remoteness }) => remoteness <= near[0].remoteness + HEADING_REACH_METERS)
      .sort(nearestFirst);
  }

  private candidateOn(link: number, spot: Projection): Candidate {
    const { kind, isTunnel } = roadAlong(this.network, link);
    const remoteness = spot.metersAway + (kind === "motorway" || isTunnel ? NO_STOPPING_METERS : 0);
    return { link, share: isBackward(link) ? 1 - spot.share : spot.share, spot, remoteness };
  }

  private candidatesWithin(stop: Stop, radius: number): Candidate[] {
    const candidates: Candidate[] = [];
    for (const edge of this.edgesIn(boundsAround(stop, radius))) {
      const links = [2 * edge, 2 * edge + 1].filter((link) => this.metric.links.weight[link] < BARRED);
      if (roadAlong(this.network, 2 * edge).kind === "ferry" || links.length === 0) continue;
      const spot = project(this.network, edge, stop);
      if (spot.metersAway <= radius) candidates.push(...links.map((link) => this.candidateOn(link, spot)));
    }
    return candidates.sort(nearestFirst);
  }

  private hasKerbAtPoint({ link, spot }: Candidate): boolean {
    const metersRight = isBackward(link) ? -spot.metersRight : spot.metersRight;
    return (this.network.surroundings.keepsLeft[spot.edge] ? -metersRight : metersRight) > PRECISION_METERS;
  }

  /** -1 between junctions, and at an obstacle, which a stop must not become a way through. */
  private junctionAt({ link, share, spot }: Candidate): number {
    const { edges, links, junctions } = this.network;
    if (Math.min(share, 1 - share) * edges.meters[spot.edge] > PRECISION_METERS) return -1;
    const junction = share < 0.5 ? links.start[link] : endOf(this.network, link);
    const obstacle = junctions.obstacle[junction];
    return obstacle < 0 || this.network.obstacles[obstacle].kind === "signal" ? junction : -1;
  }
}

function nearestFirst(a: Candidate, b: Candidate): number {
  return a.remoteness - b.remoteness || a.link - b.link;
}
