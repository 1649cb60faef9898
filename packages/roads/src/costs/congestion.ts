import { BARRED } from "../hierarchy/hierarchy.js";
import { edgeOf, type Network } from "../network/network.js";
import { type MeasuredLinks, measuredLinks, type SegmentSpeeds } from "./segment-speeds.js";
import { WEIGHT_PER_SECOND, type Weights } from "./weigh.js";

/** How much longer roads take in one period. */
export interface Congestion {
  /** For the kinds of road that have none of their own. */
  readonly multiple: number;
  readonly multipleByKind: Readonly<Record<string, number>>;
  /** These stand in for the multiples, on the segments that have one. */
  readonly speeds?: SegmentSpeeds;
}

/** A profile's weights without traffic. */
export interface FreeFlow {
  readonly links: Weights["links"];
  readonly arcs: Weights["links"];
}

/** The seconds of links and turns in traffic. A turn is slowed as the road after it is. */
export class SlowRoads {
  private readonly multipleOfRoad: Float64Array;
  private readonly measured?: MeasuredLinks;

  constructor(
    private readonly network: Network,
    private readonly free: FreeFlow,
    { multiple, multipleByKind, speeds }: Congestion,
  ) {
    this.multipleOfRoad = Float64Array.from(network.roads, ({ kind }) => multipleByKind[kind] ?? multiple);
    this.measured = speeds && measuredLinks(network, speeds);
  }

  linkSeconds(link: number): number {
    const slowed = this.free.links.seconds[link] * this.multipleOn(link);
    const { measured } = this;
    return measured ? slowed * Math.max(0, 1 - measured.share[link]) + measured.seconds[link] : slowed;
  }

  /** The turn and the link after it. */
  arcSeconds(arc: number): number {
    const link = this.network.arcs.link[arc];
    return this.freeTurnSeconds(arc) * this.multipleOn(link) + this.linkSeconds(link);
  }

  /** Scales the weights without traffic, which is far quicker than weighing anew. */
  weights(): Weights {
    const { free } = this;
    const { arcs, edges, states } = this.network;
    const links = { weight: free.links.weight.slice(), seconds: free.links.seconds.slice() };
    for (let link = 0; link < links.weight.length; link++) {
      if (links.weight[link] >= BARRED) continue;
      const [before, after] = [links.seconds[link], this.linkSeconds(link)];
      const weight = before > 0 ? (links.weight[link] * after) / before : after * WEIGHT_PER_SECOND;
      links.weight[link] = Math.min(BARRED, Math.round(weight));
      links.seconds[link] = after;
    }
    const weight = new Int32Array(arcs.link.length).fill(BARRED);
    const [seconds, meters] = [0, 0].map(() => new Float32Array(arcs.link.length));
    for (let arc = 0; arc < weight.length; arc++) {
      const link = arcs.link[arc];
      if (free.arcs.weight[arc] >= BARRED || links.weight[link] >= BARRED) continue;
      const delay = this.freeTurnSeconds(arc) * (this.multipleOn(link) - 1);
      const turn = free.arcs.weight[arc] - free.links.weight[link] + Math.round(delay * WEIGHT_PER_SECOND);
      weight[arc] = Math.min(BARRED, Math.max(0, turn) + links.weight[link]);
      seconds[arc] = this.arcSeconds(arc);
      meters[arc] = edges.meters[edgeOf(link)];
    }
    const vertexCount = states.link.length;
    return { links, arcs: { vertexCount, tail: arcs.tail, head: arcs.head, weight, seconds, meters } };
  }

  private multipleOn(link: number): number {
    return this.multipleOfRoad[this.network.edges.road[edgeOf(link)]];
  }

  private freeTurnSeconds(arc: number): number {
    return Math.max(0, this.free.arcs.seconds[arc] - this.free.links.seconds[this.network.arcs.link[arc]]);
  }
}
