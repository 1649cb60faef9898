import type { HubEnds, Hubs, Nodes } from "./problem.js";

export interface HubEnd {
  readonly hub: number;
  readonly service: number;
  readonly visitKind: number;
  readonly cost: number;
  readonly opens: number;
  readonly finishBy: number;
}

export function noHubs(nodes: Nodes): Hubs {
  return hubsOf(nodes, 0, [], new Float64Array(0));
}

/** `endsByNode` may stop short of the nodes that are not tethered. */
export function hubsOf(
  nodes: Nodes,
  count: number,
  endsByNode: readonly (readonly HubEnd[])[],
  carried: Float64Array,
): Hubs {
  const firstEnd = new Int32Array(nodes.count + 1);
  for (let node = 0; node < nodes.count; node++) firstEnd[node + 1] = firstEnd[node] + (endsByNode[node]?.length ?? 0);
  const all = endsByNode.flat();
  const ends: HubEnds = {
    hub: Int32Array.from(all, (end) => end.hub),
    service: Float64Array.from(all, (end) => end.service),
    visitKind: Int32Array.from(all, (end) => end.visitKind),
    cost: Float64Array.from(all, (end) => end.cost),
    opens: Float64Array.from(all, (end) => end.opens),
    finishBy: Float64Array.from(all, (end) => end.finishBy),
  };
  return { count, firstStop: nodes.visitCount - count, firstEnd, ends, carried };
}

export function endsOf({ firstEnd, ends }: Hubs, node: number): HubEnd[] {
  const list: HubEnd[] = [];
  for (let at = firstEnd[node]; at < firstEnd[node + 1]; at++) {
    list.push({
      hub: ends.hub[at],
      service: ends.service[at],
      visitKind: ends.visitKind[at],
      cost: ends.cost[at],
      opens: ends.opens[at],
      finishBy: ends.finishBy[at],
    });
  }
  return list;
}

export function isTethered({ firstEnd }: Hubs, node: number): boolean {
  return firstEnd[node + 1] > firstEnd[node];
}

export function isHubStop({ firstStop, count }: Hubs, node: number): boolean {
  return node >= firstStop && node < firstStop + count;
}
