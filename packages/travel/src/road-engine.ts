export interface Point {
  readonly latitude: number;
  readonly longitude: number;
}

export interface Place extends Point {
  /** Degrees clockwise from north in which the vehicle points here. */
  readonly heading?: number;
  /** Stop on the side of the road that the point lies on. */
  readonly sideOfRoad?: boolean;
}

/** How a vehicle gets about. Vehicles with equal profiles share their legs. */
export interface RoadProfile {
  readonly walking: boolean;
  readonly avoidTolls: boolean;
  readonly avoidHighways: boolean;
  readonly avoidFerries: boolean;
}

/** A place farther than this from every road cannot be reached. */
export const MAX_METERS_TO_ROAD = 500;

/** Legs row by row, a row for each source. A leg that cannot be driven is Infinity in both. */
export interface LegTable {
  readonly seconds: Float64Array;
  readonly meters: Float64Array;
}

/** Each method rejects with `TravelUnavailableError` when the engine gives no usable answer. */
export interface RoadEngine {
  /** For messages: "Valhalla". */
  readonly name: string;
  /** The profile less what this engine cannot honour. */
  nearestProfile(wanted: RoadProfile, signal: AbortSignal): Promise<RoadProfile>;
  /** From every place to every place, in whole seconds. A place that is off the roads cannot even reach itself. */
  legs(places: readonly Place[], profile: RoadProfile, signal: AbortSignal): Promise<LegTable>;
  /** The shape of one leg, if the engine finds one. */
  trace(from: Place, to: Place, profile: RoadProfile, signal: AbortSignal): Promise<Point[] | undefined>;
}

export function placeKey({ latitude, longitude, heading, sideOfRoad }: Place): string {
  return `${latitude},${longitude},${heading ?? ""}${sideOfRoad ? "s" : ""}`;
}

export function profileKey({ walking, avoidTolls, avoidHighways, avoidFerries }: RoadProfile): string {
  return [walking, avoidTolls, avoidHighways, avoidFerries].map(Number).join("");
}
