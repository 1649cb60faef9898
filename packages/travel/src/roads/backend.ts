import type { LegTable, Place, RoadEngine, RoadProfile } from "../road-engine.js";

export interface Leg {
  readonly seconds: number;
  readonly meters: number;
}

/** One way to ask an engine for a table of legs. */
export interface TableService {
  /** The most that one call should ask for. */
  readonly tile: { readonly sources: number; readonly targets: number };
  /**
   * Undefined when the engine refuses these places together, but may take fewer of them.
   * A leg that is NaN was not found, but is worth asking `Backend.leg` for.
   */
  table(sources: readonly Place[], targets: readonly Place[], signal: AbortSignal): Promise<LegTable | undefined>;
}

/** An engine's dialect. Tiling, caching and limiting are the same for all, and are added by `roadEngine`. */
export interface Backend extends Pick<RoadEngine, "name" | "takesDeparture" | "nearestProfile" | "trace"> {
  /** Tells this engine's legs from another's in a saved cache. */
  readonly identity: string;
  /** How many calls may be under way at once. */
  readonly concurrency: number;
  /** Each service is asked for the legs that those before it did not find. */
  tableServices(profile: RoadProfile): TableService[];
  /** One leg, by the engine's router. */
  leg?(from: Place, to: Place, profile: RoadProfile, signal: AbortSignal): Promise<Leg | undefined>;
}

/** An engine's verdict on one call. */
export interface Reply {
  readonly status: number;
  /** Parsed JSON, or undefined. */
  readonly body: unknown;
}

export function emptyTable(cells: number): LegTable {
  const noLegs = (): Float64Array => new Float64Array(cells).fill(Number.POSITIVE_INFINITY);
  return { seconds: noLegs(), meters: noLegs() };
}
