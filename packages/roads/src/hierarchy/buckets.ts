// Many-to-many with buckets (Knopp et al. 2007): each vertex lists the targets that it is a hub of.
import { Column, groupByKey, integers } from "../arrays.js";
import { repeat, type Work } from "../in-slices.js";
import { BARRED } from "./hierarchy.js";
import type { Seed, UpwardSearch } from "./upward-search.js";

export const SEARCHES_AT_A_TIME = 16;
/** Neighbouring targets are reached through the same few hubs, so most hubs can be ruled out for all of them at once. */
const CLUSTER_SIZE = 16;

/** The costs from one source to every target. The weight is `BARRED` where there is no path. */
export interface Row {
  readonly weight: Int32Array;
  readonly seconds: Float64Array;
  readonly meters: Float64Array;
  /** The vertex at which the path peaks. */
  readonly hub: Int32Array;
  /** The way down from there, counted through the hubs of the targets' searches in the order in which they ran. */
  readonly descent: Int32Array;
}

/** The way down from a hub to a target. They are sorted by hub, and then by cluster. */
interface Entries {
  readonly hub: Int32Array;
  readonly descent: Int32Array;
  readonly target: Int32Array;
  readonly weight: Int32Array;
  readonly seconds: Float32Array;
  readonly meters: Float32Array;
}

/** The entries of one hub and one cluster. */
interface Runs {
  readonly firstOfHub: Int32Array;
  readonly firstEntry: Int32Array;
  readonly cluster: Int32Array;
  readonly least: Int32Array;
  /** `BARRED` unless every target of the cluster has an entry. */
  readonly most: Int32Array;
}

export class Buckets {
  private readonly row: Row;
  private readonly bestEntry: Int32Array;
  /** By cluster: no target in it is farther from the source. */
  private readonly bound: Int32Array;

  private constructor(
    private readonly entries: Entries,
    private readonly runs: Runs,
    count: number,
  ) {
    const [weight, hub, descent] = [0, 0, 0].map(() => new Int32Array(count));
    this.row = { weight, hub, descent, seconds: new Float64Array(count), meters: new Float64Array(count) };
    this.bestEntry = new Int32Array(count);
    this.bound = new Int32Array(Math.ceil(count / CLUSTER_SIZE));
  }

  static *fill(
    search: UpwardSearch,
    targets: readonly (readonly Seed[])[],
    afterSearch?: (target: number) => void,
  ): Work<Buckets> {
    // A dissection gives neighbours near numbers.
    const lowest = targets.map((seeds) => Math.min(BARRED, ...seeds.map(({ vertex }) => vertex)));
    const order = [...targets.keys()].sort((a, b) => lowest[a] - lowest[b]);
    const [hubs, owners, weights] = [integers(), integers(), integers()];
    const [seconds, meters] = [0, 0].map(() => new Column<Float32Array>(Float32Array));
    const clusterOf = new Int32Array(targets.length);
    function addEntries(position: number): void {
      clusterOf[order[position]] = Math.floor(position / CLUSTER_SIZE);
      search.run(targets[order[position]]);
      afterSearch?.(order[position]);
      for (const hub of search.hubs) {
        hubs.push(hub);
        owners.push(order[position]);
        weights.push(search.weight[hub]);
        seconds.push(search.seconds[hub]);
        meters.push(search.meters[hub]);
      }
    }
    yield* repeat(targets.length, addEntries, SEARCHES_AT_A_TIME);
    const { members } = groupByKey(hubs.toArray(), search.weight.length);
    function byHub<T extends Int32Array | Float32Array>(column: Column<T>): T {
      const sorted = column.toArray();
      for (let at = 0; at < members.length; at++) sorted[at] = column.values[members[at]];
      return sorted;
    }
    const entries = {
      hub: byHub(hubs),
      descent: members,
      target: byHub(owners),
      weight: byHub(weights),
      seconds: byHub(seconds),
      meters: byHub(meters),
    };
    return new Buckets(entries, runsOf(entries, clusterOf, search.weight.length), targets.length);
  }

  /** From the source of the search's last run. The next call overwrites the row. */
  rowFor(search: UpwardSearch): Row {
    const { row, bestEntry, entries } = this;
    row.weight.fill(BARRED);
    this.bound.fill(BARRED);
    for (const hub of search.hubs) this.tightenBounds(hub, search.weight[hub]);
    for (const hub of search.hubs) this.scan(hub, search.weight[hub]);
    for (let target = 0; target < bestEntry.length; target++) {
      const entry = bestEntry[target];
      const hub = entries.hub[entry];
      row.hub[target] = hub;
      row.descent[target] = entries.descent[entry];
      row.seconds[target] = search.seconds[hub] + entries.seconds[entry];
      row.meters[target] = search.meters[hub] + entries.meters[entry];
    }
    return row;
  }

  private tightenBounds(hub: number, toHub: number): void {
    const { bound } = this;
    const { firstOfHub, cluster, most } = this.runs;
    for (let run = firstOfHub[hub], end = firstOfHub[hub + 1]; run < end; run++) {
      if (toHub + most[run] < bound[cluster[run]]) bound[cluster[run]] = toHub + most[run];
    }
  }

  private scan(hub: number, toHub: number): void {
    const { bound, bestEntry } = this;
    const { firstOfHub, firstEntry, cluster, least } = this.runs;
    const { target, weight } = this.entries;
    const best = this.row.weight;
    for (let run = firstOfHub[hub], end = firstOfHub[hub + 1]; run < end; run++) {
      if (toHub + least[run] > bound[cluster[run]]) continue;
      for (let entry = firstEntry[run], last = firstEntry[run + 1]; entry < last; entry++) {
        const total = toHub + weight[entry];
        const column = target[entry];
        if (total >= best[column]) continue;
        best[column] = total;
        bestEntry[column] = entry;
      }
    }
  }
}

function runsOf({ hub, target, weight }: Entries, clusterOf: Int32Array, vertexCount: number): Runs {
  const [hubs, firstEntry, cluster, least, most] = [0, 0, 0, 0, 0].map(integers);
  for (let start = 0, end = 0; start < hub.length; start = end) {
    const own = clusterOf[target[start]];
    let low = BARRED;
    let high = 0;
    for (; end < hub.length && hub[end] === hub[start] && clusterOf[target[end]] === own; end++) {
      low = Math.min(low, weight[end]);
      high = Math.max(high, weight[end]);
    }
    hubs.push(hub[start]);
    firstEntry.push(start);
    cluster.push(own);
    least.push(low);
    most.push(end - start === CLUSTER_SIZE ? high : BARRED);
  }
  firstEntry.push(hub.length);
  const firstOfHub = groupByKey(hubs.toArray(), vertexCount).first;
  return { firstOfHub, firstEntry: firstEntry.values, cluster: cluster.values, least: least.values, most: most.values };
}
