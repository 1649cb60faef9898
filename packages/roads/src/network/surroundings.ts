import { between, METERS_PER_DEGREE, metersBetween, narrowingAt, type Point, pointAt } from "../geometry.js";
import { repeat, type Work } from "../in-slices.js";
import type { RoadKind } from "../tags/road-kind.js";
import { type RoadGraph, roadAlong, type Surroundings } from "./network.js";
import type { RoadCollector } from "./road-collector.js";

const CELL_DEGREES = 0.0025;
const COLUMNS = 2 ** 18;
const DENSITY_RADIUS_METERS = 2000;
const NOT_STREETS: readonly RoadKind[] = [
  "ferry",
  "track",
  "living_street",
  "pedestrian",
  "footway",
  "path",
  "cycleway",
  "steps",
];

export type CountryKeepsLeft = (point: Point) => boolean;

/** How built-up each edge's neighbourhood is, and on which side its traffic keeps. Both are found cell by cell. */
export function* findSurroundings(
  graph: RoadGraph,
  source: RoadCollector,
  countryKeepsLeft: CountryKeepsLeft,
): Work<Surroundings> {
  const { edges, points } = graph;
  const count = edges.road.length;
  const middleOf = (edge: number): Point => pointAt(points, (edges.firstPoint[edge] + edges.firstPoint[edge + 1]) >> 1);
  const streetMeters = new Map<number, number>();
  yield* repeat(count, (edge) => {
    const { kind, isYard } = roadAlong(graph, 2 * edge);
    if (isYard || NOT_STREETS.includes(kind)) return;
    // By segment, so that it is of no account where junctions and obstacles cut a street into edges.
    for (let point = edges.firstPoint[edge] + 1; point < edges.firstPoint[edge + 1]; point++) {
      const [from, to] = [pointAt(points, point - 1), pointAt(points, point)];
      const cell = cellOf(between(from, to, 0.5));
      streetMeters.set(cell, (streetMeters.get(cell) ?? 0) + metersBetween(from, to));
    }
  });

  const regionsAround = source.drivingSides.locator();
  function keepsLeftAt(point: Point): boolean {
    const [narrowest] = regionsAround(point).sort((a, b) => b.adminLevel - a.adminLevel);
    return narrowest?.keepsLeft ?? countryKeepsLeft(point);
  }
  const known = new Map<number, { density: number; keepsLeft: boolean }>();
  const surroundings = { density: new Float32Array(count), keepsLeft: new Uint8Array(count) };
  yield* repeat(count, (edge) => {
    const point = middleOf(edge);
    const cell = cellOf(point);
    const here = known.get(cell) ?? { density: densityAround(point, streetMeters), keepsLeft: keepsLeftAt(point) };
    known.set(cell, here);
    surroundings.density[edge] = here.density;
    surroundings.keepsLeft[edge] = Number(roadAlong(graph, 2 * edge).keepsLeft ?? here.keepsLeft);
  });
  return surroundings;
}

function cellOf({ latitude, longitude }: Point): number {
  return Math.floor((latitude + 90) / CELL_DEGREES) * COLUMNS + Math.floor((longitude + 180) / CELL_DEGREES);
}

function densityAround(point: Point, streetMeters: ReadonlyMap<number, number>): number {
  const high = CELL_DEGREES * METERS_PER_DEGREE;
  const wide = high * Math.max(0.1, narrowingAt(point.latitude));
  const rows = Math.floor(DENSITY_RADIUS_METERS / high);
  const center = cellOf(point);
  let [meters, cells] = [0, 0];
  for (let row = -rows; row <= rows; row++) {
    const columns = Math.floor(Math.sqrt(DENSITY_RADIUS_METERS ** 2 - (row * high) ** 2) / wide);
    for (let column = -columns; column <= columns; column++, cells++) {
      meters += streetMeters.get(center + row * COLUMNS + column) ?? 0;
    }
  }
  return (1000 * meters) / (cells * high * wide);
}
