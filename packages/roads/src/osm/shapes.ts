import { Column, indexInSorted, integers } from "../arrays.js";
import { type Coordinates, type Point, pointAt } from "../geometry.js";

/** The latitude of a node that a way names and the extract lacks, as at its border. */
const MISSING = -(2 ** 31);

/** The nodes of the ways that matter. Ways are added first, and then the nodes that they name are located. */
export class Shapes implements Coordinates {
  latitudes = new Int32Array();
  longitudes = new Int32Array();
  private nodeIds = new Float64Array();
  private nodes = new Int32Array();
  private references = new Column<Float64Array>(Float64Array);
  private readonly ends = integers();

  /** Returns the new shape's index. */
  add(nodeIds: readonly number[]): number {
    for (const id of nodeIds) this.references.push(id);
    this.ends.push(this.references.length);
    return this.ends.length - 1;
  }

  /** Gives each distinct node an index. No shape can be added afterwards. */
  numberNodes(): void {
    const sorted = this.references.toArray().sort();
    let count = 0;
    for (const id of sorted) if (count === 0 || id !== sorted[count - 1]) sorted[count++] = id;
    this.nodeIds = sorted.slice(0, count);
    this.nodes = new Int32Array(this.references.length);
    for (let at = 0; at < this.nodes.length; at++) this.nodes[at] = this.nodeOf(this.references.values[at]);
    this.references = new Column<Float64Array>(Float64Array);
    this.latitudes = new Int32Array(count).fill(MISSING);
    this.longitudes = new Int32Array(count);
  }

  /** -1 if no shape has it. */
  nodeOf(id: number): number {
    return indexInSorted(this.nodeIds, id);
  }

  locate(node: number, latitude: number, longitude: number): void {
    this.latitudes[node] = latitude;
    this.longitudes[node] = longitude;
  }

  nodesOf(shape: number): Int32Array {
    return this.nodes.subarray(shape === 0 ? 0 : this.ends.values[shape - 1], this.ends.values[shape]);
  }

  isWhole(shape: number): boolean {
    return this.nodesOf(shape).every((node) => this.latitudes[node] !== MISSING);
  }

  /** The stretches of a shape that the extract holds, with no node twice in a row. */
  stretchesOf(shape: number): number[][] {
    const stretches: number[][] = [[]];
    for (const node of this.nodesOf(shape)) {
      const stretch = stretches[stretches.length - 1];
      if (this.latitudes[node] === MISSING) stretches.push([]);
      else if (node !== stretch[stretch.length - 1]) stretch.push(node);
    }
    return stretches.filter((stretch) => stretch.length > 1);
  }

  idsOf(nodes: Int32Array): Float64Array {
    return Float64Array.from(nodes, (node) => this.nodeIds[node]);
  }

  coordinatesOf(nodes: Int32Array): Coordinates {
    return {
      latitudes: nodes.map((node) => this.latitudes[node]),
      longitudes: nodes.map((node) => this.longitudes[node]),
    };
  }

  pointsOf(shape: number): Point[] {
    const located = [...this.nodesOf(shape)].filter((node) => this.latitudes[node] !== MISSING);
    return located.map((node) => pointAt(this, node));
  }
}
