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

/** What a request may ask of travel, beyond the shortest way by car. */
export type TravelFeature = keyof RoadProfile | "heading" | "sideOfRoad";

export interface RoadEngine {
  readonly name: string;
  readonly honours: readonly TravelFeature[];
}
