import { type ShipmentModel_DurationDistanceMatrix, Vehicle_TravelMode } from "@tourwright/proto";
import { seconds, type VehicleInit, type VisitInit } from "../imported.js";
import { matrixOf } from "../matrix.js";
import { type Matrices, type Problem, type Task, type Vehicle, vroomFault } from "./schema.js";

type Spot = Pick<Task, "location" | "location_index">;

/** A degree of latitude, driven at 10 metres a second. */
const SECONDS_PER_DEGREE = 11_120;
/** By the names that routing engines give their profiles. */
const MODES: readonly (readonly [RegExp, Vehicle_TravelMode])[] = [
  [/foot|walk|pedestrian/, Vehicle_TravelMode.WALKING],
  [/motorcycle|motor_?scooter/, Vehicle_TravelMode.TWO_WHEELER],
  [/^(car|auto|driving(-car)?)$/, Vehicle_TravelMode.DRIVING],
];

/** The profiles that a request names in a start tag. */
const ROAD_VEHICLES: readonly (readonly [RegExp, string])[] = [
  [/truck|hgv|lorry/, "tourwright:truck"],
  [/^(bike|bicycle|cycling)/, "tourwright:bicycle"],
];

/** Where things are and what travel costs: by the file's matrices if it has any, or else by coordinates. */
export interface Places {
  readonly model: {
    durationDistanceMatrices?: ShipmentModel_DurationDistanceMatrix[];
    durationDistanceMatrixSrcTags?: string[];
    durationDistanceMatrixDstTags?: string[];
  };
  visitAt(task: Task, path: string): VisitInit;
  travelOf(vehicle: Vehicle, path: string): VehicleInit;
  /** Rough where there is no matrix, and 0 for an open end. */
  secondsBetween(from: Spot, to: Spot, vehicle: Vehicle): number;
}

export type Warn = (message: string) => void;

export function placesOf(problem: Problem, warn: Warn): Places {
  const given = new Map(
    Object.entries(problem.matrices ?? (problem.matrix ? { car: { durations: problem.matrix } } : {})),
  );
  return given.size > 0 ? byMatrix(given, problem.vehicles, warn) : byCoordinates(warn);
}

function costsAndLimits({ costs, max_distance, max_travel_time, speed_factor }: Vehicle): VehicleInit {
  return {
    costPerTraveledHour: costs.per_hour,
    costPerKilometer: costs.per_km,
    travelDurationMultiple: speed_factor === 1 ? undefined : 1 / speed_factor,
    travelDurationLimit: max_travel_time === undefined ? undefined : { maxDuration: seconds(max_travel_time) },
    routeDistanceLimit: max_distance === undefined ? undefined : { maxMeters: BigInt(max_distance) },
  };
}

function byCoordinates(warn: Warn): Places {
  const locate = (pair?: number[]): VisitInit["arrivalLocation"] => pair && { latitude: pair[1], longitude: pair[0] };
  const need = (pair: number[] | undefined, path: string): void => {
    if (!pair) throw vroomFault(path, "is missing, and there are no matrices");
  };
  return {
    model: {},
    secondsBetween({ location: from }, { location: to }, { speed_factor }) {
      if (!from || !to) return 0;
      const degrees = Math.hypot((from[0] - to[0]) * Math.cos((from[1] * Math.PI) / 180), from[1] - to[1]);
      return (degrees * SECONDS_PER_DEGREE) / speed_factor;
    },
    visitAt(task, path) {
      need(task.location, `${path}.location`);
      return { arrivalLocation: locate(task.location) };
    },
    travelOf(vehicle, path) {
      const { profile, start, end } = vehicle;
      if (vehicle.start_index !== undefined) need(start, `${path}.start`);
      if (vehicle.end_index !== undefined) need(end, `${path}.end`);
      const [, mode] = MODES.find(([names]) => names.test(profile)) ?? [];
      const startTags = ROAD_VEHICLES.filter(([names]) => names.test(profile)).map(([, tag]) => tag);
      if (mode === undefined && startTags.length === 0) warn(`profile "${profile}" travels as a car does`);
      return {
        ...costsAndLimits(vehicle),
        travelMode: mode ?? Vehicle_TravelMode.DRIVING,
        startTags,
        startLocation: locate(start),
        endLocation: locate(end),
      };
    },
  };
}

function byMatrix(given: ReadonlyMap<string, Matrices>, vehicles: readonly Vehicle[], warn: Warn): Places {
  const profiles = [...new Set(vehicles.map((vehicle) => vehicle.profile))];
  const sizes = profiles.flatMap((profile) => Object.values(given.get(profile) ?? {}).map((matrix) => matrix.length));
  if (sizes.some((size) => size !== sizes[0])) throw vroomFault("matrices", "they must all have the same size");
  const tags = Array.from({ length: sizes[0] ?? 0 }, (_, index) => String(index));

  // A matrix has room for one number beside the duration, so costs take the place of distances.
  const durationDistanceMatrices = profiles.map((profile) => {
    const { durations, distances, costs } = given.get(profile) ?? {};
    if (!durations) throw vroomFault(`matrices.${profile}.durations`, "is missing, and a vehicle has this profile");
    if (costs) warn(`matrices.${profile}.costs is carried as metres, so the plan's distances are costs`);
    if (durations.some((row) => !row.every(Number.isInteger)))
      warn(`matrices.${profile}.durations is rounded to whole seconds`);
    const whole = durations.map((row) => (row.every(Number.isInteger) ? row : row.map(Math.round)));
    return Object.assign(matrixOf(whole, costs ?? distances), { vehicleStartTag: `profile ${profile}` });
  });
  const tagAt = (index: number | undefined, coordinates: number[] | undefined, path: string): string[] => {
    if (index === undefined && coordinates) throw vroomFault(path, "is missing, and matrices need it");
    if (coordinates) warn("coordinates are left out, since a request with matrices cannot have them");
    if (index === undefined) return [];
    if (index >= tags.length) throw vroomFault(path, `${index} is beyond the matrix of ${tags.length} rows`);
    return [tags[index]];
  };
  return {
    model: { durationDistanceMatrices, durationDistanceMatrixSrcTags: tags, durationDistanceMatrixDstTags: [...tags] },
    secondsBetween: ({ location_index: from = -1 }, { location_index: to = -1 }, { profile, speed_factor }) =>
      (given.get(profile)?.durations?.[from]?.[to] ?? 0) / speed_factor,
    visitAt(task, path) {
      if (task.location_index === undefined)
        throw vroomFault(`${path}.location_index`, "is missing, and matrices need it");
      return { tags: tagAt(task.location_index, task.location, `${path}.location_index`) };
    },
    travelOf(vehicle, path) {
      const { distances, costs } = given.get(vehicle.profile) ?? {};
      const travel: VehicleInit = {
        ...costsAndLimits(vehicle),
        startTags: [...tagAt(vehicle.start_index, vehicle.start, `${path}.start_index`), `profile ${vehicle.profile}`],
        endTags: tagAt(vehicle.end_index, vehicle.end, `${path}.end_index`),
      };
      if (distances && !costs) return travel;
      if (vehicle.max_distance !== undefined || vehicle.costs.per_km > 0) {
        warn("max_distance and per_km are left out: they need a distances matrix and no costs matrix");
      }
      const rates = costs ? { costPerTraveledHour: 0, costPerKilometer: 1000 } : { costPerKilometer: 0 };
      return { ...travel, ...rates, routeDistanceLimit: undefined };
    },
  };
}
