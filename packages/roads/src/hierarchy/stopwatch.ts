// Times the shortest paths of one hierarchy under several sets of travel times at once. Each set is a lane.
import { Column } from "../arrays.js";
import { arcBetween, type Hierarchy, type UpwardArcs } from "./hierarchy.js";
import type { Seed, UpwardSearch } from "./upward-search.js";

export interface Lanes<S extends Seed> {
  readonly count: number;
  ofArc(arc: number, lane: number): number;
  ofSeed(seed: S, lane: number): number;
}

/** Times lie lane after lane in a column, and are named by where they begin. */
export class Stopwatch<S extends Seed> {
  /** The times between a seed and a hub. */
  readonly climbs = new Column<Float32Array>(Float32Array);
  /** By hub of the last search that was timed. */
  readonly climbTo: Int32Array;
  private readonly arcTimes = new Column<Float32Array>(Float32Array);
  /** By arc of the hierarchy, or -1. Searches use few arcs, so each is timed when it is first met. */
  private readonly forwardTimes: Int32Array;
  private readonly backwardTimes: Int32Array;

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly lanes: Lanes<S>,
  ) {
    this.climbTo = new Int32Array(hierarchy.forward.first.length);
    this.forwardTimes = new Int32Array(hierarchy.forward.via.length).fill(-1);
    this.backwardTimes = new Int32Array(hierarchy.backward.via.length).fill(-1);
  }

  /** Appends to `climbs` the times of each hub of the search's last run, in the order of its hubs. */
  time(search: UpwardSearch, arcs: UpwardArcs, seeds: readonly S[]): void {
    const { climbs, climbTo, lanes } = this;
    for (const hub of search.hubs) {
      const parent = search.parent[hub];
      climbTo[hub] = climbs.length;
      if (parent < 0) {
        for (let lane = 0; lane < lanes.count; lane++) climbs.push(lanes.ofSeed(seeds[~parent], lane));
        continue;
      }
      const [below, step] = [climbTo[parent], this.timeArc(arcs, parent, hub)];
      const { values } = this.arcTimes;
      for (let lane = 0; lane < lanes.count; lane++) climbs.push(climbs.values[below + lane] + values[step + lane]);
    }
  }

  private timeArc(arcs: UpwardArcs, lower: number, higher: number): number {
    const { arcTimes, lanes } = this;
    const { forward, backward } = this.hierarchy;
    const known = arcs === forward ? this.forwardTimes : this.backwardTimes;
    const arc = arcBetween(arcs, lower, higher);
    if (known[arc] >= 0) return known[arc];
    const via = arcs.via[arc];
    if (via < 0) {
      for (let lane = 0; lane < lanes.count; lane++) arcTimes.push(lanes.ofArc(~via, lane));
    } else {
      const descent = this.timeArc(backward, via, arcs === forward ? lower : higher);
      const ascent = this.timeArc(forward, via, arcs === forward ? higher : lower);
      for (let lane = 0; lane < lanes.count; lane++) {
        arcTimes.push(arcTimes.values[descent + lane] + arcTimes.values[ascent + lane]);
      }
    }
    known[arc] = arcTimes.length - lanes.count;
    return known[arc];
  }
}
