import FlatQueue from "flatqueue";
import { BARRED, type UpwardArcs } from "./hierarchy.js";

export interface Cost {
  readonly weight: number;
  readonly seconds: number;
  readonly meters: number;
}

/** A vertex at which a search begins, with the cost of getting there. */
export interface Seed extends Cost {
  readonly vertex: number;
}

/** Dijkstra's search up a hierarchy, with stall-on-demand. Its results hold until the next `run`. */
export class UpwardSearch {
  /** The vertices at which a shortest path may peak, nearest first. */
  readonly hubs: number[] = [];
  readonly weight: Int32Array;
  readonly seconds: Float32Array;
  readonly meters: Float32Array;
  /** The vertex before, or the complement (`~`) of a seed's index. */
  readonly parent: Int32Array;
  private readonly reached: number[] = [];
  private readonly queue = new FlatQueue<number>();

  constructor(
    private readonly arcs: UpwardArcs,
    private readonly opposite: UpwardArcs,
  ) {
    const count = arcs.first.length - 1;
    this.weight = new Int32Array(count).fill(BARRED);
    this.seconds = new Float32Array(count);
    this.meters = new Float32Array(count);
    this.parent = new Int32Array(count);
  }

  run(seeds: readonly Seed[]): void {
    const { weight, seconds, meters, queue } = this;
    const { first, neighbour, weight: arcWeight, seconds: arcSeconds, meters: arcMeters } = this.arcs;
    for (const vertex of this.reached) weight[vertex] = BARRED;
    this.reached.length = this.hubs.length = 0;
    seeds.forEach((seed, index) => {
      if (seed.weight < weight[seed.vertex]) this.reach(seed.vertex, ~index, seed.weight, seed.seconds, seed.meters);
    });
    while (queue.length > 0) {
      const distance = queue.peekValue() as number;
      const vertex = queue.pop() as number;
      if (distance > weight[vertex] || this.isStalled(vertex)) continue;
      this.hubs.push(vertex);
      for (let arc = first[vertex]; arc < first[vertex + 1]; arc++) {
        const total = weight[vertex] + arcWeight[arc];
        if (total >= weight[neighbour[arc]]) continue;
        this.reach(neighbour[arc], vertex, total, seconds[vertex] + arcSeconds[arc], meters[vertex] + arcMeters[arc]);
      }
    }
  }

  /** The vertices from a hub down to the seed that it was reached from. */
  descentFrom(hub: number): { vertices: number[]; seed: number } {
    const vertices: number[] = [];
    let vertex = hub;
    for (; vertex >= 0; vertex = this.parent[vertex]) vertices.push(vertex);
    return { vertices, seed: ~vertex };
  }

  private reach(vertex: number, parent: number, weight: number, seconds: number, meters: number): void {
    if (this.weight[vertex] === BARRED) this.reached.push(vertex);
    this.weight[vertex] = weight;
    this.seconds[vertex] = seconds;
    this.meters[vertex] = meters;
    this.parent[vertex] = parent;
    this.queue.push(vertex, weight);
  }

  /** A vertex that is nearer by way of a higher one lies on no shortest path's climb. */
  private isStalled(vertex: number): boolean {
    const { weight } = this;
    const { first, neighbour, weight: arcWeight } = this.opposite;
    for (let arc = first[vertex]; arc < first[vertex + 1]; arc++) {
      if (weight[neighbour[arc]] + arcWeight[arc] < weight[vertex]) return true;
    }
    return false;
  }
}
