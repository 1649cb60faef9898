// A road between two junctions is an edge. Edge `e` has two links: `2e` runs along it, and `2e + 1` against it.
import type { Groups } from "../arrays.js";
import type { Site } from "../conditions/calendar.js";
import type { UnreadTag } from "../conditions/signs.js";
import { type Coordinates, signedDegrees } from "../geometry.js";
import type { Obstacle } from "../tags/obstacle.js";
import type { ConditionalRule } from "../tags/restriction.js";
import type { Passage, Road } from "../tags/road.js";

/** The roads that some modes can use, as plain data. */
export interface RoadGraph {
  readonly roads: readonly Road[];
  readonly obstacles: readonly Obstacle[];
  readonly junctions: Coordinates & {
    /** -1 for none. */
    readonly obstacle: Int32Array;
    readonly exits: Groups;
  };
  readonly edges: {
    readonly road: Int32Array;
    readonly meters: Float32Array;
    /** The edge's part of its way's length. */
    readonly shareOfWay: Float32Array;
    /** The edge's shape runs from here up to the next edge's first point. */
    readonly firstPoint: Int32Array;
  };
  readonly links: {
    readonly start: Int32Array;
    /** The direction in which the link leaves its start. */
    readonly bearing: Float32Array;
  };
  readonly points: Coordinates;
  /** By point: its id in OpenStreetMap. */
  readonly nodeIds: Float64Array;
}

/** By edge. */
export interface Surroundings {
  /** Kilometres of street in a square kilometre. */
  readonly density: Float32Array;
  readonly keepsLeft: Uint8Array;
}

/**
 * What is searched. A state is a junction with as much of the way there as the next turn depends on, and an arc is
 * a turn with the link after it. States are numbered in the order in which they are contracted.
 */
export interface TurnGraph {
  readonly states: {
    readonly junction: Int32Array;
    /** The link that led here, or -1 where that makes no difference. */
    readonly link: Int32Array;
    readonly arcs: Groups;
  };
  readonly arcs: {
    readonly tail: Int32Array;
    readonly head: Int32Array;
    readonly link: Int32Array;
    /** The modes that a turn restriction keeps from this arc, as bits. */
    readonly bans: Uint8Array;
  };
  /** The turn restrictions that have a condition, each with the arcs that it bans while it holds. */
  readonly conditionalBans: readonly (ConditionalRule & { readonly arcs: readonly number[] })[];
  readonly arcsByLink: Groups;
  /** Where a trip that begins on a link gets to, or -1 for a closed link. */
  readonly stateAfterLink: Int32Array;
}

export interface Network extends RoadGraph, TurnGraph {
  readonly surroundings: Surroundings;
  readonly site: Site;
  /** Each with the number of ways, nodes and relations that have it. */
  readonly unread: readonly (UnreadTag & { readonly count: number })[];
  /** The data of a Flatbush over the edges. */
  readonly edgeIndex: ArrayBuffer;
}

export function edgeOf(link: number): number {
  return link >> 1;
}

export function reverseOf(link: number): number {
  return link ^ 1;
}

export function isBackward(link: number): boolean {
  return (link & 1) === 1;
}

export function endOf({ links }: RoadGraph, link: number): number {
  return links.start[reverseOf(link)];
}

export function roadAlong({ roads, edges }: RoadGraph, link: number): Road {
  return roads[edges.road[edgeOf(link)]];
}

export function passageOf(graph: RoadGraph, link: number): Passage {
  return roadAlong(graph, link).passages[link & 1];
}

/** Positive to the right. */
export function turnDegrees({ links }: RoadGraph, from: number, to: number): number {
  return signedDegrees(links.bearing[to] - links.bearing[reverseOf(from)] - 180);
}
