import { repeat, type Work } from "../in-slices.js";
import { Buckets, type Row, SEARCHES_AT_A_TIME } from "./buckets.js";
import { BARRED, type Hierarchy, unpack } from "./hierarchy.js";
import { type Lanes, Stopwatch } from "./stopwatch.js";
import { type Seed, UpwardSearch } from "./upward-search.js";

export interface Path {
  readonly weight: number;
  /** The indices of the seeds that it runs between. */
  readonly source: number;
  readonly target: number;
  readonly arcs: number[];
}

/** Of equal paths, `rows` and `path` both take the first in the order of the source's hubs, so they always agree. */
export class ShortestPaths {
  private readonly fromSource: UpwardSearch;
  private readonly toTarget: UpwardSearch;

  constructor(private readonly hierarchy: Hierarchy) {
    this.fromSource = new UpwardSearch(hierarchy.forward, hierarchy.backward);
    this.toTarget = new UpwardSearch(hierarchy.backward, hierarchy.forward);
  }

  /** The row is overwritten for each source. */
  *rows(
    sources: readonly (readonly Seed[])[],
    targets: readonly (readonly Seed[])[],
    onRow: (source: number, row: Row) => void,
  ): Work<void> {
    const buckets = yield* Buckets.fill(this.toTarget, targets);
    const fillRow = (source: number): void => {
      this.fromSource.run(sources[source]);
      onRow(source, buckets.rowFor(this.fromSource));
    };
    yield* repeat(sources.length, fillRow, SEARCHES_AT_A_TIME);
  }

  /** Fills a table for each lane with the whole seconds of the shortest paths, and then tells each row's weights. */
  *timeInLanes<S extends Seed>(
    sources: readonly (readonly S[])[],
    targets: readonly (readonly S[])[],
    lanes: Lanes<S>,
    tables: readonly Float32Array[],
    onRow: (source: number, weights: Int32Array) => void,
  ): Work<void> {
    const { hierarchy, fromSource, toTarget } = this;
    const watch = new Stopwatch(hierarchy, lanes);
    const timeDescents = (target: number): void => watch.time(toTarget, hierarchy.backward, targets[target]);
    const buckets = yield* Buckets.fill(toTarget, targets, timeDescents);
    const descents = watch.climbs.toArray();
    const [width, { count }, { climbTo }] = [targets.length, lanes, watch];
    function fillRow(source: number): void {
      fromSource.run(sources[source]);
      watch.climbs.length = 0;
      watch.time(fromSource, hierarchy.forward, sources[source]);
      const climbs = watch.climbs.values;
      const { weight, hub, descent } = buckets.rowFor(fromSource);
      for (let target = 0, cell = source * width; target < width; target++, cell++) {
        const exists = weight[target] < BARRED;
        const up = climbTo[hub[target]];
        const down = descent[target] * count;
        for (let lane = 0; lane < count; lane++) {
          tables[lane][cell] = exists ? Math.floor(climbs[up + lane] + descents[down + lane] + 0.5) : Infinity;
        }
      }
      onRow(source, weight);
    }
    yield* repeat(sources.length, fillRow, SEARCHES_AT_A_TIME);
  }

  path(source: readonly Seed[], target: readonly Seed[]): Path | undefined {
    const { fromSource, toTarget } = this;
    fromSource.run(source);
    toTarget.run(target);
    const targetHubs = new Set(toTarget.hubs);
    let [peak, weight] = [-1, BARRED];
    for (const hub of fromSource.hubs) {
      const total = fromSource.weight[hub] + toTarget.weight[hub];
      if (total < weight && targetHubs.has(hub)) [peak, weight] = [hub, total];
    }
    if (peak < 0) return undefined;
    const [climb, descent] = [fromSource.descentFrom(peak), toTarget.descentFrom(peak)];
    const vertices = [...climb.vertices.reverse(), ...descent.vertices.slice(1)];
    const arcs: number[] = [];
    for (let at = 1; at < vertices.length; at++) unpack(this.hierarchy, vertices[at - 1], vertices[at], arcs);
    return { weight, source: climb.seed, target: descent.seed, arcs };
  }
}
