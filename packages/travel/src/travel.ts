/** Legs listed cell by cell, at `source * targetCount + target`. A leg that cannot be driven is Infinity in both. */
export interface MatrixLegs {
  readonly kind: "matrix";
  readonly targetCount: number;
  /** Whole seconds, before a vehicle's `travelDurationMultiple`. */
  readonly seconds: Float64Array;
  readonly meters: Float64Array;
}

/** Legs worked out on demand from great circles, so that memory stays linear. Sources and targets are the same list. */
export interface SphereLegs {
  readonly kind: "sphere";
  /** Each place as a unit vector: x, y, z. */
  readonly points: Float64Array;
  /** Metres driven per metre of great circle. */
  readonly detourFactor: number;
  readonly metersPerSecond: number;
}

export type Legs = MatrixLegs | SphereLegs;

/** How legs change with the time of day. The first period begins at -Infinity, and each lasts until the next. */
export interface Traffic {
  /** Unix seconds. */
  readonly starts: Float64Array;
  /** One for each of the travel's profiles. */
  readonly profiles: readonly ProfileTraffic[];
}

export interface ProfileTraffic {
  /** By period. */
  readonly multiples: Float64Array;
  /** By period: whole seconds that stand in for those of the profile's matrix. Periods may share them. */
  readonly seconds: readonly (Float32Array | undefined)[];
  /** Between the global times, no leg takes less than it does here, times `leastMultiple`, which is at most 1. */
  readonly fastest: Legs;
  readonly leastMultiple: number;
}

/** The place of a vehicle with no start or no end, or of a visit with no location: its legs are zero. */
export const NOWHERE = -1;

/**
 * Every leg of a request, as plain data that can cross threads.
 *
 * Equal places share an index, and all profiles share one numbering of sources and one of targets.
 * Visit requests are numbered shipment by shipment, pickups before deliveries, ignored shipments included.
 */
export interface Travel {
  /** Without traffic. */
  readonly profiles: readonly Legs[];
  readonly traffic?: Traffic;
  /** Traffic was asked for, and there was none to go by. */
  readonly lacksTraffic?: boolean;
  /** By vehicle: an index into `profiles`. */
  readonly vehicleProfile: Int32Array;
  /** By vehicle: the source it starts from. */
  readonly vehicleStart: Int32Array;
  /** By vehicle: the target it ends at. */
  readonly vehicleEnd: Int32Array;
  /** By visit request: the target it arrives at. */
  readonly visitArrival: Int32Array;
  /** By visit request: the source it departs from. */
  readonly visitDeparture: Int32Array;
}
