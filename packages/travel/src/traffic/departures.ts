import { offsetsOf } from "@tourwright/roads/internal/portable";
import type { Place, RoadEngine, RoadProfile } from "../road-engine.js";
import type { ForecastPeriod } from "./forecast.js";
import type { Span } from "./traffic.js";
import { HOUR } from "./weekly.js";

const MAX_DEPARTURES = 24;
/** Over all departures and profiles: 2,000 calls of 50 by 50. */
const MAX_LEGS = 5_000_000;
const SAMPLE_SIZE = 20;
const HOURS_APART = [1, 2, 3];

/**
 * Periods of whole local hours, as short as the limits allow, each to be asked for at its middle. They begin by the
 * clock, so that plans for the same day share their cached legs. If even the longest are too many, it says why.
 */
export function departuresOf(
  reach: Span,
  timeZone: string,
  { places, profiles }: { places: number; profiles: number },
): ForecastPeriod[] | string {
  const offsetAt = offsetsOf(timeZone);
  const most = Math.min(MAX_DEPARTURES, Math.floor(MAX_LEGS / Math.max(1, profiles * places ** 2)));
  for (const length of HOURS_APART.map((hours) => hours * HOUR)) {
    const periods: ForecastPeriod[] = [];
    let start = reach.start - ((((reach.start + offsetAt(reach.start)) % length) + length) % length);
    for (; start < reach.end && periods.length < most; start += length) {
      const middle = start + length / 2;
      const departure = new Date((middle + offsetAt(middle)) * 1000).toISOString().slice(0, 16);
      periods.push({ start, multiple: 1, departure });
    }
    if (start >= reach.end) return [...periods, { start, multiple: 1 }];
  }
  return `one departure every three hours would pass the limit of ${MAX_DEPARTURES} departures or ${MAX_LEGS} legs. Set an earlier global_end_time, or split the request.`;
}

/** A server with default settings drops the departure without a word, so a few places are tried before all are. */
export async function heedsDepartures(
  roads: RoadEngine,
  profile: RoadProfile,
  places: readonly Place[],
  periods: readonly ForecastPeriod[],
  signal: AbortSignal,
): Promise<boolean> {
  const sample = places.filter((_, index) => index % Math.ceil(places.length / SAMPLE_SIZE) === 0);
  const { seconds: free } = await roads.legs(sample, profile, signal);
  for (const { departure } of periods) {
    const { seconds } = await roads.legs(sample, { ...profile, departure }, signal);
    if (seconds.some((each, cell) => each !== free[cell])) return true;
  }
  return false;
}
