import { Column, groupByKey, integers } from "../arrays.js";
import { bearingOf, metersBetween, type Point, pointAt } from "../geometry.js";
import { repeat, type Work } from "../in-slices.js";
import type { Mode } from "../tags/access.js";
import { isOpenTo } from "../tags/road.js";
import type { RoadGraph } from "./network.js";
import type { RoadCollector } from "./road-collector.js";

/** A turn is judged by the road this far on, and not by the kink at the kerb. */
const BEARING_METERS = 20;

/** A graph with the ties to its extract that turn restrictions need. */
export interface SourcedGraph {
  readonly graph: RoadGraph;
  /** Only for the ways that a restriction names. */
  readonly edgesOfWay: ReadonlyMap<number, readonly number[]>;
  /** -1 if there is none. */
  junctionAt(nodeId: number): number;
}

/** Cuts the ways that these modes can use into edges: where they meet, and at obstacles. */
export function* buildRoadGraph(source: RoadCollector, modes: readonly Mode[]): Work<SourcedGraph> {
  const { shapes, ways } = source;
  const isUsable = source.roads.values.map((road) => isOpenTo(road, modes));
  const stretchesOf = (way: number): number[][] =>
    isUsable[ways.road.values[way]] ? shapes.stretchesOf(ways.shape.values[way]) : [];

  const isPassed = new Uint8Array(shapes.latitudes.length);
  const isJunction = new Uint8Array(shapes.latitudes.length);
  yield* repeat(ways.id.length, (way) => {
    for (const nodes of stretchesOf(way)) {
      isJunction[nodes[0]] = isJunction[nodes[nodes.length - 1]] = 1;
      for (const node of nodes) {
        isJunction[node] |= isPassed[node];
        isPassed[node] = 1;
      }
    }
  });
  for (const node of source.obstacleAtNode.keys()) isJunction[node] = 1;
  const edgesOfWay = new Map<number, number[]>();
  for (const { from, to, viaWays, viaNode } of source.restrictions) {
    for (const id of [...from, ...viaWays, ...to]) edgesOfWay.set(id, []);
    const node = viaNode === undefined ? -1 : shapes.nodeOf(viaNode);
    if (node >= 0) isJunction[node] = 1;
  }

  const builder = new GraphBuilder(source);
  yield* repeat(ways.id.length, (way) => {
    const edges = stretchesOf(way).flatMap((nodes) => splitAt(nodes, isJunction));
    const added = builder.addWay(way, edges);
    if (edgesOfWay.has(ways.id.values[way])) edgesOfWay.set(ways.id.values[way], added);
  });
  const { junctionOfNode } = builder;
  return { graph: builder.finish(), edgesOfWay, junctionAt: (id) => junctionOfNode[shapes.nodeOf(id)] ?? -1 };
}

function splitAt(nodes: readonly number[], isJunction: Uint8Array): number[][] {
  const pieces: number[][] = [];
  for (let start = 0, end = 1; end < nodes.length; end++) {
    if (!isJunction[nodes[end]]) continue;
    pieces.push(nodes.slice(start, end + 1));
    start = end;
  }
  return pieces;
}

class GraphBuilder {
  readonly junctionOfNode: Int32Array;
  private readonly junctionNodes = integers();
  private readonly pointNodes = integers();
  private readonly firstPoint = integers();
  private readonly road = integers();
  private readonly start = integers();
  private readonly meters = new Column<Float32Array>(Float32Array);
  private readonly shareOfWay = new Column<Float32Array>(Float32Array);
  private readonly bearing = new Column<Float32Array>(Float32Array);

  constructor(private readonly source: RoadCollector) {
    this.junctionOfNode = new Int32Array(source.shapes.latitudes.length).fill(-1);
    this.firstPoint.push(0);
  }

  /** Takes the nodes of each edge, and returns the edges' indices. */
  addWay(way: number, edges: readonly number[][]): number[] {
    const { shapes, ways } = this.source;
    const lines = edges.map((nodes) => nodes.map((node) => pointAt(shapes, node)));
    const lengths = lines.map(lengthOf);
    const total = lengths.reduce((sum, meters) => sum + meters, 0);
    return edges.map((nodes, index) => {
      for (const node of nodes) this.pointNodes.push(node);
      this.firstPoint.push(this.pointNodes.length);
      this.road.push(ways.road.values[way]);
      this.meters.push(lengths[index]);
      this.shareOfWay.push(total > 0 ? lengths[index] / total : 0);
      this.addLink(nodes[0], lines[index]);
      this.addLink(nodes[nodes.length - 1], lines[index].toReversed());
      return this.road.length - 1;
    });
  }

  finish(): RoadGraph {
    const { shapes, roads, obstacles, obstacleAtNode } = this.source;
    const [junctionNodes, pointNodes, start] = [this.junctionNodes, this.pointNodes, this.start].map((column) =>
      column.toArray(),
    );
    return {
      roads: roads.values,
      obstacles: obstacles.values,
      junctions: {
        ...shapes.coordinatesOf(junctionNodes),
        obstacle: junctionNodes.map((node) => obstacleAtNode.get(node) ?? -1),
        exits: groupByKey(start, junctionNodes.length),
      },
      edges: {
        road: this.road.toArray(),
        meters: this.meters.toArray(),
        shareOfWay: this.shareOfWay.toArray(),
        firstPoint: this.firstPoint.toArray(),
      },
      links: { start, bearing: this.bearing.toArray() },
      points: shapes.coordinatesOf(pointNodes),
      nodeIds: shapes.idsOf(pointNodes),
    };
  }

  private addLink(node: number, line: readonly Point[]): void {
    if (this.junctionOfNode[node] < 0) {
      this.junctionOfNode[node] = this.junctionNodes.length;
      this.junctionNodes.push(node);
    }
    this.start.push(this.junctionOfNode[node]);
    const ahead = line.find((point) => metersBetween(line[0], point) >= BEARING_METERS) ?? line[line.length - 1];
    this.bearing.push(bearingOf(line[0], ahead));
  }
}

function lengthOf(line: readonly Point[]): number {
  let meters = 0;
  for (let at = 1; at < line.length; at++) meters += metersBetween(line[at - 1], line[at]);
  return meters;
}
