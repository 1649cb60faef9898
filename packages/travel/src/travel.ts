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

/** The place of a vehicle with no start or no end, or of a visit with no location: its legs are zero. */
export const NOWHERE = -1;

/**
 * Every leg of a request, as plain data that can cross threads.
 *
 * Equal places share an index, and all profiles share one numbering of sources and one of targets.
 * Visit requests are numbered shipment by shipment, pickups before deliveries, ignored shipments included.
 */
export interface Travel {
  readonly profiles: readonly Legs[];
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
