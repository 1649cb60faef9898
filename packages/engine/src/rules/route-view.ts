import type { Sequence } from "../timing/sequence.js";
import type { LoadSummary } from "./load-summary.js";
import type { TimeSummary } from "./time-summary.js";
import type { TripSummary } from "./trip-summary.js";

/** A route as the rules see it: its stops and totals to read, and the summaries that they keep on it. */
export interface RouteView extends Sequence {
  readonly legMeters: Float64Array;
  readonly meters: number;
  readonly travel: number;
  /** By load type: picked up less delivered. */
  readonly net: Float64Array;
  /** How far the loads are over the capacities, while the search may overload at a price. */
  overload: number;

  /** Always up to date. */
  readonly hubStops: TripSummary;
  /** Summaries are worked out when first needed. An edit only marks them stale. */
  timeSummaryIsFresh: boolean;
  readonly timeSummary: TimeSummary;
  loadDetail: "stale" | "peaks" | "positions";
  readonly load: LoadSummary;
}
