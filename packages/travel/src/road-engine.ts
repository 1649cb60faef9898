export interface Point {
  readonly latitude: number;
  readonly longitude: number;
}

export interface Place extends Point {
  /** Degrees clockwise from north in which the vehicle points here. */
  readonly heading?: number;
  /** Stop on the side of the road that the point lies on. */
  readonly sideOfRoad?: boolean;
  /** Leave in the direction of arrival. */
  readonly avoidUTurns?: boolean;
}

export interface RoadVehicle {
  readonly kind: "car" | "truck" | "bicycle";
  /** A truck's, in metres and tonnes. */
  readonly size?: {
    readonly height: number;
    readonly width: number;
    readonly length: number;
    readonly weight: number;
    /** Unset if the engine is to assume one. */
    readonly axleLoad?: number;
  };
}

/** How a vehicle gets about. Vehicles with equal profiles share their legs. */
export interface RoadProfile {
  readonly walking: boolean;
  /** A motorcycle or a motor scooter. */
  readonly twoWheeler?: boolean;
  readonly avoidTolls: boolean;
  readonly avoidHighways: boolean;
  readonly avoidFerries: boolean;
  /** Unset for a walker, a two-wheeler, and for the engine's usual vehicle. */
  readonly vehicle?: RoadVehicle;
  /**
   * When it travels, in seconds since 1970, up to but not including `end`. An engine that has `conditions` takes what
   * is closed in any part of it as closed. Others pay it no heed.
   */
  readonly span?: { readonly start: number; readonly end: number };
  /** Only for an engine that has `secondsInTraffic`: the traffic in which its paths are chosen. */
  readonly traffic?: RoadTraffic;
  /** Only for an engine that `takesDeparture`: when it sets off by the local clock, as in "2027-03-01T08:30". */
  readonly departure?: string;
}

/** How much longer roads take in one period. */
export interface RoadTraffic {
  /** For the classes that have none of their own. */
  readonly multiple: number;
  /** By `highway` tag. */
  readonly multipleByClass: Readonly<Record<string, number>>;
  /** The key of a file of speeds by segment, which the engine was opened with. */
  readonly speeds?: string;
}

/** How a map's conditional rules bear on one profile within its span. */
export interface RoadConditions {
  /** Equal for two spans just if the rules come to the same in both. */
  readonly key: string;
  /** The instants inside the span, in order, at which one of them begins or ceases to bind the profile. */
  readonly changes: readonly number[];
  /** Whether another span could have other legs. */
  readonly dependsOnTime: boolean;
  /** Sentences on what could not be read, and on what was assumed. */
  readonly notices: readonly string[];
}

/** Legs row by row, a row for each source. A leg that cannot be driven is Infinity in both. */
export interface LegTable {
  readonly seconds: Float64Array;
  readonly meters: Float64Array;
  /** The places whose heading had no effect, because no road near them runs that way. */
  readonly strayHeadings?: readonly number[];
}

/** Each method rejects with `TravelUnavailableError` when the engine gives no usable answer. */
export interface RoadEngine {
  /** For messages: "Valhalla". */
  readonly name: string;
  /** Only then are places given `avoidUTurns`. */
  readonly honoursUTurns?: boolean;
  /** Whether its legs answer to a profile's `departure`. */
  readonly takesDeparture?: boolean;
  /** How long `trace` takes, if that is known. Otherwise it is measured. */
  readonly secondsPerTrace?: number;
  /** The profile less what this engine cannot honour. */
  nearestProfile(wanted: RoadProfile, signal: AbortSignal): Promise<RoadProfile>;
  /** From every place to every place, in whole seconds. A place that is off the roads cannot even reach itself. */
  legs(places: readonly Place[], profile: RoadProfile, signal: AbortSignal): Promise<LegTable>;
  /** Only for an engine whose legs depend on the span. */
  conditions?(profile: RoadProfile, signal: AbortSignal): Promise<RoadConditions>;
  /** For each period, a table like that of `legs`: the seconds that the profile's paths take in it. */
  secondsInTraffic?(
    places: readonly Place[],
    profile: RoadProfile,
    periods: readonly RoadTraffic[],
    signal: AbortSignal,
  ): Promise<{ tables: Float32Array[]; notices: string[] }>;
  /** The shape of one leg, if the engine finds one. */
  trace(from: Place, to: Place, profile: RoadProfile, signal: AbortSignal): Promise<Point[] | undefined>;
}

// Leg caches store both keys, so a place or a profile must always keep the key that it has.
// The span, the traffic and the departure are no part of it: an engine that heeds one adds what it made of it.

export function placeKey({ latitude, longitude, heading, sideOfRoad, avoidUTurns }: Place): string {
  return `${latitude},${longitude},${heading ?? ""}${sideOfRoad ? "s" : ""}${avoidUTurns ? "u" : ""}`;
}

export function profileKey({
  walking,
  twoWheeler,
  avoidTolls,
  avoidHighways,
  avoidFerries,
  vehicle,
}: RoadProfile): string {
  const flags = [walking, avoidTolls, avoidHighways, avoidFerries].map(Number).join("");
  if (twoWheeler) return `${flags} motorcycle`;
  if (!vehicle || vehicle.kind === "car") return flags;
  const { kind, size } = vehicle;
  return [
    flags,
    kind,
    ...(size ? [size.height, size.width, size.length, size.weight] : []),
    ...(size?.axleLoad ? [size.axleLoad] : []),
  ].join(" ");
}

/** The avoidances are for motor vehicles only. */
export function withVehicle(profile: RoadProfile, vehicle: RoadVehicle | undefined): RoadProfile {
  if (profile.walking || vehicle?.kind === "bicycle") {
    const plain = { walking: profile.walking, avoidTolls: false, avoidHighways: false, avoidFerries: false };
    return profile.walking ? plain : { ...plain, vehicle };
  }
  return vehicle && !profile.twoWheeler ? { ...profile, vehicle } : profile;
}
