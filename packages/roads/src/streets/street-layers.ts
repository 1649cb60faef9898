import { integers } from "../arrays.js";
import {
  type Bounds,
  type Coordinates,
  METERS_PER_DEGREE,
  metersBetween,
  narrowingAt,
  type Point,
  pointAt,
} from "../geometry.js";
import { repeat, type Work } from "../in-slices.js";
import { indexLines, lineFinder } from "../line-index.js";
import type { RoadCollector } from "../network/road-collector.js";
import type { RoadKind } from "../tags/road-kind.js";

/** The most important first. */
const CLASSES = ["highway", "main", "ferry", "secondary", "street", "service", "path"] as const;
export type StreetClass = (typeof CLASSES)[number];

const CLASS_OF: Partial<Record<RoadKind, StreetClass>> = {
  motorway: "highway",
  trunk: "highway",
  primary: "main",
  ferry: "ferry",
  secondary: "secondary",
  tertiary: "secondary",
  unclassified: "street",
  residential: "street",
  living_street: "street",
  pedestrian: "service",
  service: "service",
  busway: "service",
};

interface Layer {
  readonly name: Int32Array;
  readonly firstPoint: Int32Array;
  readonly points: Coordinates;
  readonly index: ArrayBuffer;
}

/** What is drawn under the routes, as plain data. */
export interface StreetLayers {
  readonly names: readonly string[];
  readonly layers: Record<StreetClass, Layer>;
}

export interface Street {
  readonly kind: StreetClass;
  /** Empty if it has none. */
  readonly name: string;
  readonly line: readonly Point[];
}

export interface Detail {
  /** How many steps across the bounds can be told apart. */
  readonly resolution: number;
  readonly maxPoints: number;
}

export function* buildStreetLayers({ ways, roads, names, shapes }: RoadCollector): Work<StreetLayers> {
  const layers: Partial<StreetLayers["layers"]> = {};
  for (const streetClass of CLASSES) {
    const [name, ends, nodes] = [integers(), integers(), integers()];
    ends.push(0);
    yield* repeat(ways.id.length, (way) => {
      if ((CLASS_OF[roads.values[ways.road.values[way]].kind] ?? "path") !== streetClass) return;
      for (const stretch of shapes.stretchesOf(ways.shape.values[way])) {
        for (const node of stretch) nodes.push(node);
        ends.push(nodes.length);
        name.push(ways.name.values[way]);
      }
    });
    const [points, firstPoint] = [shapes.coordinatesOf(nodes.toArray()), ends.toArray()];
    layers[streetClass] = { name: name.toArray(), firstPoint, points, index: indexLines(points, firstPoint) };
  }
  return { names: names.values, layers: layers as StreetLayers["layers"] };
}

/** Whole classes of street, from the most important down, for as long as they fit. */
export function streetsWithin({ names, layers }: StreetLayers, bounds: Bounds, detail: Detail): Street[] {
  const wide = (bounds.east - bounds.west) * narrowingAt((bounds.north + bounds.south) / 2);
  const stepMeters = (Math.max(wide, bounds.north - bounds.south) * METERS_PER_DEGREE) / detail.resolution;
  const streets: Street[] = [];
  let pointCount = 0;
  for (const streetClass of CLASSES) {
    const layer = layers[streetClass];
    const whole = streets.length;
    for (const index of lineFinder(layer.index)(bounds)) {
      const line = thinned(layer, index, stepMeters);
      pointCount += line.length;
      if (pointCount > detail.maxPoints) return whole > 0 ? streets.slice(0, whole) : streets;
      streets.push({ kind: streetClass, name: names[layer.name[index]], line });
    }
  }
  return streets;
}

function thinned({ points, firstPoint }: Layer, index: number, stepMeters: number): Point[] {
  const last = firstPoint[index + 1] - 1;
  const line = [pointAt(points, firstPoint[index])];
  for (let at = firstPoint[index] + 1; at <= last; at++) {
    const point = pointAt(points, at);
    if (at === last || metersBetween(line[line.length - 1], point) >= stepMeters) line.push(point);
  }
  return line;
}
