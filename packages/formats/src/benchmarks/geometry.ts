import type { MessageInitShape } from "@bufbuild/protobuf";
import type { ShipmentModelSchema } from "@tourwright/proto";
import { EARTH_RADIUS_METERS, SECONDS_PER_YEAR } from "@tourwright/proto/internal";
import { seconds, type VehicleInit, type VisitInit } from "../imported.js";
import { LIMITS } from "../limits.js";
import { matrixOf } from "../matrix.js";
import { ReadError } from "../read-error.js";
import type { FleetVehicle, Instance, Rounding } from "./instance.js";
import { straightLine } from "./vrplib-weights.js";

/** How an instance's nodes and distances appear in a request. */
export interface Geometry {
  /** Seconds in one unit of the file's time. */
  readonly scale: number;
  readonly request: { useGeodesicDistances?: boolean; geodesicMetersPerSecond?: number };
  readonly model: Exclude<MessageInitShape<typeof ShipmentModelSchema>, { $typeName: string }>;
  visitAt(node: number): VisitInit;
  /** The vehicle's depot, and its cost and limit by distance. */
  travelOf(vehicle: FleetVehicle): VehicleInit;
}

const SCALES: Record<Rounding, number> = { round: 1, dimacs: 10, exact: 1000 };
/** Above this many nodes, points in the plane go on a map, which takes linear memory. */
const LARGEST_CHOSEN_MATRIX = 2000;
const LARGEST_MATRIX = Math.sqrt(LIMITS["matrix cells"]);
const METERS_PER_DEGREE = (EARTH_RADIUS_METERS * Math.PI) / 180;
/** Within this many metres of its centre, the map stretches no leg by more than 0.01 %. */
const FLAT_RADIUS = 90_000;

export function geometryOf(instance: Instance): Geometry {
  const { nodes, weight, warnings } = instance;
  const horizon = nodes.reduce((latest, { window }) => Math.max(latest, window?.[1] ?? 0), 0);
  const radius = Math.max(...(["x", "y"] as const).map((axis) => rangeOf(instance, axis).half));
  const onMap = !weight && nodes.length > LARGEST_CHOSEN_MATRIX;
  const wanted = SCALES[instance.rounding];
  let scale = wanted;
  while (scale > 1 && (horizon * scale > SECONDS_PER_YEAR || (onMap && radius * scale > FLAT_RADIUS))) scale /= 10;
  if (scale < wanted) warnings.push(`the instance is too wide or too long for finer steps than ${1 / scale} units`);
  if (onMap) return mapGeometry(instance, scale, radius);
  if (nodes.length <= LARGEST_MATRIX) return matrixGeometry(instance, scale);
  throw new ReadError(`above ${LARGEST_MATRIX} nodes, EDGE_WEIGHT_TYPE must be EUC_2D`);
}

function rangeOf({ nodes }: Instance, axis: "x" | "y"): { middle: number; half: number } {
  const least = nodes.reduce((value, node) => Math.min(value, node[axis]), Infinity);
  const most = nodes.reduce((value, node) => Math.max(value, node[axis]), -Infinity);
  return { middle: (least + most) / 2, half: (most - least) / 2 };
}

function matrixGeometry({ nodes, fleet, weight, rounding }: Instance, scale: number): Geometry {
  const round = rounding === "dimacs" ? (value: number): number => Math.floor(value + 1e-9) : Math.round;
  const distance = weight ?? ((from: number, to: number): number => straightLine(nodes[from], nodes[to]));
  const meters = nodes.map((_, from) => nodes.map((_, to) => (from === to ? 0 : round(distance(from, to) * scale))));
  // Where time is no part of the problem, legs are sped up until any route fits into the model's year.
  const timed = nodes.some((node) => node.window) || fleet.some((vehicle) => vehicle.maxDuration !== undefined);
  const longestRoute = meters.reduce((sum, row) => sum + row.reduce((a, b) => Math.max(a, b)), 0);
  const speed = timed ? 1 : Math.max(scale, Math.ceil((2 * longestRoute) / SECONDS_PER_YEAR));
  const durations = speed === 1 ? meters : meters.map((row) => row.map((leg) => Math.floor(leg / speed)));
  const tags = nodes.map((_, index) => String(index));
  return {
    scale: scale / speed,
    request: {},
    model: {
      durationDistanceMatrixSrcTags: tags,
      durationDistanceMatrixDstTags: [...tags],
      durationDistanceMatrices: [matrixOf(durations, meters)],
    },
    visitAt: (node) => ({ tags: [tags[node]] }),
    travelOf: ({ depot, distanceCost, maxDistance }) => ({
      startTags: [tags[depot]],
      endTags: [tags[depot]],
      costPerKilometer: (distanceCost * 1000) / scale,
      routeDistanceLimit: maxDistance === undefined ? undefined : { maxMeters: BigInt(round(maxDistance * scale)) },
    }),
  };
}

/**
 * Lays the plane on the globe, around latitude and longitude 0, and drives it at a metre a second. Legs take whole
 * seconds, so a cost by travel time counts each leg rounded, as the benchmarks do.
 */
function mapGeometry(instance: Instance, scale: number, radius: number): Geometry {
  const { nodes, rounding, warnings } = instance;
  if (radius > 20 * FLAT_RADIUS) {
    throw new ReadError(
      `above ${LARGEST_CHOSEN_MATRIX} nodes, coordinates must span at most ${40 * FLAT_RADIUS} units`,
    );
  }
  if (radius > FLAT_RADIUS) {
    const percent = (50 * (radius / EARTH_RADIUS_METERS) ** 2).toPrecision(1);
    warnings.push(`the nodes are laid on the globe, which shortens some legs by up to ${percent} %`);
  }
  if (rounding === "dimacs") warnings.push("at this size, legs are rounded to the nearest tenth instead of down");
  const [x, y] = [rangeOf(instance, "x").middle, rangeOf(instance, "y").middle];
  // The small shift keeps the middle node off (0, 0), which is not a valid location.
  const locate = (node: number): { latitude: number; longitude: number } => ({
    latitude: ((nodes[node].y - y) * scale) / METERS_PER_DEGREE,
    longitude: ((nodes[node].x - x) * scale + Math.SQRT1_2) / METERS_PER_DEGREE,
  });
  return {
    scale,
    request: { useGeodesicDistances: true, geodesicMetersPerSecond: 1 },
    model: {},
    visitAt: (node) => ({ arrivalLocation: locate(node) }),
    travelOf: ({ depot, distanceCost, maxDistance }) => ({
      startLocation: locate(depot),
      endLocation: locate(depot),
      costPerTraveledHour: (distanceCost * 3600) / scale,
      travelDurationLimit: maxDistance === undefined ? undefined : { maxDuration: seconds(maxDistance * scale) },
    }),
  };
}
